"""Evidence, proposals, decisions and their dates."""

from datetime import date, datetime, timedelta
from functools import partial

import pytest
from click.testing import CliRunner
from django.core.exceptions import PermissionDenied
from django.core.files.storage import default_storage

from designations import bulletins, deciding, evidence, members, registers, schedule, todos
from designations.criteria.hours import hour_number
from designations.kinds import KINDS
from designations.kinds.areas import areas_on
from designations.models import BindingDay, Bulletin, Decision
from market import rules
from market.registers import CONTROL
from market.registry import changes, importing
from mpm_core.rulebook.calendar import TORONTO
from mpm_site.cli import main, starting
from records.models import Event, StoredFile
from tests.designations import making
from tests.designations.making import HEADER, TODAY, after, block, daily, decide, load, opened, report, review, rows
from tests.office import refusal


@pytest.fixture
def north(office):
    making.area(office, members=("HYDRO", "GAS"))


def to_dos(user):
    schedule.keep_up()
    return [one.text for one in todos.to_dos(user)]


@pytest.mark.database
def test_a_bad_file_among_good_ones_changes_nothing(office, monkeypatch):
    load(office, rows(after(-3), hours=[1]))
    before = [model.objects.count() for model in (BindingDay, StoredFile, Event)]
    monkeypatch.setattr(default_storage, "save", lambda *_: pytest.fail("a file was stored"))
    files = {"good.csv": HEADER + rows(after(-3), hours=[2]), "bad.csv": HEADER + rows(after(-2), hours=[1, 25, 0])}
    message = refusal(evidence.load, office.analyst, opened(files))
    assert "bad.csv, row 3, column hour" in message and "bad.csv, row 4, column hour" in message
    assert [model.objects.count() for model in (BindingDay, StoredFile, Event)] == before


def test_the_command_loads_a_folder_or_says_why_not(office, tmp_path, monkeypatch):
    monkeypatch.setattr(starting, "open_installation", lambda folder: None)
    (tmp_path / "june").mkdir()
    (tmp_path / "june" / "a.xml").write_text(report(after(-9), block({1: 5}, 1)))
    for ignored in (".DS_Store", "c.xml.crdownload"):
        (tmp_path / ignored).write_bytes(b"\0")
    (tmp_path / "b.csv").write_text(HEADER + rows(after(-9), hours=[25]))
    run = partial(CliRunner().invoke, main, ["shadow-prices", str(tmp_path)], env={"MPM_DATA_DIR": str(tmp_path)})
    assert (refused := run()).exit_code == 2 and "b.csv, row 2, column hour" in refused.output
    assert not BindingDay.objects.exists()
    (tmp_path / "b.csv").write_text(HEADER + rows(after(-9)))
    assert run().output == (
        "Days of shadow prices, each market counted apart: 2 new. Nothing bound on 1 of those loaded. "
        "Some hours are still not known on 1 day.\n"
    )


@pytest.mark.database
def test_loading_again_replaces_only_what_differs_and_never_with_an_older_report(office):
    def loaded(price, created):
        outcome = evidence.load(
            office.analyst, opened({"r.xml": report(after(-9), block({1: price}, 2), created=created)})
        )
        return outcome.added, outcome.replaced, outcome.unchanged, outcome.outdated

    assert loaded(-1, "2026-07-03T08:00:00") == (1, 0, 0, 0)
    assert loaded(-1, "2026-07-03T08:00:00") == (0, 0, 1, 0)
    assert loaded(2, "2026-07-04T08:00:00") == (0, 1, 0, 0)
    assert loaded(-3, "2026-07-02T08:00:00") == (0, 0, 0, 1)
    held = BindingDay.objects.current().get()
    assert (held.bindings.positive, held.bindings.negative, BindingDay.objects.count()) == ({"LINE 1": 0b10}, {}, 2)
    assert b"<ShadowPrice>2<" in held.files.get().read()


def test_a_bad_register_import_names_its_rows(office, north):
    text = b"area,constraint,inbound_sign\nNorth,LINE 2,\nNorht,LINE 3,\nNorth,LINE 4,up\n"
    message = refusal(importing.import_file, office.analyst, registers.CONSTRAINTS, ("c.csv", text))
    assert "row 3, column area: 'Norht' is not a registered potential area; did you mean 'North'?" in message
    assert "row 4, column inbound_sign" in message
    assert areas_on(TODAY)["North"].constraints == {"LINE 1": "either"}


def test_shift_factors_propose_members_and_a_person_decides(office, north):
    text = (
        "constraint,resource,factor\nline   1,EDGE,0.02\nLINE 1,UNDER,0.0199999\nLINE 1,AGAINST,-0.5\nLINE 9,AWAY,0.9\n"
    )
    importing.import_file(office.analyst, registers.SHIFT_FACTORS, ("f.csv", f"{text}LINE 1,GAS,0.01\n".encode()))
    found = members.candidates(areas_on(TODAY)["North"], TODAY)
    assert [(one.resource, one.is_proposed) for one in found] == [("EDGE", True), ("GAS", True), ("HYDRO", False)]
    assert "from those that are proposed" in refusal(members.accept, office.analyst, "North", {"UNDER"})
    office.client(office.analyst).post("/designations/areas/North/", {"resources": ["EDGE", "GAS"]})
    assert areas_on(TODAY)["North"].members == ["EDGE", "HYDRO"]
    assert areas_on(after(-1))["North"].members == ["GAS", "HYDRO"]


def test_a_narrow_area_is_proposed_yearly_and_waits_thirty_business_days(office, north):
    load(office, daily(after(-366), [24, *[1] * 350, *[0] * 15], "RTM") + daily(after(-365), [0] * 365))
    assert (review("nca").is_met, review("nca").proposal) == (False, None)
    load(office, rows(after(-1), "RTM", [5]))
    assert review("nca").proposal == "designate"
    assert "Review the narrow constrained areas for the year" in to_dos(office.manager)

    early = refusal(decide, office, "nca", effective_on=date(2026, 8, 17))
    assert "no sooner than 18 August 2026, 30 business days after publication" in early  # past the Civic Holiday
    decision = decide(office, "nca", grounds="")
    assert (decision.effective_on, decision.is_by_rule) == (date(2026, 8, 18), True)
    assert decision.particulars["constraints"][0]["binding_hours"] == {"DAM": 0, "RTM": 351}
    bulletins.publish_report(office.manager, KINDS["nca"])
    assert to_dos(office.manager) == []
    office.at(date(2027, 7, 6))
    assert "Review the narrow constrained areas for the year" in to_dos(office.manager)


def test_an_edited_holiday_moves_the_earliest_date(office, north):
    rules.add_holiday(office.administrator, date(2026, 7, 20), "Storm")
    assert decide(office, "nca").effective_on == date(2026, 8, 19)


def test_what_cannot_be_decided(office, north):
    making.area(office, "Empty", members=())
    assert "state the grounds" in refusal(decide, office, "nca", grounds=" ")
    assert "has no registered members" in refusal(decide, office, "nca", name="Empty")
    assert "is not registered" in refusal(decide, office, "nca", name="Nowhere")
    assert "North is not designated" in refusal(decide, office, "nca", "remove")
    assert "only these actions: designate, renew, remove" in refusal(decide, office, "dca-dam", "update")
    assert "An hour needs a date" in refusal(decide, office, "nca", effective_on=after(90), effective_hour=3)
    seen = deciding.version(KINDS["nca"], "North")
    making.area(office, members=("SLIPPED-IN",))
    assert "have changed" in refusal(decide, office, "nca", seen=seen)
    with pytest.raises(PermissionDenied):
        deciding.decide(office.analyst, KINDS["nca"], "North", "designate", grounds="x")
    assert not Decision.objects.exists() and not Bulletin.objects.exists()
    decide(office, "nca")
    assert "North is designated already" in refusal(decide, office, "nca")


def test_a_designation_can_be_withdrawn_before_it_starts_but_then_takes_full_notice_to_remove(office, north):
    starts = decide(office, "nca").effective_on
    office.at(after(20))
    late = refusal(decide, office, "nca", "remove", effective_on=starts + timedelta(1))
    assert "30 business days after publication" in late
    assert decide(office, "nca", "remove").effective_on == after(21)
    assert not any(review("nca").course.on(starts))
    again = decide(office, "nca").effective_on
    office.at(again)
    assert decide(office, "nca", "remove").effective_on == rules.calendar().add_business_days(again, 30)


def test_a_mistyped_year_can_be_put_right(office, north):
    decide(office, "nca", effective_on=date(2062, 8, 18))
    decide(office, "nca", "renew", effective_on=date(2026, 8, 18))
    decide(office, "nca", "remove", effective_on=date(2072, 1, 1))
    decide(office, "nca", effective_on=date(2026, 9, 1))
    course = review("nca").course
    assert [one.effective_on for one in course.decisions] == [date(2026, 8, 18), date(2026, 9, 1)]
    assert course.since == hour_number(date(2026, 8, 18)) and len(course.history) == 4


def test_a_narrow_area_is_not_proposed_as_a_dynamic_one(office, north):
    load(office, daily(TODAY, [19]))
    assert review("dca-dam").proposal == "designate"
    decide(office, "nca", published_at=datetime(2026, 1, 5, tzinfo=TORONTO))
    assert (review("dca-dam").is_met, review("dca-dam").proposal) == (True, None)


def test_an_update_drops_and_renames_within_two_business_days(office, north):
    decide(office, "nca")
    office.at(date(2026, 9, 4))  # the Friday before Labour Day

    def update(**options):
        return decide(office, "nca", "update", grounds="Renamed.", **options)

    assert "no later than 9 September 2026" in refusal(update, dropped=["GAS"], effective_on=date(2026, 9, 10))
    assert "'LINE 1' is not a member" in refusal(update, dropped=["LINE 1"])
    assert "'NEW' is not in the area" in refusal(update, renamed={"NEW": "NEWER"})
    assert "in the area twice" in refusal(update, renamed={"GAS": "HYDRO"})
    assert "No member would be left" in refusal(update, dropped=["GAS", "HYDRO"])
    assert "Choose a member to drop" in refusal(update)
    given = {"dropped": ["GAS"], "renamed": "LINE 1 = LINE  1A\n", "grounds": "Renamed."}
    assert office.client(office.manager).post("/designations/decide/nca/update/North/", given).status_code == 302
    updated = Decision.objects.last()
    assert (updated.effective_on, updated.members, [*updated.constraints]) == (date(2026, 9, 5), ["HYDRO"], ["LINE 1A"])


def test_one_published_elsewhere_counts_its_notice_from_then(office, north):
    then = datetime(2026, 1, 5, 12, tzinfo=TORONTO)
    assert "where it was first published" in refusal(decide, office, "nca", grounds="", published_at=then)
    assert "must be in the past" in refusal(decide, office, "nca", published_at=then + timedelta(300))
    assert "no sooner than 17 February 2026" in refusal(
        decide, office, "nca", published_at=then, effective_on=date(2026, 2, 13)
    )
    assert decide(office, "nca", published_at=then).effective_on == date(2026, 2, 17)
    assert "was published later" in refusal(decide, office, "nca", "remove", published_at=then - timedelta(1))


@pytest.mark.database
def test_following_the_rule_gives_table_2_1(office, north):
    deciding.set_following(office.manager, True)
    load(office, daily(after(-5), [0] * 5))
    for day, hours in enumerate([4, 4, 4, 4, 4, 7, 0, 4, 5, 5, 0, 7]):
        office.at(after(day), "06:00:00")
        load(office, daily(after(day), [hours]))
        schedule.keep_up()
    course = review("dca-dam").course
    assert [day + 1 for day in range(12) if course.at(hour_number(after(day)))] == [6, 7, 8, 9, 10, 11]
    assert [(one.by, one.published_at.astimezone(TORONTO).date()) for one in course.decisions] == [
        (None, after(4)),
        (None, after(10)),
        (None, after(11)),  # day 12's seven hours bring it back for day 13
    ]
    assert Bulletin.objects.filter(report="dca-dam").count() == 3
    assert not review("dca-rtm").course.decisions


def test_a_real_time_area_waits_four_hours_and_is_held_for_120(office, north):
    load(office, daily(after(-5), [0, 19, 0, 0, 0], "RTM"))
    office.at(TODAY, "10:00:01")  # a second after 09:00 EST
    assert to_dos(office.manager) == ["Proposed: Designate North as a real-time dynamic constrained area"]
    early = refusal(decide, office, "dca-rtm", effective_on=TODAY, effective_hour=14)
    assert "no sooner than 6 July 2026, 14:00 EST, 4 hours after publication" in early
    assert decide(office, "dca-rtm", grounds="").starts == hour_number(TODAY, 15)
    assert list(todos.to_dos(office.manager)) == []

    deciding.set_following(office.manager, True)
    office.at(after(5), "13:59:00")
    assert "Load the latest shadow prices" in to_dos(office.analyst)[0]
    load(office, daily(TODAY, [0] * 5, "RTM") + f"{after(5)},RTM,12,,,\n")
    held = refusal(decide, office, "dca-rtm", "remove", effective_on=after(5), effective_hour=14)
    assert "when it has been held for 120 hours" in held
    schedule.keep_up()
    assert Decision.objects.count() == 1
    office.at(after(5), "14:00:30")
    schedule.keep_up()
    assert (Decision.objects.last().action, Decision.objects.last().starts) == ("remove", hour_number(after(5), 15))


def test_late_evidence_is_never_back_dated(office, north):
    deciding.set_following(office.manager, True)
    load(office, daily(after(-12), [24] * 6))
    schedule.keep_up()
    assert not Decision.objects.exists()


def test_the_rule_says_what_it_could_not_do(office):
    making.area(office, members=())
    deciding.set_following(office.manager, True)
    load(office, daily(TODAY, [19]))
    assert "the rule could not. North has no registered members" in to_dos(office.manager)[0]


def test_a_proposal_that_is_set_aside_comes_back(office, north):
    load(office, daily(TODAY, [19]))
    assert len(to_dos(office.manager)) == 1 and to_dos(office.analyst) == []
    given = {"until": after(1), "reason": "The outage ends tonight."}
    office.client(office.manager).post("/designations/set-aside/dca-dam/North/", given)
    assert "Proposal set aside" in office.client(office.manager).get("/designations/areas/").text
    deciding.set_following(office.manager, True)
    assert to_dos(office.manager) == [] and not Decision.objects.exists()
    office.at(after(2))
    schedule.keep_up()
    assert Decision.objects.get().effective_on == after(3)


def test_an_idle_minute_reads_no_evidence(office, north, monkeypatch):
    schedule.keep_up()
    monkeypatch.setattr(evidence, "records", lambda *_: pytest.fail("it read the evidence again"))
    office.at(TODAY, "10:01:00")
    schedule.keep_up()


@pytest.mark.database
def test_an_intertie_is_proposed_by_the_share_of_a_control_entity(office):
    making.zone(office)
    trades = {"Cedar Trading": 45, "Birch Power": 45, "Elm Power": 10}
    making.schedule(office, trades, days=89)
    assert review("uncompetitive", "North Tie").is_met is None
    making.schedule(office, trades)
    assert review("uncompetitive", "North Tie").is_met is False
    control = [{"participant": name, "control_entity": "Grove", "ground": "voting_majority"} for name in [*trades][:2]]
    changes.save(office.analyst, CONTROL, [{**row, "starts": TODAY} for row in control])
    assert review("uncompetitive", "North Tie").is_met is False  # it had no control when they traded
    changes.save(office.analyst, CONTROL, [{**row, "starts": after(-1)} for row in control])
    assert "Proposed: Designate North Tie as an uncompetitive intertie" in to_dos(office.manager)

    def designate(**options):
        return decide(office, "uncompetitive", name="North Tie", **options)

    assert "cannot name “grove”" in refusal(designate, grounds="All is grove's.")
    assert "no sooner than 8 July 2026, 2 calendar days" in refusal(designate, effective_on=after(1))
    assert designate(grounds="").effective_on == after(2)
    making.schedule(office, {"Cedar Trading": 5, "Elm Power": 5})
    assert review("uncompetitive", "North Tie").proposal == "remove"


def test_shares_do_not_undo_stated_grounds(office):
    making.zone(office)
    making.schedule(office, {"Cedar Trading": 5, "Elm Power": 5})
    decided = decide(office, "uncompetitive", name="North Tie", grounds="There is no open access.")
    assert decided.criteria == "There are grounds to believe that competition is restricted, or will be."
    assert review("uncompetitive", "North Tie").proposal is None


def test_reference_interties(office):
    def in_force():
        return [one.name for one in KINDS["reference"].reviews(making.clock.now()) if one.in_force]

    assert in_force() == ["Michigan", "New York"]
    making.zone(office, "NEW-YORK", capacity_kw=499_999, connects_to_market=True)
    making.zone(office, "Small", capacity_kw=499_999, connects_to_market=True)
    making.zone(office, "Island", capacity_kw=900_000, connects_to_market=False)
    making.zone(office, "Large", capacity_kw=500_000, connects_to_market=True)
    for name in ("Small", "Island"):
        assert "does not qualify" in refusal(decide, office, "reference", name=name)
    assert review("reference", "NEW-YORK").proposal == "remove"
    decide(office, "reference", "remove", "NEW-YORK", grounds="")
    decide(office, "reference", name="Large", grounds="")
    assert in_force() == ["Michigan", "NEW-YORK"]
    office.at(after(1))
    assert in_force() == ["Large", "Michigan"]

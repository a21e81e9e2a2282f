"""Names that match nothing and dates that are far off: none passes without a word."""

from datetime import date

import pytest

from cases.assessment import gap_subjects, origins
from cases.models import Assessment
from designations import bulletins, deciding, registers, schedule, todos
from designations.criteria.hours import matched
from designations.kinds import KINDS
from designations.models import Decision, Declined
from intertie.registers import ZONES
from market.registers import RESOURCES
from market.registry import changes, importing
from tests import days
from tests.api.callers import Caller
from tests.days import DAY
from tests.designations import making
from tests.designations.making import TODAY, after, daily, decide, hourly_report, load, load_files, review, rows
from tests.designations.test_supply import LONG_AGO, assembled, failed, folder, said
from tests.office import words
from tests.replay import built_once

MARCH = LONG_AGO.replace(month=3)
ABSENT = "Not among the day's resources, so not tested as a member of its area: {}."
RENAMED = (
    "A constraint bound under a name that the register has but the designation lacks, so not tested: North DAM hour 18."
)


@pytest.fixture
@built_once
def north(office):
    """A narrow area whose one member is registered, and fails in DAM hour 18."""
    importing.import_file(office.analyst, RESOURCES, ("r.csv", days.physical()["resources.csv"].encode()))
    making.area(office)
    load(office, rows(DAY, "DAM", [18]) + rows(DAY, "RTM"))
    decide(office, "nca", published_at=LONG_AGO)


def correct(office, register, **changed):
    """Corrects the register's only row, and gives the cautions."""
    (row,) = register.rows()
    return changes.edit(office.analyst, register, row["entry"], {**row, **changed}, "Renamed.")


def to_dos(office):
    schedule.keep_up()
    return [to_do.text for to_do in todos.to_dos(office.manager)]


def confirming(response, sent):
    return {**sent, "confirmed": response.context["token"]}


def test_a_name_that_is_cut_short_is_one_constraint_whatever_its_number(office):
    making.area(office, constraints=["Long li~1"])
    load(office, rows(DAY, "DAM", [17], "LONG LI~2") + rows(DAY, "DAM", [19], "LONG LO~1"))
    load_files(office, {"18.xml": hourly_report(DAY, 18, name="LONG    LI~13")})
    decide(office, "nca", published_at=LONG_AGO)
    assert [counted.binding for counted in review("nca").evidence.frequencies] == [1, 1]
    day = assembled()
    assert failed(day) == [("DAM", 17, "NCA:North"), ("RTM", 18, "NCA:North")]
    assert "match whatever number follows the ~: Long li~1." in said(day, origins.SOURCE)
    page = words(office.client(office.analyst).get("/designations/areas/North/"))
    assert "Any number there counts as this constraint" in page and "Check the name" not in page
    assert len({matched(name) for name in ("A~1", "A", "A1", "A~1B", "A~2B")}) == 5


def test_a_constraint_is_cautioned_if_it_never_bound_or_has_a_twin(office):
    making.area(office, constraints=["LONG LI~1"])
    load(office, rows(DAY, "DAM", [17], "LONG LI~2") + rows(DAY, "DAM", [17]))

    def cautions(name):
        return " ".join(changes.plan(registers.CONSTRAINTS, [{"area": "North", "constraint": name}]).cautions())

    assert cautions("line 1") == ""
    assert "'LINE I' has not bound in any loaded shadow prices" in cautions("LINE I")
    assert "'LONG LI~2' counts as the same constraint as 'LONG LI~1'" in cautions("LONG LI~2")


def test_renaming_a_member_to_an_unregistered_name_is_cautioned_and_is_a_gap(office, north):
    manager, url = office.client(office.manager), "/designations/decide/nca/update/North/"
    sent = {"renamed": "HYDRO = HYDR0", "grounds": "Renamed.", "published_at": "2026-03-05T12:00"}
    asked = manager.post(url, sent)
    assert "'HYDR0' is not a registered resource" in words(asked) and "HYDRO = HYDR0" in asked.text
    another = manager.post(url, confirming(asked, sent) | {"renamed": "HYDRO = HYDRA"})
    assert "'HYDRA' is not a registered resource" in words(another) and Decision.objects.count() == 1
    assert manager.post(url, confirming(asked, sent)).status_code == 302
    assert office.load(folder()) is None
    assert ABSENT.format("HYDR0 in North") in Assessment.objects.last().gaps


def test_a_new_name_is_in_doubt_though_no_resource_is_registered(office):
    making.area(office, members=["HYDRO", "GAS"])
    decide(office, "nca", published_at=LONG_AGO)
    update = {"kind": "nca", "name": "North", "action": "update", "grounds": "Renamed.", "renamed": "HYDRO = HYDR0"}
    cautions = " ".join(Caller(office.manager).post("designations/", 201, **update)["cautions"])
    assert "'HYDR0' is not a registered resource" in cautions and "GAS" not in cautions


def test_designating_an_unregistered_member_is_cautioned(office, north):
    making.area(office, members=["GHOST"])
    asked = office.client(office.manager).post("/designations/decide/nca/renew/North/", {"grounds": "A new unit."})
    assert "'GHOST' is not a registered resource" in words(asked) and Decision.objects.count() == 1


@pytest.mark.parametrize("change", [{"resource": "HYDRO-1"}, {"ends": date(2026, 6, 1)}], ids=["renamed", "ended"])
def test_a_member_whose_resource_goes_from_the_register_is_a_gap_and_a_to_do(office, north, change):
    office.load(folder(resources=None))
    assert not any("member" in text for text in [*Assessment.objects.last().gaps, *to_dos(office)])
    changes.save(office.analyst, RESOURCES, [{**RESOURCES.rows()[0], "resource": "OTHER"}])
    (hydro,) = RESOURCES.rows("HYDRO")
    changes.edit(office.analyst, RESOURCES, hydro["entry"], {**hydro, **change})
    office.reassess()
    assert ABSENT.format("HYDRO in North") in Assessment.objects.last().gaps
    warning = "North has members that are not registered resources: HYDRO."
    assert warning in to_dos(office)
    assert warning in words(office.client(office.auditor).get("/designations/areas/North/"))


def test_an_absent_member_of_a_reserve_area_is_a_gap_unless_it_is_non_dispatchable(office):
    changes.save(office.analyst, registers.RESERVE_AREAS, [{"area": "East", "resource": "WIND"}])
    office.load(folder())
    assert ABSENT.format("WIND in East") in Assessment.objects.last().gaps
    changes.save(office.analyst, registers.NON_DISPATCHABLE, [{"resource": "WIND"}])
    office.reassess()
    assert not any("WIND" in gap for gap in Assessment.objects.last().gaps)


def test_renaming_a_constraint_to_a_name_that_never_bound_is_cautioned_and_is_a_gap(office, north):
    update = {"renamed": "LINE 1 = LINE I", "grounds": "Renamed."}
    asked = office.client(office.manager).post("/designations/decide/nca/update/North/", update)
    assert "'LINE I' has not bound in any loaded shadow prices" in words(asked)
    decide(office, "nca", "update", renamed={"LINE 1": "LINE I"}, published_at=MARCH)
    assert RENAMED in origins.gaps(assembled())


def test_a_constraint_that_is_renamed_only_in_the_register_is_a_gap_and_a_to_do(office, north):
    load(office, rows(DAY, "DAM", [18], "LINE 1A"))
    office.load(folder())
    assert correct(office, registers.CONSTRAINTS, constraint="LINE 1A") == []
    office.reassess()
    (gap,) = (gap for gap in gap_subjects.gaps_of(Assessment.objects.last()) if gap == RENAMED)
    assert (gap.concerns("HYDRO"), gap.concerns("North")) == (True, False)  # its members, which it does not name
    assert "North is tested on constraints that its register lacks: LINE 1." in to_dos(office)


def test_a_constraint_that_only_waits_for_a_renewal_is_no_gap(office, north):
    making.area(office, constraints=["LINE 2"])
    load(office, rows(DAY, "DAM", [18], "LINE 2"))
    assert RENAMED not in origins.gaps(assembled())


def test_an_area_that_is_renamed_in_the_register_is_not_removed_as_if_it_were_free(office):
    making.area(office)
    load(office, daily(after(-4), [24] * 5))
    decide(office, "dca-dam", published_at=LONG_AGO)
    deciding.set_following(office.manager, True)
    correct(office, registers.AREAS, area="Far North")
    assert "North is designated, but is no longer registered under that name." in to_dos(office)
    assert (review("dca-dam").is_met, Decision.objects.count()) == (None, 1)
    (published,) = bulletins.publish_report(office.manager, KINDS["nca"]).content["review"]
    assert [market["unknown_hours"] for market in published["frequency"]] == [8760, 8760]


def test_a_zone_that_is_renamed_in_the_register_is_not_proposed_for_removal(office):
    making.zone(office)
    making.schedule(office, {"Cedar Trading": 95, "Elm Power": 5})
    decide(office, "uncompetitive", name="North Tie", grounds="")
    office.at(after(2))
    making.schedule(office, {"Cedar Trading": 95, "Elm Power": 5})
    correct(office, ZONES, zone="Northern Tie")
    correct(office, making.BOUNDARY_RESOURCES, zone="Northern Tie")
    lost = review("uncompetitive", "North Tie")
    assert (lost.is_met, lost.proposal) == (None, None)
    assert [text for text in to_dos(office) if "no longer registered" in text] == [
        "North Tie is designated, but is no longer registered under that name."
    ]


@pytest.mark.parametrize(("kind", "action"), [("dca-dam", "designate"), ("nca", "renew"), ("nca", "remove")])
def test_a_decision_dated_2072_is_published_only_once_it_is_confirmed(office, north, kind, action):
    manager, url = office.client(office.manager), f"/designations/decide/{kind}/{action}/North/"
    sent = {"grounds": "Typed.", "effective_on": "2072-08-18"}
    asked = manager.post(url, sent)
    assert "only on 18 August 2072, which is more than six months after 6 July 2026" in words(asked)
    assert "Typed." in asked.text and Decision.objects.count() == 1
    assert manager.post(url, confirming(asked, sent)).status_code == 302
    assert Decision.objects.last().effective_on == date(2072, 8, 18)


@pytest.mark.parametrize(("day", "count"), [("2027-01-05", 0), ("2027-01-06", 1)])
def test_the_api_publishes_a_far_date_with_a_caution(office, north, day, count):
    decision = {"kind": "nca", "name": "North", "action": "renew", "grounds": "Still.", "effective_on": day}
    assert len(Caller(office.manager).post("designations/", 201, **decision)["cautions"]) == count


def test_setting_a_proposal_aside_until_2072_is_cautioned(office):
    making.area(office)
    load(office, daily(TODAY, [19]))
    manager, url = office.client(office.manager), "/designations/set-aside/dca-dam/North/"
    sent = {"until": "2072-07-07", "reason": "An outage."}
    asked = manager.post(url, sent)
    assert "until after 7 July 2072" in words(asked) and not Declined.objects.exists()
    assert manager.post(url, confirming(asked, sent)).status_code == 302
    answer = Caller(office.manager).post("designations/set-aside/", kind="dca-dam", name="North", **sent)
    assert "Check the year" in answer["cautions"][0]

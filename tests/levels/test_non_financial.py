from datetime import date

from market.registers import RESOURCES
from referencelevels.nonfinancial import daily, reading
from referencequantities import previews, proposals
from referencequantities.models import ChangeRequest, Proposal
from tests.api.callers import Callers
from tests.correspondence.desk import page
from tests.days import DAY
from tests.levels.desk import imported
from tests.office import file, refusal, words
from tests.quantities import desk

HEADER = "resource,parameter,thermal_state,season,value\n"
LEVELS = "GAS-1,min_load_mw,,summer,40\nGAS-1,min_load_mw,,,50\nGAS-1,lead_hours,cold,,4\nSECRET-GT,ramp_up,,,7.777\n"


def registered(office):
    fleet = "GAS-1,,Birch Power,non_quick_start,200,NODE,100\nSECRET-GT,,Elm Power,non_quick_start,150,NODE,\n"
    imported(office, RESOURCES, desk.HELD.replace("\n", ",min_load_mw\n") + fleet)
    desk.register(office, HEADER + LEVELS, kind="operating")


def test_a_minimum_load_is_checked_against_its_season_and_shown_only_to_its_participant(office):
    registered(office)
    edges = (date(2026, 4, 30), date(2026, 5, 1), date(2026, 10, 31), date(2026, 11, 1))
    assert [[one.limit for one in daily.on(day)[0].rejections] for day in edges] == [[], [80], [80], []]
    said = "Minimum load of 100 MW is above the limit of 80, on a reference level of 40."
    assert f"{said} SECRET-GT Not checked" in page(office, office.analyst, f"/reference-values/levels/?day={DAY}")
    own = {
        f"reference-values/levels/?day={DAY}": said,
        f"reference-values/levels/resources/GAS-1/?day={DAY}": "Lead time, cold 4 hours At most 7 hours",
        "reference-values/resources/GAS-1/": "Minimum load: 50 MW, 40 MW in summer",
        "reference-values/": "Non-financial levels",
        "reference-values/non-financial.csv": "GAS-1,2026-01-01,min_load_mw,,summer,40",
    }
    for path, expected in own.items():
        shown = page(office, office.birch, f"/portal/{path}")
        assert expected in shown and "SECRET" not in shown and "7.777" not in shown, path
    (only,) = Callers(office).birch.results(f"portal/reference-levels/{DAY}/non-financial/")
    assert (only["resource"], only["rejections"][0]["submitted"]) == ("GAS-1", "100")


def test_a_participant_sends_levels_and_an_analyst_amends_them_but_never_backwards(office):
    registered(office)
    assert "never applied backwards" in refusal(desk.proposed, office, HEADER + "GAS-1,ramp_up,,,5\n", DAY, "operating")
    asked = {"kind": "operating", "product": "ENERGY", "ground": "accuracy", "starts": "2026-08-01", "text": "Tested."}
    birch, url = office.client(office.birch), "/portal/reference-values/change/GAS-1/"
    assert birch.post(url, {**asked, "values": file("v.csv", HEADER + "SECRET-GT,ramp_up,,,5\n")}).status_code == 200
    assert birch.post(url, {**asked, "values": file("v.csv", HEADER + "GAS-1,ramp_up,,,5\n")}).status_code == 302
    analyst = office.client(office.analyst)
    form = analyst.get(f"/reference-values/propose/GAS-1/?request={ChangeRequest.objects.get().pk}", follow=True)
    url, typed = form.redirect_chain[-1][0], {box.name: box.value() or "" for box in form.context["form"]}
    assert "must be a whole number" in words(analyst.post(url, {**typed, "max_starts_winter": "1.5"}))
    assert analyst.post(url, {**typed, "max_starts_winter": "2"}).status_code == 302
    proposal = Proposal.objects.first()
    assert "Most starts in a day has no level in summer" in page(office, office.analyst, proposal.get_absolute_url())
    proposals.propose(office.analyst, proposal, "As tested.")
    proposals.register(office.approver, proposal)
    assert daily.on(date(2026, 12, 1))[0].levels == [("max_starts", "", 2, 1), ("ramp_up", "", 5, 2.5)]
    desk.register(office, HEADER + "GAS-1,none,,,\n", date(2027, 1, 1), "operating")
    assert daily.on(date(2027, 1, 1), ["GAS-1"]) == []
    exported = analyst.get("/reference-values/non-financial.csv").getvalue()
    assert previews.preview("operating", reading.read("again.csv", exported)[0]).new == []
    assert "reserve_ramp" in page(office, office.analyst, "/reference-values/non-financial/import/")


def test_a_bad_file_names_its_rows(office):
    desk.resources(office)
    for rows, expected in {
        "HYDRO,ramp_up,hot,,5\nHYDRO,ramp_down,,,\n": ("row 2", "is not used by ramp_up", "row 3", "is blank"),
        "HYDRO,ramp_up,,,-1\nHYDRO,ramp_down,,spring,1\n": ("is not between 0", "spring"),
        "HYDRO,ramp_up,,,5\nHYDRO,ramp_up,,,6\n": ("contradicts row 2",),
        "HYDRO,ramp_up,,,5\nHYDRO,none,,,\n": ("their only row",),
    }.items():
        said = refusal(desk.proposed, office, HEADER + rows, kind="operating")
        assert [one for one in expected if one not in said] == [], said
    assert not Proposal.objects.exists()

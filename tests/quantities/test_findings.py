"""What reference values and tickets do to findings, cases and notices. HYDRO offers 75 MW in hours 18 and 19."""

import pytest

from cases.assessment import origins
from cases.models import Assessment, Case
from records import events
from referencequantities import todos
from referencequantities.models import Import
from tests import days, scenes
from tests.days import DAY
from tests.office import file, words
from tests.quantities import desk
from tests.quantities.desk import PLAIN
from tests.replay import built_once

EVENING = f"HYDRO,T-17,{DAY} 17:00,{DAY} 19:00,15"
ALL_DAY = f"HYDRO,T-17,{DAY} 00:00,{DAY} 24:00,"
NOTHING = dict.fromkeys(("closed", "found", "changed", "stale", "undecided"), 0)


@pytest.fixture
@built_once
def case(office):
    desk.resources(office)
    desk.register(office)
    return office.load(days.physical(reference_quantities=None))


def references(office, case):
    return [line["reference_mw"] for line in office.fresh(case).latest.entry.get("lines", ())]


@pytest.mark.database
def test_a_ticket_closes_the_finding_and_its_withdrawal_brings_it_back(office, case):
    assert case.finding.charge_cents == 855_000
    outcome = desk.outages(office, EVENING)
    assert (outcome.counts, outcome.effects[0]["tickets"]) == ({**NOTHING, "closed": 1}, ["T-17"])
    assert (office.fresh(case).finding.status, office.fresh(case).deadline) == ("cleared", None)
    assert events.wording(events.history(case).last()) == "Closed the finding, which is explained by outage ticket T-17"
    client = office.client(office.analyst)
    assert "Closed: explained by outage ticket T-17" in words(client.get(case.get_absolute_url()))
    assert "1 finding closed" in words(client.get(Import.objects.first().get_absolute_url()))

    assert desk.outages(office, f"{EVENING},withdrawn").counts == {**NOTHING, "found": 1}
    back = office.fresh(case)
    assert (back.state, back.finding.charge_cents, back.deadline) == ("finding", 855_000, case.deadline)
    assert "Closed: explained" not in words(client.get(case.get_absolute_url()))


@pytest.mark.parametrize("stage", ["opened", "noticed"])
def test_a_case_that_someone_has_taken_up_turns_stale_instead(office, case, stage):
    state = getattr(office, stage)(case).state
    assert desk.outages(office, EVENING).counts == {**NOTHING, "stale": 1}
    assert (office.fresh(case).is_stale, office.fresh(case).state) == (True, state)
    assert events.wording(events.history(case).last()) == "Its reference quantity is lowered by outage ticket T-17"


def test_a_ticket_that_explains_only_part_leaves_the_rest(office, case):
    assert desk.outages(office, f"HYDRO,T-1,{DAY} 17:00,{DAY} 18:00,4").counts == {**NOTHING, "changed": 1}
    assert references(office, case) == ["86", "90"]
    assert desk.outages(office, "HYDRO,T-2,2026-06-29,2026-06-30,90").days == 0


def test_a_grant_does_not_bring_back_what_a_ticket_takes_out(office, case):
    case = office.noticed(case)
    office.represent(case, office.request(case, 86_000))
    office.decide(office.waived(case))
    desk.outages(office, f"HYDRO,T-1,{DAY} 17:00,{DAY} 18:00,5", f"HYDRO,T-2,{DAY} 18:00,{DAY} 19:00,1")
    assert references(office, case) == ["85", "86"]


def test_only_a_back_dated_version_makes_a_case_stale(office, case):
    office.opened(case)
    assert desk.register(office, PLAIN + "HYDRO,ENERGY,70\n", DAY.replace(month=7)).days == 0
    assert not office.fresh(case).is_stale
    assert desk.register(office, PLAIN + "HYDRO,ENERGY,88\n", DAY).counts["stale"] == 1
    assert office.fresh(case).is_stale and references(office, case) == ["88", "88"]


@pytest.mark.database
def test_a_missing_temperature_is_a_gap_until_it_is_imported(office):
    desk.resources(office)
    desk.register(office, "resource,product,temperature_c,quantity_mw\nHYDRO,ENERGY,0,100\nHYDRO,ENERGY,40,60\n")
    desk.temperatures(office, f"HYDRO,{DAY},18,,10\n")
    case = office.load(days.physical(reference_quantities=None))
    assert references(office, case) == ["90"]
    gap = "No temperature at HYDRO, so no reference quantity: HYDRO ENERGY DAM hour 19."
    assert origins.gaps(Assessment.objects.last().assembled_day()) == [gap]
    desk.temperatures(office, f"HYDRO,{DAY},19,,5\n")
    assert references(office, case) == ["90", "95"] and not origins.gaps(Assessment.objects.last().assembled_day())
    assert desk.temperatures(office, f"HYDRO,{DAY},18,,25\nHYDRO,{DAY},19,,26\n").counts["closed"] == 1


def test_prices_that_came_before_a_missing_value_count_but_not_once_it_changes(office):
    desk.resources(office)
    office.load(days.physical(reference_quantities=None))
    desk.register(office, "resource,product,method,quantity_mw\nHYDRO,ENERGY,series,\n")
    for hour, megawatts, cents in ((18, 90, 405_000), (19, 90, 855_000), (19, 95, None)):
        desk.series(office, f"HYDRO,{DAY},{hour},,{megawatts}\n")
        assert Case.objects.get().latest.charge_cents == cents


def test_prices_do_not_answer_a_finding_that_a_changed_value_makes(office):
    desk.resources(office)
    desk.register(office, PLAIN + "HYDRO,ENERGY,75\n")
    prices = days.physical()["simulated_prices.csv"] + "DAM,20,SECRET-GT,ENERGY,180,70\n"
    office.load(days.physical(reference_quantities=None, resources=None, simulated_prices=prices))
    desk.register(office, "resource,product,hour,quantity_mw\nHYDRO,ENERGY,,90\nSECRET-GT,ENERGY,20,90\n")
    assert Case.objects.get().latest.charge_cents is None


def test_a_finding_that_goes_with_its_data_is_not_said_to_pass(office):
    desk.resources(office)
    desk.register(office, "resource,product,method,quantity_mw\nHYDRO,ENERGY,series,\n")
    desk.series(office, f"HYDRO,{DAY},18,,90\nHYDRO,{DAY},19,,75\n")
    page = office.load(days.physical(reference_quantities=None)).get_absolute_url()
    [effect] = desk.series(office, f"HYDRO,{DAY},18,,\n").effects
    assert effect["now"] == "Perhaps only for lack of data"
    assert "for lack of data No value in the hourly series" in words(office.client(office.analyst).get(page))
    desk.series(office, f"HYDRO,{DAY},18,,75\n")
    assert "for lack of data" not in words(office.client(office.analyst).get(page))


def test_a_series_above_capacity_or_that_nothing_uses_is_pointed_out(office):
    desk.resources(office)
    desk.register(office, "resource,product,method,quantity_mw\nHYDRO,ENERGY,series,\n")
    desk.series(office, f"HYDRO,{DAY},18,,90000\nHYDRO,{DAY},19,,150\nSECRET-GT,{DAY},18,,150\n")
    doubts = "Some are above the capacity of HYDRO. No registered version uses the series of SECRET-GT."
    assert Import.objects.latest("pk").summary.endswith(doubts)
    assert office.load(days.physical(reference_quantities=None)).finding.entry["warnings"] == [
        "The reference quantity is above the resource's capacity of 150 MW: DAM ENERGY hour 18."
    ]


def test_a_notice_cites_the_version_and_ticket_that_were_used(office):
    desk.resources(office)
    desk.register(office, PLAIN + "HYDRO,ENERGY,80\nSECRET-GT,ENERGY,77\n")
    desk.register(office, "resource,product,season,quantity_mw\nHYDRO,ENERGY,summer,95\n")
    desk.outages(office, f"{ALL_DAY}5", f"SECRET-GT,T-SECRET,{DAY},,5")
    case = office.noticed(office.load(days.physical(reference_quantities=None)))
    desk.register(office, PLAIN + "HYDRO,ENERGY,91\n")
    cited = (
        "Version 2, in force from 1 January 2026. The value for summer: 95 MW. "
        "Less 5 MW out on ticket T-17, that leaves 90 MW."
    )
    notice = words(office.client(office.birch).get(case.first_notice.get_absolute_url()))
    assert f"Day-ahead energy, HE 18–19. {cited}" in notice and "SECRET" not in notice
    page = office.client(office.analyst).get(case.get_absolute_url())
    assert cited in words(page) and f"/reference-values/hours/HYDRO/?day={DAY}" in page.text


def test_registered_levels_price_the_restored_offer(office):
    case = office.load(days.networked(reference_levels=None))
    assert case.finding.status == "incomplete"
    desk.register(office, "resource,product,price,quantity_mw\nHYDRO,ENERGY,40,150\n", kind="level")
    assert office.fresh(case).finding.charge_cents == 1_200_000


def test_a_proposal_says_which_days_it_cannot_move(office, case):
    office.load(days.physical(DAY.replace(day=29)))
    page = office.client(office.approver).get(desk.proposed(office, PLAIN + "HYDRO,ENERGY,80\n").get_absolute_url())
    assert "2 loaded days will be" in words(page) and "1 of them brought a file of its own" in words(page)


def test_a_days_own_level_value_is_before_a_part_day_outage(office):
    scenes.loaded(office)
    assert desk.outages(office, EVENING).counts == {**NOTHING, "closed": 1}


def test_a_days_own_value_that_is_the_registered_one_is_before_outages(office):
    scenes.loaded(office)
    desk.register(office)
    assert desk.outages(office, f"{ALL_DAY}15").counts == {**NOTHING, "closed": 1}


def test_a_days_own_value_that_dips_for_the_outage_is_not_lowered_again(office):
    net = "resource,product,hour,quantity_mw\nHYDRO,ENERGY,,105\nHYDRO,ENERGY,18,90\nHYDRO,ENERGY,19,90\n"
    case = office.load(days.physical(reference_quantities=net))
    desk.outages(office, EVENING)
    assert office.fresh(case).finding == case.finding


@pytest.mark.parametrize(("net", "left"), [("no", []), ("yes", ["90", "90"])])
def test_in_doubt_the_analyst_is_asked_whether_a_days_own_values_are_net(office, net, left):
    case, client = scenes.loaded(office), office.client(office.analyst)
    assert desk.outages(office, f"{ALL_DAY}15").counts == {**NOTHING, "undecided": 1}
    (to_do,) = todos.to_dos(office.analyst)
    assert "Tickets may explain 1 more finding" in words(client.get(to_do.url))
    assert "T-17 may explain this" in words(client.get(case.get_absolute_url()))
    client.post("/reference-values/own-quantities/", {"net": net})
    office.reassess()
    assert references(office, case) == left and not list(todos.to_dos(office.analyst))
    assert "may explain this" not in words(client.get(case.get_absolute_url()))


def test_a_days_own_value_never_exceeds_the_capacity_that_remained(office):
    case = scenes.loaded(office)
    desk.outages(office, f"{ALL_DAY}64")
    assert references(office, case) == ["86", "86"]
    assert desk.outages(office, f"{ALL_DAY}75").counts["closed"] == 1


def test_a_folders_prices_answer_its_own_quantities_and_not_those_that_a_ticket_lowers(office):
    desk.resources(office)
    desk.outages(office, f"HYDRO,T-1,{DAY} 17:00,{DAY} 19:00,4")
    assert office.load().finding.status == "incomplete"


def test_a_pool_that_passes_closes_the_sibling_without_citing_anothers_ticket(office):
    scenes.pooled(office)
    outcome = desk.outages(office, f"SECRET-GT,T-9,{DAY} 17:00,{DAY} 18:00,7.777")
    assert {one["subject"]: (one["what"], one["tickets"]) for one in outcome.effects} == {
        "HYDRO": ("closed", []),
        "SECRET-GT": ("closed", ["T-9"]),
    }
    assert "T-9" not in str(list(events.history(Case.objects.get(subject="HYDRO")).values("data")))


def test_a_closed_finding_does_not_cite_a_ticket_that_was_withdrawn_since(office, case):
    desk.outages(office, EVENING)
    desk.register(office, PLAIN + "HYDRO,ENERGY,75\n")
    desk.outages(office, f"{EVENING},withdrawn")
    assert office.fresh(case).finding.status == "cleared"
    assert "Closed: explained" not in words(office.client(office.analyst).get(case.get_absolute_url()))


def test_a_doubtful_series_waits_until_the_analyst_says_that_it_is_right(office, case):
    client, url = office.client(office.analyst), "/reference-values/series/import/"
    rows, before = f"resource,dispatch_day,hour,markt,quantity_mw\nHYDRO,{DAY},18,DAM,75000\n", Import.objects.count()
    page = client.post(url, {"file": file("s.csv", rows)})
    assert page.context["doubts"] == (
        "s.csv: the column 'markt' is not read; did you mean 'market'?",
        "Some are above the capacity of HYDRO.",
        "No registered version uses the series of HYDRO.",
    )
    held = {"held": page.context["held"]}
    assert "no longer waiting" in words(client.post("/reference-values/temperatures/import/", held, follow=True))
    assert Import.objects.count() == before
    assert "Days changed: 1. s.csv: the column 'markt'" in words(client.post(url, held, follow=True))


def test_the_approver_is_told_of_a_column_that_was_not_read(office, case):
    proposal = desk.proposed(office, "resource,product,seasons,quantity_mw\nHYDRO,ENERGY,summer,80\n")
    page = words(office.client(office.approver).get(proposal.get_absolute_url()))
    assert "the column 'seasons' is not read; did you mean 'season'?" in page

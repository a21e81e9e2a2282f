"""A decision on a request does what the analyst meant, and never leaves the participant worse off."""

import pytest

from cases.assessment import what_ifs
from cases.models import Decision
from cases.models.scopes import Scope
from tests import days
from tests.accounts.forms import Form
from tests.api.callers import Caller
from tests.office import said_in, words
from tests.portal.desk import Desk, row
from tests.replay import built_once

PRESENT = "Now 100 MW in day-ahead HE 18; 60 MW in day-ahead HE 19."


@pytest.fixture
@built_once
def uneven(office):
    """HYDRO offers 50 MW of 100 and of 60: 1.5 x (50 x 180 + 10 x 200) = $16,500."""
    quantities = "resource,product,hour,quantity_mw\nHYDRO,ENERGY,18,100\nHYDRO,ENERGY,19,60\n"
    return office.noticed(office.load(days.offering(50, 50, reference_quantities=quantities)))


def asking(office, case, value, *hours):
    office.represent(case, office.request(case, value, *hours))
    return office.waived(case)


def decide(office, case, **typed):
    client, prefix = office.client(office.analyst), f"r{case.requests.get().pk}-"
    form = Form(client.get(f"/cases/{case.pk}/requests/"), "seen")
    page = form.send(client, {prefix + name: value for name, value in {"reasons": "Derated.", **typed}.items()})
    office.work()
    return page


def in_use(case):
    return [float(line[case.kind.value_key]) for line in case.finding.entry["lines"]]


def tried(office, case, value, last_hour=24):
    """Gives the charge that a what-if finds."""
    scope = Scope(case.kind.scopes(case.finding.entry)[0].target, "DAM", 1, last_hour)
    trial = what_ifs.ask(case, office.analyst, scope, value)
    office.work()
    trial.refresh_from_db()
    return trial.outcome["changes"]["after"]


def test_a_what_if_gives_what_a_grant_would(office):
    quantities = "resource,product,hour,quantity_mw\nHYDRO,ENERGY,18,100\nHYDRO,ENERGY,19,50\n"
    case = office.noticed(office.load(days.offering(50, 50, reference_quantities=quantities)))
    before = case.finding.entry["charge"]
    assert tried(office, case, 120_000) == before  # worse in both hours, so both are left alone
    decide(office, asking(office, case, 80_000, 1, 24), outcome="accepted")
    # In place of the grant of 80 MW, and not on top of it.
    assert tried(office, office.fresh(case), 100_000) == before


def test_a_grant_leaves_alone_an_hour_that_was_already_better(office, uneven):
    case = asking(office, uneven, 80_000)
    decide(office, case, outcome="accepted")
    case = office.upload_prices(case, office.filled_in(case))
    assert (in_use(case), case.finding.charge_cents) == ([80, 60], 11_100_00)  # 1.5 x (30 x 180 + 10 x 200)
    notice = said_in(office.charged(case).decision_notice)
    assert "We grant 80 MW" in notice and "already more in your favour, it stays as it was" in notice


def test_nor_does_it_make_an_hour_fail_that_passed(office):
    quantities = "resource,product,hour,quantity_mw\nHYDRO,ENERGY,18,100\nHYDRO,ENERGY,19,50\n"
    case = office.noticed(office.load(days.offering(50, 50, reference_quantities=quantities)))
    decide(office, asking(office, case, 80_000, 1, 24), outcome="accepted")
    assert in_use(office.fresh(case)) == [80]


def test_a_request_that_helps_only_outside_the_notice_is_queried(office):
    quantities = "resource,product,hour,quantity_mw\nHYDRO,ENERGY,18,100\nHYDRO,ENERGY,19,120\n"
    case = office.noticed(office.load(days.offering(50, 120, reference_quantities=quantities)))
    desk = Desk(office, case, office.birch)
    desk.post(**row(value="110"))
    assert "Check this It is no more in your favour" in desk.page("reply/check/")


def test_nor_does_it_lower_an_intertie_level(office):
    folder = days.intertie()
    for name in ("intertie_offers.csv", "prices.csv", "intertie_simulated_prices.csv"):
        folder[name] += "".join(f"{line}\n" for line in folder[name].splitlines()[1:]).replace("DAM,18", "DAM,19")
    folder["intertie_reference_levels.csv"] = (
        "participant,resource,direction,product,hour,price\nCedar Trading,TIE.IMPORT,import,ENERGY,19,250\n"
    )
    case = office.noticed(office.load(folder, "Cedar Trading"))
    assert in_use(case) == [150, 250]
    decide(office, asking(office, case, 200_00), outcome="accepted")
    assert in_use(office.fresh(case)) == [200, 250]


def with_negative_levels(office, **lowest_prices):
    """In each hour named, an offer at that price and at $500. At -$30 it fails above $60, and at $0 above $0."""
    folder = days.intertie()
    for name in ("prices.csv", "intertie_simulated_prices.csv"):
        folder[name] += "".join(f"{line}\n" for line in folder[name].splitlines()[1:]).replace("DAM,18", "DAM,19")
    trade = "Cedar Trading,TIE.IMPORT,import,ENERGY"
    folder["intertie_reference_levels.csv"] = f"participant,resource,direction,product,price\n{trade},-30\n"
    folder["intertie_offers.csv"] = (
        "market,hour,zone,participant,resource,direction,product,price,quantity_mw\n"
        + "".join(
            f"DAM,{hour[2:]},North Tie,{trade},{pair}\n"
            for hour, price in lowest_prices.items()
            for pair in (f"{price},20", "500,120")
        )
    )
    return office.noticed(office.load(folder, "Cedar Trading"))


def test_nor_does_it_raise_a_negative_level_where_that_would_fail_more(office):
    case = with_negative_levels(office, HE18=45, HE19=-10)
    decide(office, asking(office, case, 0), outcome="accepted")
    case = office.fresh(case)
    assert (in_use(case), [line["failed_mw"] for line in case.finding.entry["lines"]]) == ([-30, 0], ["100", "100"])


def test_a_higher_level_that_fails_more_in_every_hour_cannot_be_granted(office):
    case = asking(office, with_negative_levels(office, HE18=45, HE19=20), 0)  # $20 could fail a make-whole payment
    assert "would fail laminations that now pass" in words(decide(office, case, outcome="accepted"))
    assert not Decision.objects.exists()


def test_every_page_that_decides_shows_the_present_values(office, uneven):
    case, client = asking(office, uneven, 80_000), office.client(office.analyst)
    batch = f"/batches/{case.participant_id}/act/?action=decide-all&cases={case.pk}"
    for url in (f"/cases/{case.pk}/requests/", f"/cases/{case.pk}/decide-all/", batch):
        assert f"{PRESENT} Where the present value is more in the participant's favour" in words(client.get(url))


def test_850_for_85_is_queried_and_cannot_be_granted(office, uneven):
    desk = Desk(office, uneven, office.birch)
    desk.post(**row(value="85"))
    assert "Check this" not in desk.page("reply/check/")
    desk.post(**row(value="850"))
    assert "Check this It is no more in your favour" in desk.page("reply/check/")
    desk.submit()
    case = office.waived(uneven)
    said = "is worse for the participant in every hour than the present 60 MW and 100 MW"
    assert said in words(decide(office, case, outcome="accepted"))
    assert said in words(decide(office, case, outcome="partly_accepted", value="900"))
    assert said in str(Caller(office.analyst).act(case, "decide-all", 409, outcome="accepted", reasons="Derated."))
    assert not Decision.objects.exists()
    assert office.decide(case, "rejected").finding.charge_cents == 16_500_00


@pytest.mark.parametrize("outcome", ["accepted", "rejected"])
def test_another_value_with_accept_or_reject_is_a_question(office, uneven, outcome):
    case = asking(office, uneven, 80_000)
    name = f"r{case.requests.get().pk}-"
    for field, typed in (("value", "85"), ("last_hour", "18"), ("market", "RTM")):
        page = decide(office, case, outcome=outcome, **{field: typed})
        assert "Did you mean to partly accept?" in words(page)
        assert (Form(page, "seen")[name + field], Form(page, "seen")[f"{name}reasons"]) == (typed, "Derated.")
    decision = {"request": case.requests.get().pk, "outcome": outcome, "reasons": "Derated.", "value": "85"}
    assert "Did you mean" in str(Caller(office.analyst).act(case, "decide", 409, decisions=[decision]))
    assert not Decision.objects.exists()


def test_a_partial_grant_can_be_changed_to_a_whole_one(office, uneven):
    case = asking(office, uneven, 80_000)
    decide(office, case, outcome="partly_accepted", value="85")
    assert in_use(office.fresh(case)) == [85, 60]
    assert PRESENT in words(office.client(office.analyst).get(f"/cases/{case.pk}/requests/"))
    decide(office, case, outcome="accepted")
    assert in_use(office.fresh(case)) == [80, 60]

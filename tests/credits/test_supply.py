"""What the installation gives a trade day: factors, history and designations. And that it is all hidden while off."""

import re
from datetime import date, timedelta

import pytest
from django.test import Client

from cases.models import Case
from credits import registers, zones
from credits.procedure.states import LABELS
from designations import deciding
from market import optional, rules
from market.registry import changes
from records import clock
from records.refusal import Refused
from tests.api.callers import Callers
from tests.credits import desk
from tests.credits.desk import DAY
from tests.office import words

INJECTIONS, WITHDRAWALS, UNCONTESTED = zones.DESIGNATIONS
HEADER = "dispatch_day,hour,facility,market_mw,dispatch_mw,market_price,credit\n"
TRACES = ("congestion credit", "watch zone", "watch-", "uncontested", "duration factor", "facility_offers", "credits.")
TRACES += ('value="credits"', "- credits", "/credits/", "request-inquiry", *LABELS)


def traces_in(office, user, path):
    response = office.client(user).get(path)
    assert response.status_code == 200, path
    return [word for word in TRACES if word in response.content.decode().lower()]


def test_nobody_sees_a_trace_until_it_is_turned_on(office):
    staff = "/?view=all /rules/ /registers/ /designations/ /public/ /days/templates/ /reports/caseload/ /api/schema/"
    paths = [(office.manager, path) for path in staff.split()]
    assert [(path, found) for user, path in paths if (found := traces_in(office, user, path))] == []
    for user, path in ((office.administrator, "/registers/charge_types/new/"), (office.manager, "/search/?q=factor")):
        assert traces_in(office, user, path) == []
    for path in ("/credits/", "/registers/duration_factors/", "/designations/publish/uncontested-export/"):
        assert office.client(office.manager).post(path).status_code == 404
    assert "Not read: competitors.csv" in office.upload(desk.folder()).problems[0]["message"]

    turn = {"feature": "credits", "way": "on", "reason": "We have such days."}
    assert "Review of congestion credits Off" in words(office.client(office.administrator).get("/rules/optional/"))
    assert Callers(office).administrator.post("features/", **turn)["is_on"]
    assert all(traces_in(office, user, path) for user, path in paths)
    assert office.client(office.administrator).post("/rules/optional/", turn | {"way": "off"}).status_code == 302
    assert traces_in(office, office.manager, "/") == []


def test_it_stays_on_once_used_and_takes_no_day_of_the_renewed_market(office):
    desk.screened(office)
    with pytest.raises(Refused, match="cannot be turned off"):
        optional.switch(office.administrator, "credits", "off", "No more.")
    (problem,) = office.upload(desk.folder() | {"day.toml": "dispatch_day = 2025-05-01"}).problems
    assert "only for trade days before 2025-05-01" in problem["message"]
    day = words(office.client(office.analyst).get(f"/days/{DAY}/"))
    assert "GAS" in day and not re.search("lacks|not clear|First notice by", day)
    assert "about to lapse" not in words(office.client(office.analyst).get("/"))
    assert "will lapse" not in words(office.client(office.analyst).get(office.upload(desk.folder()).get_absolute_url()))


@pytest.mark.database
def test_factors_and_history_arrive_later_and_the_case_follows(office):
    desk.turn_on(office)
    header, *rows = desk.folder()["intervals.csv"].splitlines(True)
    case = office.load(desk.folder(intervals=header + "".join(row for row in rows if str(DAY) in row)), "GAS")
    shown = words(office.client(office.analyst).get(case.get_absolute_url()))
    assert all(
        text in shown for text in ("No earlier day of this facility", "No duration factor", "Supply the missing")
    )
    desk.enter_factors(office)

    def load_earlier(day, *earlier):
        office.load(desk.folder(intervals=header + "".join(earlier)) | {"day.toml": f"dispatch_day = {day}"}, "GAS")
        return office.fresh(case).finding.charge_cents

    assert load_earlier("2024-06-11", *(row for row in rows if str(DAY) not in row)) == 15000_00
    # A day's own rows outrank those that a later day brought: the mean goes from $60 to $64, and the limit to $80.
    assert load_earlier("2024-06-10", "2024-06-10,12,1,GAS,50,50,40,0,,120,\n") == 14400_00
    rules.add_holiday(office.administrator, date(2024, 6, 7), "A storm")  # which leaves 14 business days
    office.work()
    assert office.fresh(case).finding.charge_cents == 18000_00
    rules.remove_holiday(office.administrator, date(2024, 6, 7))
    office.work()
    assert office.fresh(case).finding.charge_cents == 14400_00
    # They also outrank the history in the trade day's own upload.
    assert office.load(desk.folder(), "GAS").finding.charge_cents == 14400_00


def area_prices(counting_hours, days=30, every=1):
    """Northwest is $20 below the market price in so many real-time hours."""
    hours = [(DAY - timedelta(age), hour) for age in range(days) for hour in range(1, 25)]
    counting = range(0, counting_hours * every, every)
    rows = (
        f"{day},{run},{hour},Northwest,{20 if run == 'RTM' and at in counting else 20.01},40\n"
        for run in ("PD", "RTM")
        for at, (day, hour) in enumerate(hours)
    )
    return "dispatch_day,market,hour,area,nodal_price,market_price\n" + "".join(rows)


def reviewed(office, kind, name, **files):
    office.load(desk.folder(**files), "GAS")
    return kind.review(name, clock.now())


def test_a_watch_zone_is_proposed_published_applied_and_revoked(office):
    desk.screened(office)
    desk.enter(office, registers.FACILITY_ZONES, "facility,area\nGAS,Northwest\n")
    office.at(DAY + timedelta(1))
    assert reviewed(office, INJECTIONS, "Northwest", area_prices=area_prices(287)).is_met is None
    assert reviewed(office, INJECTIONS, "Northwest", area_prices=area_prices(287, 180)).is_met is False
    assert reviewed(office, INJECTIONS, "Northwest", area_prices=area_prices(288)).proposal == "designate"
    assert WITHDRAWALS.review("Northwest", clock.now()).proposal is None
    assert "Proposed: designate" in words(office.client(office.manager).get("/credits/"))
    assert "at least 40% of the hours" in words(office.client(office.manager).get("/credits/zones/Northwest/"))
    deciding.decide(office.manager, INJECTIONS, "Northwest", "designate")
    assert "Northwest Designated" in words(Client().get("/public/designations/watch-injections/", follow=True))
    assert (
        reviewed(office, INJECTIONS, "Northwest", area_prices=area_prices(432, 180, every=5)).proposal is None
    )  # 20% of 90 days
    assert reviewed(office, INJECTIONS, "Northwest", area_prices=area_prices(431, 180, every=5)).proposal == "remove"

    later = DAY + timedelta(2)
    office.at(date(2024, 8, 1))
    off = {
        "day.toml": f"dispatch_day = {later}",
        "intervals.csv": HEADER + "".join(f"{later},{hour},GAS,60,0,40,700\n" for hour in range(1, 5)),
        "facility_offers.csv": "hour,facility,price,quantity_mw\n"
        + "".join(f"{hour},GAS,-100,100\n" for hour in range(1, 5)),
    }
    office.load(desk.folder() | off, "GAS")
    case = Case.objects.get(day=later)
    assert "No replacement price" in words(office.client(office.analyst).get(case.get_absolute_url()))
    office.act(office.analyst, case, "replacement-price", price="10", source="Gas index.")
    case = desk.issued(office, case, "possible-recalculation", history_confirmed=True)
    assert case.amount_cents == 48 * 60 * 110_00 // 12
    assert "constrained off persistently" in words(case.first_notice.html.read().decode())


@pytest.mark.parametrize(
    "days, own_mw, placed, is_met",
    [(90, 90, "THEIRS", True), (90, 89.999, "Theirs", False), (89, 90, "THEIRS", None), (90, 89.999, "OTHER", None)],
)
def test_an_intertie_is_uncontested_if_one_participant_has_nine_tenths(office, days, own_mw, placed, is_met):
    """An export that the register does not place may be at this intertie."""
    desk.screened(office)
    places = f"facility,area,intertie\nOURS,West,Michigan\n{placed},West,Michigan\n"
    desk.enter(office, registers.FACILITY_ZONES, places)
    office.at(DAY + timedelta(1))
    facilities = desk.folder()["facilities.csv"] + "OURS,Birch Power,export,,\nTHEIRS,Cedar Trading,export,,\n"
    exports = (("OURS", own_mw), ("THEIRS", 10))
    rows = (f"{DAY - timedelta(age)},1,{name},{mw},{mw},40,0\n" for age in range(days) for name, mw in exports)
    review = reviewed(office, UNCONTESTED, "Michigan", facilities=facilities, intervals=HEADER + "".join(rows))
    assert review.is_met is is_met and "Birch" not in review.finding
    deciding.decide(office.manager, UNCONTESTED, "Michigan", "designate", grounds="Access is limited.")
    flags = zones.Placed(DAY + timedelta(2)).flags({"facility": "OURS", "kind": "export"})
    assert flags == {"watch_zone": False, "uncontested": True}


@pytest.mark.database
def test_a_change_to_its_registers_leaves_the_renewed_markets_days_alone(office):
    desk.screened(office)
    office.load()
    row = {"facility": "GAS", "area": "Northwest"}
    assert [day.date for day in changes.plan(registers.FACILITY_ZONES, [row]).days()] == [DAY]

from datetime import date, timedelta

import pytest

from network import importing, registers
from network.registers import BRANCHES, OPTIONS
from tests.api.callers import Callers
from tests.core.matpower import CASE
from tests.correspondence.desk import page
from tests.network import desk
from tests.office import file, refusal, words

MAY, JUNE, JULY = (date(2026, month, 1) for month in (5, 6, 7))
OF_CASE = {"1_2_2": 100, "1_2_3": 100, "2_3_1": None, "3_1_1": 80}
UPRATED = CASE.replace("\t80", "\t85").replace("\t115\t0\t0\t0\t1", "\t115\t0\t0\t0\t0")


def limits(day):
    return {row["branch"]: row["limit_mw"] for row in BRANCHES.on(day)}


def started(office, text, starts):
    return importing.start(office.analyst, ("case.m", text.encode()), starts)


@pytest.mark.database
def test_a_case_is_previewed_and_then_replaces_the_network_from_its_date(office):
    desk.system(office)
    desk.imported(office, OPTIONS, "starts,reference_bus,gap\n,TOWN,0.01\n2026-07-01,NORTH,0.02\n")
    desk.imported(office, registers.CONTINGENCIES, "contingency,branch\nStorm,L2\n")
    analyst = office.client(office.analyst)
    bad = analyst.post(
        "/registers/network/import/", {"file": file("case.m", CASE.replace("1.05", "x")), "starts": JUNE}
    )
    assert "case.m: line 16: ratio 'x' is not a number" in words(bad)
    url = analyst.post("/registers/network/import/", {"file": file("case.m", CASE), "starts": JUNE}).url
    shown = page(office, office.analyst, url)
    assert "4 added, 0 changed, 2 removed" in shown and "out of service" in shown
    assert "“Contingencies” for L2 are left out" in shown and "'TOWN' is not a bus" in shown
    assert limits(JUNE) == {"L1": 100, "L2": 100}
    assert "Read it again" in words(analyst.post(url, {"seen": 0}))
    assert "3 buses and 4 branches" in words(analyst.post(url, {"seen": importing.version()}, follow=True))
    assert (limits(JUNE - timedelta(1)), limits(JUNE)) == ({"L1": 100, "L2": 100}, OF_CASE)
    options = [(row["reference_bus"], row["gap"]) for day in (MAY, JUNE, JULY) for row in OPTIONS.on(day)]
    assert options == [("TOWN", 0.01), ("2", 0.01), ("2", 0.02)]
    assert "imported already" in words(analyst.post(url, {"seen": importing.version()}))
    assert "changes nothing" in refusal(importing.confirm, office.analyst, started(office, CASE, JULY))


def test_each_import_holds_from_its_date_on_whatever_came_before(office):
    uprated = {"1_2_2": 100, "2_3_1": None, "3_1_1": 85}
    for text, starts, expected in (
        (CASE, MAY, [OF_CASE, OF_CASE, OF_CASE]),
        (UPRATED, JUNE, [OF_CASE, uprated, uprated]),
        (CASE, JULY, [OF_CASE, uprated, OF_CASE]),
        (UPRATED, JULY, [OF_CASE, uprated, uprated]),
        (CASE, JUNE, [OF_CASE, OF_CASE, OF_CASE]),
        (UPRATED, MAY, [uprated, uprated, uprated]),
    ):
        made = importing.confirm(office.analyst, started(office, text, starts))
        assert [limits(day) for day in (MAY, JUNE, JULY)] == expected
    assert made.cautions == ["This removes 2 registered rows dated after 1 May 2026."]


def test_the_api_imports_a_case(office):
    api = Callers(office).analyst
    checked = api.post("network/imports/", 201, file=[file("c.m", CASE)], starts=str(JUNE), emergency_rating="rate_b")
    assert (checked["buses"], checked["added"], checked["reference_bus"]) == (3, 4, "2")
    assert api.get(f"network/{JUNE}/")["branches"] == 0
    done = api.post(f"network/imports/{checked['id']}/confirm/", seen=checked["version"])
    assert (done["branches"], done["rows"]["simulator"], done["faults"]) == (4, 1, [])
    assert BRANCHES.on(JUNE)[0]["emergency_limit_mw"] == 110

"""The generator output and capability reports."""

from datetime import date

import pytest

from mpm_core.dayfolder import BadInput
from mpm_core.dayfolder.ieso import generator_reports
from tests.core.folders import shared
from tests.core.generators import daily, monthly

DAY = date(2026, 6, 30)
FLEET = {
    "MILL-G1": ("GAS", {"Output": [40, None, -1], "Capability": [90, 90, 80]}),
    "HIGH RIDGE": ("WIND", {"Output": [11], "Forecast": [12], "Available Capacity": [60]}),
}
EXPECTED = {
    **{("MILL-G1", hour, "output"): mw for hour, mw in ((1, 40), (3, -1))},
    **{("MILL-G1", hour, "capability"): mw for hour, mw in ((1, 90), (2, 90), (3, 80))},
    **{("HIGH RIDGE", 1, what): mw for what, mw in (("output", 11), ("forecast", 12), ("capability", 60))},
}


def values(data):
    rows = generator_reports.read("report", data).values.to_pylist()
    return {(row["generator"], row["hour"], row["measurement"]): row["quantity_kw"] / 1000 for row in rows}


@pytest.mark.parametrize(
    "data",
    [
        daily(DAY, FLEET).encode(),
        daily(DAY, FLEET).encode("utf-8-sig"),
        daily(DAY, FLEET).encode("utf-16"),
        monthly(DAY, FLEET).encode(),
        monthly(DAY, FLEET).replace(",", ";").replace("2026-06-30", "6/30/2026").encode("utf-16"),
        monthly(DAY, FLEET).split("\n", 3)[3].title().encode(),
    ],
    ids=["daily", "marked", "wide", "monthly", "spreadsheet", "untitled"],
)
def test_both_reports_give_the_same_values_and_a_blank_gives_none(data):
    assert values(data) == EXPECTED


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        (daily(DAY, FLEET).replace(">80<", ">eighty<"), "MILL-G1, capability, hour 3: EnergyMW 'eighty'"),
        (daily(DAY, FLEET).replace("<Hour>3<", "<Hour>1<"), "gives MILL-G1 two values of output in hour 1"),
        (daily(DAY, FLEET)[:-40], "is not well-formed"),
        ("<!DOCTYPE html><html><body>", "is the page that a browser makes"),
        ("<Document><DocBody/></Document>", "is not a generator output and capability report"),
        ("Delivery Hour,Pricing Location,LMP\n1,A,2\n", "is not a generator output and capability report"),
        (monthly(DAY, FLEET).replace(",80,", ",-80,"), "row 6, column hour_3: is negative"),
        (monthly(DAY, FLEET)[:-12], "row 9: needs 28 cells"),
        (daily(DAY, {}), "has no values"),
    ],
    ids=range(9),
)
def test_a_bad_report_is_refused_by_its_place(text, complaint):
    with pytest.raises(BadInput, match=complaint):
        values(text.encode())


@pytest.mark.outside_data
def test_the_real_reports_are_read():
    day = values(shared("ieso-samples/PUB_GenOutputCapability.xml").read_bytes())
    assert len({name for name, _, _ in day}) == 180
    assert sum(what == "output" for _, _, what in day) == 180 * 23 - 58
    assert (day["BRUCEA-G1", 1, "output"], day["ADELAIDE", 1, "capability"]) == (806, 60)
    month = values(shared("ieso-samples/PUB_GenOutputCapabilityMonth_202609.csv").read_bytes())
    assert [month["ADELAIDE", 1, what] for what in ("capability", "forecast", "output")] == [60, 29, 30]
    assert month["DARLINGTON-G1", 24, "output"] == 829

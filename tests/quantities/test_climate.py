"""Environment Canada's hourly files."""

from datetime import date

import pytest

from referencequantities import climate, hourly, layouts
from tests.core.folders import shared
from tests.office import refusal

HEADER = (
    "Longitude (x),Station Name,Climate ID,Date/Time (LST),Year,Month,Day,Time (LST),Temp (°C),Rel Hum (%),Weather\n"
)
FILE = HEADER + (
    "-79.5,Hilltop,1,2026-06-30 00:00,2026,06,30,00:00,18.5,70,Fog\n"
    "-79.5,Hilltop,1,2026-06-30 01:00,2026,06,30,01:00\n"
    "-79.5,Hilltop,1,2026-06-30 23:00,2026,06,30,23:00,-0.5,,Fog\n"
)


def read(data):
    tables, doubts = climate.read("weather.csv", data, climate.header_of("weather.csv", data))
    rows = tables[layouts.TEMPERATURES].to_pylist()
    return [(row["dispatch_day"].day, row["hour"], row["centidegrees"]) for row in rows], " ".join(doubts)


@pytest.mark.parametrize(
    ("text", "hours", "doubt"),
    [
        (FILE, [(30, 1), (30, 24)], ""),
        (FILE.replace(" (LST)", "").replace("2026-06-30 ", "6/7/2026 "), [(30, 1), (30, 24)], ""),
        (FILE.replace("Year", "Other"), [(30, 1), (30, 24)], ""),
        (FILE.replace("-79.5", "-94.4"), [(30, 2), (1, 1)], "read as Central Standard Time"),
        (FILE.replace("-79.5", ""), [(30, 1), (30, 24)], "read as Eastern Standard Time"),
        (FILE.replace("LST", "UTC").replace("-79.5", "-123"), [(29, 20), (30, 19)], ""),
    ],
    ids=["eastern", "resaved", "no parts", "central", "unplaced", "utc"],
)
def test_a_reading_goes_to_the_market_hour_that_begins_then(text, hours, doubt):
    found, doubts = read(text.encode("utf-8-sig"))
    assert found == [(*hours[0], 1850), (*hours[1], -50)]
    assert doubt in doubts and bool(doubt) == bool(doubts)


def test_a_file_gives_temperatures_and_humidity_or_nothing(office):
    def take(text):
        return hourly.import_values(office.analyst, layouts.TEMPERATURES, ("weather.csv", text.encode()))

    day = date(2026, 6, 30)
    assert "row 2: HILLTOP lies outside Ontario" in refusal(take, FILE.replace("-79.5", "-123"))
    assert "row 4: 2026-06-31 is not a day" in refusal(take, FILE.replace("30,23:00", "31,23:00"))
    assert "row 4: 23:30 is not on the hour" in refusal(take, FILE.replace(",23:00", ",23:30"))
    assert hourly.values_on(layouts.TEMPERATURES, day) == {}
    assert "No registered curve uses the station HILLTOP" in take(FILE).summary
    assert hourly.values_on(layouts.TEMPERATURES, day) == {("HILLTOP", 1, None): 1850, ("HILLTOP", 24, None): -50}
    assert hourly.values_on(layouts.MEASUREMENTS, day) == {("HILLTOP", 1, None, "humidity"): 70_000}


@pytest.mark.outside_data
@pytest.mark.parametrize(
    ("name", "count", "first"),
    [("6158731_01-2019", 744, 450), ("6156177_12-2015", 130, 30), ("6158355_05-2026", 6, 710)],
)
def test_each_vintage_of_the_real_files_is_read(name, count, first):
    found, doubts = read(shared(f"ieso-samples/en_climate_hourly_ON_{name}_P1H.csv").read_bytes())
    assert (len(found), found[0], doubts) == (count, (1, 1, first), "")

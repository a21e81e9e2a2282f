"""Whoever makes an entry is shown each effect that it would have."""

from datetime import date

import pytest

from market.registry import changes
from referencequantities import hourly, layouts, previews, proposals
from referencequantities.registers import OWN_QUANTITIES
from tests.days import DAY
from tests.office import refusal
from tests.quantities import desk
from tests.quantities.desk import PLAIN
from tests.replay import built_once

BY_HOUR = "resource,product,hour,quantity_mw\n"
LEVELS = "resource,product,hour,price,quantity_mw\n"


@pytest.fixture(autouse=True)
@built_once
def _resources(office):
    desk.resources(office)


def previewed(office, text, starts=DAY, kind="quantity"):
    return previews.of_proposal(proposals.start_from_file(office.analyst, kind, ("v.csv", text.encode()), starts))


def test_a_version_for_both_markets_shows_what_it_replaces_in_each(office):
    desk.register(office, "resource,product,market,quantity_mw\nHYDRO,ENERGY,DAM,90\nHYDRO,ENERGY,RTM,60\n")
    made = previewed(office, PLAIN + "HYDRO,ENERGY,80\n")
    replaced = {change.term.market: change.before.rows[0]["quantity_kw"] for change in made.changes}
    assert (len(made.new), replaced) == (1, {"DAM": 90_000, "RTM": 60_000})


def test_a_derate_that_raises_an_hour_has_a_caution(office):
    desk.register(office, BY_HOUR + "HYDRO,ENERGY,,100\nHYDRO,ENERGY,18,60\n")
    assert previewed(office, PLAIN + "HYDRO,ENERGY,80\n").changes[0].cautions == [
        "The values now differ by hour. These do not, and replace them all.",
        "It lowers some hours but raises others, such as hour 18 in January, from 60 MW to 80 MW.",
    ]
    for others in (80, 110):  # all that move go the same way
        assert previewed(office, f"{BY_HOUR}HYDRO,ENERGY,,{others}\nHYDRO,ENERGY,18,60\n").cautioned == 0


def test_one_level_curve_in_place_of_hourly_ones_has_a_caution(office):
    desk.register(office, LEVELS + "HYDRO,ENERGY,,40,150\nHYDRO,ENERGY,18,400,150\n", kind="level")
    (change,) = previewed(office, LEVELS + "HYDRO,ENERGY,,41,150\n", kind="level").changes
    assert change.cautions == ["The values now differ by hour. These do not, and replace them all."]


def test_a_start_in_a_distant_year_has_a_caution(office):
    cautioned = [previewed(office, PLAIN + "HYDRO,ENERGY,80\n", date(year, 7, 1)).cautioned for year in (2027, 2062)]
    assert cautioned == [0, 1]


def test_a_row_that_only_repeated_the_register_does_not_undo_a_later_correction(office):
    desk.register(office)
    waiting = desk.proposed(office, PLAIN + "HYDRO,ENERGY,90\nSECRET-GT,ENERGY,70\n")
    desk.register(office, PLAIN + "HYDRO,ENERGY,75\n")
    proposals.register(office.approver, waiting)
    assert (desk.megawatts(18), [version.resource for version in waiting.versions.all()]) == ([75], ["SECRET-GT"])


@pytest.mark.parametrize(
    ("layout", "header", "values"),
    [
        (layouts.TEMPERATURES, "station,dispatch_day,hour,temperature_c", "ENERGY,,0,90\nHYDRO,ENERGY,,9,80"),
        (layouts.SERIES, "resource,dispatch_day,hour,quantity_mw", "ENERGY,series,,"),
    ],
)
def test_an_import_asks_before_its_blanks_remove_values(office, layout, header, values):
    def hours(*cells):
        rows = "".join(f"HYDRO,{DAY},{hour},{cell}\n" for hour, cell in enumerate(cells, 18))
        return "h.csv", f"{header}\n{rows}".encode()

    desk.register(office, f"resource,product,method,temperature_c,quantity_mw\nHYDRO,{values}\n")
    hourly.import_values(office.analyst, layout, hours(5, 5, ""), is_right=False)
    hourly.import_values(office.analyst, layout, hours(6, 5, "", ""), is_right=False)  # these blanks remove nothing
    said = "Blank cells remove 1 held value, starting with HYDRO in hour 19 of 30 June 2026."
    assert refusal(hourly.import_values, office.analyst, layout, hours(6, "", ""), is_right=False) == said
    assert desk.megawatts(19) != [None]
    assert hourly.import_values(office.analyst, layout, hours(6, "", "")).summary.endswith(said)
    assert desk.megawatts(19) == [None]


def test_a_statement_for_a_period_says_that_the_general_one_does_not_come_back(office):
    june = {"starts": date(2026, 6, 1), "ends": date(2026, 6, 5), "net_of_outages": True}
    resumed = {"starts": date(2026, 6, 6), "net_of_outages": False}
    assert changes.plan(OWN_QUANTITIES, [june]).cautions() == []
    changes.save(office.analyst, OWN_QUANTITIES, [{"net_of_outages": False}])
    assert changes.plan(OWN_QUANTITIES, [june]).cautions() == [
        "The earlier statement does not come back after 5 June 2026. If it still holds, add it again from 6 June 2026."
    ]
    assert changes.plan(OWN_QUANTITIES, [june, resumed]).cautions() == []

import csv
import io
from datetime import timedelta
from html import escape

import numpy as np
import pytest

from cases.models import Assessment
from investigation import digesting, grids, heatmaps
from investigation.history import History
from investigation.models import DayDigest, ResourceDay
from mpm_core.dayfolder.tables.columns import MISSING
from records import jobs
from tests import days, scenes
from tests.api.callers import Caller, places
from tests.days import DAY
from tests.investigation.scenes import HOLE, QUIET, history
from tests.office import queries_of, words


def picked(row, *names):
    return tuple(row[name] for name in names)


def test_grids_survive_packing_and_a_missing_day_is_unknown():
    day = np.random.default_rng(1).integers(-(10**12), 10**12, grids.SHAPE)
    day[0, 1, 2, 3] = MISSING
    both = np.stack(grids.unpack([None, memoryview(grids.pack(grids.Grids(*day)))]))
    assert (both[:, :, :, 0] == MISSING).all()
    assert (both[:, :, :, 1] == day).all()


@pytest.mark.database
def test_a_history_covers_days_with_no_finding_and_keeps_the_unknown_apart(office):
    case, api = history(office), Caller(office.auditor)
    found = api.get("resources/HYDRO/")
    assert picked(found, "market", "product") == ("DAM", "ENERGY")
    assert [day["day"] for day in found["days"]] == [str(DAY - timedelta(back)) for back in reversed(range(90))]
    figures = ("state", "short_hours", "short_mwh", "peak_short_mw", "peak_lmp", "tested_hours", "failed_hours")
    assert [picked(day, *figures, "outage_hours") for day in found["days"][-3:]] == [
        ("known", [9, 11, 12, 13], "12", "6", "60.00", [11], [], [3, 4]),
        ("not_loaded", [], None, None, None, [], [], []),
        ("known", [18, 19], "30", "15", "200.00", [18, 19], [18, 19], []),  # a pending ticket is no outage
    ]
    assert {name: tuple(hours.values()) for name, hours in found["comparison"].items()} == {
        "constrained": (4, 4, "33", "8.25", "9.17", "112.50"),  # of 360 MWh; one hour was below the price floor
        "other": (3, 1, "3", "1.00", "1.50", "16.00"),  # of 200 MWh; offering more makes up for nothing
        "unknown": (1, 1, "6", "6.00", "6.67", None),  # it has no price
    }
    assert [ticket["ticket"] for ticket in found["tickets"]] == ["T-FAR-OFF", "T-PENDING", "T-DERATE"]
    assert [picked(area, "label", "days") for area in found["areas"]] == [("Far North NCA", 2)]
    assert [picked(one, "id", "amount") for one in found["cases"]] == [(case.pk, "8550.00")]

    real_time = api.get(f"resources/HYDRO/days/{QUIET}/", market="RTM")["hours"]
    assert [picked(hour, "offered_mw", "lmp") for hour in real_time[7:10]] == [
        (None, None),
        ("90", "30.00"),
        ("90", None),
    ]
    hours = api.get(f"resources/HYDRO/days/{QUIET}/")["hours"]
    assert picked(hours[2], "reference_mw", "unavailable_mw", "tickets") == ("20", "70", ["T-DERATE"])
    assert [picked(hour, "condition", "outcome") for hour in hours[9:13]] == [
        *((None, "unconstrained"), ("NCA:Far North", "passed"), (None, "unknown"), ("NCA:Far North", "not_tested")),
    ]
    # It offered nothing in an hour for which others did, which is known, and is zero.
    assert api.get(f"resources/SECRET-GT/days/{QUIET}/")["hours"][8]["shortfall_mw"] == "100"

    first, second = api.get(f"resources/HYDRO/days/{DAY}/")["hours"][17:19]
    assert [tuple(step.values()) for step in first["offer"]] == [("0", "40", "20.00"), ("40", "75", "30.00")]
    assert [tuple(hour["level"][0].values()) for hour in (first, second)] == [
        ("0", "150", "25.00"),
        ("0", "120", "44.00"),
    ]

    rows = list(csv.DictReader(io.StringIO(api.get("resources/HYDRO/hours.csv").decode("utf-8-sig"))))
    assert len(rows) == 90 * 24
    assert picked(rows[-7], "hour", "shortfall_mw", "lmp", "condition") == ("18", "15", "180.00", "BCA")
    assert picked(rows[-31], "dispatch_day", "offered_mw", "shortfall_mw") == (str(HOLE), "", "")
    assert places(api.get("resources/HYDRO/", 400, to="soon")) == ["to"]


def test_the_heat_map_puts_each_hour_in_its_band(office):
    history(office)
    drawn = heatmaps.shortfall_map(History("HYDRO", [QUIET, HOLE, DAY], []), {})
    paths = {layer.label: layer.path for layer in drawn.layers}
    assert paths["Up to 2% short"] == "M0 110h12V121h-12z"  # HE 11 of the first day
    assert paths["10–25%"] == "M24 187h12V209h-12z"  # HE 18 and 19 of the third
    assert paths["Failed the conduct test"] == f"M30 192.5{heatmaps.FAILED}M30 203.5{heatmaps.FAILED}"
    assert not any("M12 " in path for path in paths.values())


def test_the_pages_show_it_and_move_through_time(office):
    case, client = history(office), office.client(office.analyst)
    page = client.get("/resources/HYDRO/")
    for said in (
        "Constrained hours 4 4 8.25 MW 9.17% $112.50",
        "29 Jun 2026 (not loaded)",
        case.reference,
        "T-PENDING",
    ):
        assert said in words(page)
    assert 'href="?to=2026-04-01"' in page.text
    assert "2 January 2026 to 1 April 2026" in words(client.get("/resources/HYDRO/?to=2026-04-01"))
    wrong = client.get("/resources/HYDRO/?to=2026-02-30&market=XYZ")
    assert "Enter a valid date" in words(wrong)
    assert 'value="2026-02-30"' in wrong.text

    day = words(client.get(f"/resources/HYDRO/days/{DAY}/?hour=19"))
    for said in ("HE 19: offer curve", "Reference level 0 120 44.00", "HE 17 unknown 90 unknown unknown"):
        assert said in day
    why = f"/days/{DAY}/explain/?resource=HYDRO&hour=19&market=DAM&product=ENERGY"
    assert escape(why) in client.get(f"/resources/HYDRO/days/{DAY}/").text
    assert client.get(why).status_code == 200
    assert "Not loaded, so what it offered is unknown" in words(client.get(f"/resources/HYDRO/days/{HOLE}/"))
    assert "less than or equal to 24" in words(client.get(f"/resources/HYDRO/days/{DAY}/?hour=25"))
    assert 'href="/resources/A%252F..%252FB/"' in client.get("/resources/").text
    assert "Elm Group" in words(client.get("/resources/A%252F..%252FB/"))
    assert {client.get(f"/resources/{name}/").status_code for name in ("NOBODY", "%00", "x" * 300)} == {404}
    for when in ("1000-01-01", "2999-12-31"):
        assert client.get(f"/resources/HYDRO/days/{when}/").status_code == 200


@pytest.mark.database
def test_days_that_were_assessed_earlier_are_caught_up_and_the_page_asks_no_more_for_them(office):
    history(office)
    client = office.client(office.analyst)

    def held():
        return [(row.resource, row.day, row.areas, bytes(row.grids)) for row in ResourceDay.objects.all()]

    as_assessed, queries = held(), queries_of(lambda: client.get("/resources/HYDRO/"))
    for model in (DayDigest, ResourceDay):
        model.objects.filter(day=QUIET).delete()
    assert "28 Jun 2026 (being worked out)" in words(client.get("/resources/HYDRO/"))
    assert queries_of(lambda: client.get("/resources/HYDRO/")) == queries
    digesting.queue_undigested()
    digesting.queue_undigested()
    assert jobs.pending(digesting.digest).count() == 1
    office.work()
    assert held() == as_assessed

    older = Assessment.objects.filter(day=QUIET).first()  # from before the tickets
    digesting.save(older, older.assembled_day(), {"physical": []})
    assert (held(), list(digesting.undigested())) == (as_assessed, [])


def test_a_day_with_no_record_of_its_conditions_does_not_pass_for_unconstrained(office):
    office.load(
        days.offering(
            90,
            80,
            prices="market,hour,location,product,lmp\nDAM,18,NODE,ENERGY,60\nDAM,19,NODE,ENERGY,60\n",
            simulated_prices=None,
        )
    )
    comparison = History("HYDRO", [DAY], []).comparison()
    assert (comparison.other.hours, comparison.unknown.hours) == (0, 2)


def test_a_grant_is_listed_and_lowers_the_reference_quantity(office):
    case = scenes.noticed(office)
    office.represent(case, office.request(case, 85_000))
    office.decide(office.waived(case))
    found = Caller(office.analyst).get("resources/HYDRO/")
    assert (found["requests"][0]["decision"]["value"], found["days"][-1]["short_mwh"]) == ("85", "20")
    assert "Granted 85 MW" in words(office.client(office.analyst).get("/resources/HYDRO/"))

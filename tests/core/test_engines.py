"""The engine seam, with the hourly engine and a toy that links hours."""

from dataclasses import replace
from decimal import Decimal

import pyarrow as pa
import pytest

from mpm_core.assessment import assess, with_simulated_prices
from mpm_core.assessment.caveats import engine_of
from mpm_core.dayfolder import BadInput, read_files, write_csv
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.curves import Curve, Step
from mpm_core.engines import runs
from mpm_core.engines.engine import Engine, Focus, Scenario
from mpm_core.rulebook.rules import standard_rulebook
from mpm_core.simulation import engines_for
from mpm_core.simulation.hourly import HourlyEngine
from tests import days
from tests.core.folders import day_of, example


def two_hours(**replaced):
    """`days.networked`, with hour 19 just like hour 18."""
    files = days.networked()
    for name in ("offers.csv", "prices.csv", "conditions.csv", "demand.csv"):
        files[name] += files[name].partition("\n")[2].replace("DAM,18", "DAM,19")
    return day_of(files | {f"{name}.csv": text for name, text in replaced.items()})


class Reservoir(Engine):
    """Every hour's price is $300 less a dollar for each MW that HYDRO offers in the whole day."""

    identity = runs.Identity("reservoir", "1")
    tables = (layout.OFFERS,)

    def __init__(self, day):
        super().__init__(day, standard_rulebook())
        self.cleared = []

    def clear(self, scenario):
        self.cleared.append(scenario)
        offered_kw = {
            row["hour"]: row["quantity_kw"] for row in self.day.rows(layout.OFFERS) if row["resource"] == "HYDRO"
        }
        offered_kw |= {curve.key["hour"]: curve.steps[-1].to_kw for curve in scenario.changed}
        price = {"location": "HUB", "product": "ENERGY", "lmp_cents": 30_000 - sum(offered_kw.values()) // 10}
        rows = [{"market": scenario.market, "hour": hour, **price} for hour in offered_kw]
        return runs.Run(self.identity, pa.Table.from_pylist(rows, runs.PRICES.schema))


class Memory(dict):
    put = dict.__setitem__


def lines_with(engine, day, store=None):
    filled = with_simulated_prices(day, store=store, engines=dict.fromkeys(layout.MARKETS, engine))
    (finding,) = assess(filled, simulate=False).physical
    return [(line.hour, line.as_offered, line.reference, line.engine) for line in finding.lines]


def test_an_engine_that_links_hours_gets_one_run_with_every_hour_changed():
    engine = Reservoir(day := two_hours())
    assert lines_with(engine, day) == [(18, 200, 120, "reservoir"), (19, 200, 120, "reservoir")]
    as_offered, reference = engine.cleared
    assert (as_offered, reference.start) == (Scenario("DAM"), engine.clear(as_offered))
    assert ([curve.key["hour"] for curve in reference.changed], reference.focus) == ([18, 19], None)


def test_an_hour_with_imported_prices_is_still_changed_in_a_linked_run():
    day = two_hours(simulated_prices=days.simulated((180, 70)))
    assert lines_with(Reservoir(day), day) == [(18, 180, 70, "imported"), (19, 200, 120, "reservoir")]


def test_a_curve_that_is_missing_in_one_hour_leaves_a_linked_run_without_any_price():
    day = two_hours(reference_levels="hour,resource,product,price,quantity_mw\n18,HYDRO,ENERGY,40,150\n")
    assert lines_with(Reservoir(day), day) == [(18, None, None, None), (19, None, None, None)]
    hourly = engines_for(day)["DAM"]
    assert lines_with(hourly, day) == [(18, 200, 40, "built-in"), (19, None, None, None)]


def test_the_hourly_engine_clears_only_the_periods_that_lack_a_price():
    day, store = two_hours(simulated_prices=days.simulated((180, 70))), Memory()
    with_simulated_prices(day, store=store)
    assert [set(run.prices["hour"].to_pylist()) for run in store.values()] == [{19}, {19}]


def test_a_run_has_schedules_and_its_engines_identity():
    run = engines_for(day_of(days.networked()))["DAM"].run(Scenario("DAM"))
    scheduled = {row["resource"]: row["scheduled_kw"] for row in run.schedules.to_pylist()}
    assert scheduled == {"BASE": 100_000, "HYDRO": 50_000, "PEAKER": 20_000}
    assert run.engine.label == "built-in"


def test_a_traders_schedule_names_its_participant_zone_and_direction():
    day = day_of(example("simulator/withholding-intertie"))
    columns = ["participant", "resource", "zone", "direction"]
    scheduled = engines_for(day)["DAM"].run(Scenario("DAM")).schedules.select(columns).to_pylist()
    traders = [row for row in scheduled if row["zone"]]
    assert traders
    assert all(row in day.table(layout.INTERTIE_OFFERS).select(columns).to_pylist() for row in traders)


def test_a_stored_run_is_not_solved_again():
    day, store = two_hours(), Memory()
    first, second = Reservoir(day), Reservoir(day)
    assert lines_with(first, day, store) == lines_with(second, day, store)
    assert (len(first.cleared), second.cleared) == (2, [])


def test_the_key_changes_with_every_input_and_with_nothing_else():
    day, rulebook, scenario = two_hours(), standard_rulebook(), Scenario("DAM")
    curve = Curve({"market": "DAM", "hour": 18, "resource": "HYDRO", "product": "ENERGY"}, [Step(0, 9, 30)], 30)
    engine, upgraded = HourlyEngine(day, rulebook), HourlyEngine(day, rulebook)
    upgraded.identity = replace(engine.identity, version="later")

    def under(key):
        return HourlyEngine(day, rulebook.amended([replace(rulebook.on(day.dispatch_day)[key], value=Decimal(7))]))

    engines = [
        engine,
        upgraded,
        under("simulator.energy_cap"),
        HourlyEngine(day.overlaid(layout.DEMAND, [{"location": "HUB", "demand_kw": 1}]), rulebook),
        HourlyEngine(day.with_rows(layout.SIMULATOR, [{"imbalance_price_cents": 1}]), rulebook),
    ]
    scenarios = [
        Scenario("RTM"),
        Scenario("DAM", [curve]),
        Scenario("DAM", [curve._replace(steps=[Step(0, 9, 31)])]),
        Scenario("DAM", start=engine.run(scenario)),
        Scenario("DAM", focus=Focus(frozenset({(18, None)}), frozenset({"HUB"}), frozenset())),
        Scenario("DAM", focus=Focus(frozenset({(19, None)}), frozenset({"HUB"}), frozenset())),
    ]
    keys = [other.key_of(scenario) for other in engines] + [engine.key_of(other) for other in scenarios]
    assert len(set(keys)) == len(keys)
    unaffected = [under("physical.charge_factor"), HourlyEngine(day.with_rows(layout.PRICES, []), rulebook)]
    assert {other.key_of(scenario) for other in unaffected} == {keys[0]}


def test_an_engine_cannot_read_a_table_that_is_not_in_its_key():
    assert list(Reservoir(two_hours()).day.tables) == ["offers"]


@pytest.mark.parametrize(
    "labels, label",
    [(["imported"], "imported"), (["imported", "built-in"], "built-in"), (["imported", "reservoir"], "reservoir")],
)
def test_only_the_operators_own_label_passes_for_it(labels, label):
    assert engine_of({"engine": given} for given in labels) == label


def test_a_file_with_an_unlisted_label_is_refused():
    day = two_hours()
    filled = with_simulated_prices(day, engines={"DAM": Reservoir(day)})
    written = write_csv(layout.SIMULATED_PRICES, filled.table(layout.SIMULATED_PRICES))
    with pytest.raises(BadInput, match="column engine: 'reservoir' is not one of imported, built-in"):
        read_files([("simulated_prices.csv", written)], dispatch_day=day.dispatch_day)

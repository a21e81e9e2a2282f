"""`clear`: a whole day as the market would run it, with ex-ante mitigation in the day-ahead engine's first pass."""

from dataclasses import replace

import pyarrow as pa

from mpm_core import mitigation
from mpm_core.clearing.conditions import conditions_in
from mpm_core.clearing.result import ClearedDay
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.rule_values import rulebook_of
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.mitigation_files import AS_OFFERED_PRICES, MITIGATION_PRICES
from mpm_core.dayfolder.tables.offers_used import with_offers_used, without_mitigation
from mpm_core.engines.engine import Engine, Scenario
from mpm_core.engines.runs import Run
from mpm_core.mitigation import Conduct
from mpm_core.mitigation.impact import key_of_pair, key_of_test
from mpm_core.mitigation.simulating import simulate_pairs
from mpm_core.rulebook.rules import Rulebook
from mpm_core.simulation.dayahead.engine import DayAheadEngine
from mpm_core.simulation.hourly import HourlyEngine

__all__ = ["ClearedDay", "clear"]


def clear(day: Day, rulebook: Rulebook | None = None) -> ClearedDay:
    """Clears both markets. With reference levels it mitigates the submitted offers; without, it takes those used."""
    rulebook = rulebook or rulebook_of(day)
    has_levels = any(len(day.table(file)) for file in (layout.REFERENCE_LEVELS, layout.COMMITMENT_LEVELS))
    offered = without_mitigation(day) if has_levels else with_offers_used(day)
    day_ahead = DayAheadEngine(offered, rulebook)
    engines: dict[str, Engine] = {"DAM": day_ahead, "RTM": HourlyEngine(offered, rulebook)}

    first_pass = day_ahead.run(Scenario("DAM", first_pass_only=True))
    conditions = conditions_in(first_pass, day, day_ahead.system, rulebook.on(day.dispatch_day))
    screened = _with_screening_prices(day, first_pass).with_rows(layout.CONDITIONS, conditions)
    conduct = mitigation.assess_conduct(screened, rulebook)
    pairs, at_levels = _impact_prices(conduct, engines, first_pass)
    screened = screened.with_rows(MITIGATION_PRICES, pairs)
    result = mitigation.conclude(conduct, pairs)

    if changes := result.changes("DAM"):
        final = day_ahead.run(changes.applied_to(Scenario("DAM", start=first_pass)))
    else:
        final = day_ahead.run(Scenario("DAM")) if day_ahead.has_peaks else first_pass
    runs = {"DAM": final, "RTM": engines["RTM"].run(result.changes("RTM").applied_to(Scenario("RTM")))}
    return ClearedDay(result.laid_over(screened) if has_levels else screened, runs, result, [first_pass, *at_levels])


def _with_screening_prices(day: Day, first_pass: Run) -> Day:
    """Gives the day the first pass's prices, beside its own pre-dispatch prices, which screen real time."""
    pre_dispatch = Day(day.dispatch_day)
    for file in (layout.PRICES, AS_OFFERED_PRICES):
        pre_dispatch = pre_dispatch.overlaid(
            AS_OFFERED_PRICES, rows_with(day.table(file), "market", ["PD"]).to_pylist()
        )
    tables = [first_pass.prices.select(AS_OFFERED_PRICES.schema.names), pre_dispatch.table(AS_OFFERED_PRICES)]
    joined = pa.concat_tables(tables).unify_dictionaries().combine_chunks()
    return replace(day, tables={**day.tables, AS_OFFERED_PRICES.name: joined})


def _impact_prices(conduct: Conduct, engines: dict[str, Engine], first_pass: Run) -> tuple[list[Row], list[Run]]:
    """Runs the first pass again at reference levels, and gives the pairs of prices and any such run.

    For real time, prices that the day holds come first.
    """
    real_time = [row for row in conduct.day.rows(MITIGATION_PRICES) if row["market"] == "RTM"]
    lacking = {key_of_test(test) for test in conduct.failures} - set(map(key_of_pair, real_time))
    pairs = real_time + simulate_pairs(conduct, [key for key in lacking if key[0] == "RTM"], engines, None)
    if not any(key[0] == "DAM" for key in lacking):
        return pairs, []
    at_levels = mitigation.reference_offers(conduct, "DAM")
    reference = engines["DAM"].run(at_levels.applied_to(Scenario("DAM", start=first_pass, first_pass_only=True)))
    return pairs + mitigation.pairs_from_runs(conduct, "DAM", first_pass, reference), [reference]

"""The equations of one set of costs (detailed design 3.13.1.2)."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from mpm_core.levels.costs import CostSet, Prices
from mpm_core.levels.figures import Figure, Step, Term, cost_up_to, lacking, total
from mpm_core.rulebook.amounts import format_dollars, format_number

MAINTENANCE = "Operation and maintenance"


def fuel_cost(costs: CostSet, prices: Prices) -> Term:
    """Per GJ. It is not a level, so it is not rounded."""
    if (price := prices.of_fuel(costs)) is None:
        return Term("Fuel", "", None, (f"No price of {costs.fuel_index}",))
    adder, factor = costs.service_adder, costs.performance_factor
    arithmetic = f"({format_dollars(price)} + {format_dollars(adder)}) × {format_number(factor)}"
    return Term("Fuel", arithmetic, (price + adder) * factor)


def _burning(
    costs: CostSet, prices: Prices, heat: Decimal, unit: str, compressor_percent: Decimal = Decimal()
) -> list[Term]:
    """The fuel, and the emissions. A compressor's fuel is paid for, but the unit does not emit it."""
    if not heat:
        return []
    burnt, fuel = f"{format_number(heat)} {unit}", fuel_cost(costs, prices)
    if fuel.amount is not None:
        more = 1 + compressor_percent.scaleb(-2)
        bought = f"{burnt} × {format_number(more)}" if compressor_percent else burnt
        assert isinstance(fuel.amount, Decimal)
        fuel = Term("Fuel", f"{bought} × {format_dollars(fuel.amount)}", heat * more * fuel.amount)
    if not costs.emission_rate:
        return [fuel]
    if prices.carbon is None:
        return [fuel, Term("Emissions", "", None, ("No carbon price",))]
    arithmetic = f"{burnt} × {format_number(costs.emission_rate)} t/GJ × {format_dollars(prices.carbon)}"
    return [fuel, Term("Emissions", arithmetic, heat * costs.emission_rate * prices.carbon)]


def energy(costs: CostSet, prices: Prices) -> tuple[Step, ...]:
    opportunity = prices.opportunity if costs.has_opportunity_cost else Decimal()
    curve: list[Step] = []
    for step in costs.energy:
        level = total(
            *_burning(costs, prices, step.heat_rate, "GJ/MWh"),
            Term(MAINTENANCE, "", step.maintenance),
            Term("Opportunity cost", "", opportunity, ("No opportunity cost",) if opportunity is None else ()),
            Term("Gross revenue charge", "", step.gross_revenue_charge),
        )
        # Registered costs never fall, but a fuel price below zero would turn the curve over.
        curve.append(Step(step.up_to_mw, _at_least(level, curve[-1].level) if curve else level))
    return tuple(curve)


def _at_least(level: Figure, before: Figure) -> Figure:
    if level.amount is None or before.amount is None or level.amount >= before.amount:
        return level
    return total(Term("The step before, since a curve never falls", "", before.amount))


def speed_no_load(costs: CostSet, prices: Prices) -> Figure | None:
    if not (cost := costs.no_load):
        return None
    return total(*_burning(costs, prices, cost.heat, "GJ/h"), Term(MAINTENANCE, "", cost.maintenance))


def start_up(costs: CostSet, prices: Prices, thermal_state: str) -> Figure | None:
    if not (cost := costs.starts.get(thermal_state)):
        return None
    electricity = f"{format_number(cost.electricity_mwh)} MWh × {format_dollars(cost.electricity_price)}"
    return total(
        *_burning(costs, prices, cost.fuel, "GJ", cost.compressor_percent),
        Term("Station electricity", electricity, cost.electricity_mwh * cost.electricity_price),
        Term(MAINTENANCE, "", cost.maintenance),
    )


def reserve(costs: CostSet) -> dict[str, tuple[Step, ...]]:
    return {
        product: tuple(Step(mw, total(Term("Making it available", "", cost))) for mw, cost in steps)
        for product, steps in costs.reserve.items()
    }


def _amount(figure: Figure | None) -> Decimal | None:
    """A cost that is not registered adds nothing to another level."""
    return figure.amount if figure else Decimal()


def late_start(costs: CostSet, hour: int, curve: Sequence[Step], no_load: Figure | None, start: Figure) -> Figure:
    """A start whose minimum run spills into the next day carries the cost of those hours at minimum load."""
    if not (spilt := costs.hours_spilt(hour)):
        return start
    first = Term("The start itself", "", start.amount, start.missing)
    name = "The minimum run after hour 24"
    at_minimum, idling = cost_up_to(curve, costs.min_load_mw), _amount(no_load)
    if at_minimum is None or idling is None:
        return total(first, Term(name, "", None, lacking([*(step.level for step in curve), no_load])))
    arithmetic = (
        f"{spilt} h × ({format_dollars(at_minimum)} for {format_number(costs.min_load_mw)} MW "
        f"+ {format_dollars(idling)} of speed no-load)"
    )
    return total(first, Term(name, arithmetic, spilt * (at_minimum + idling)))


def hourly_cost(
    curve: Sequence[Step], no_load: Figure | None, start: Figure | None, mw: Decimal, hours: int
) -> list[Term]:
    """Of an hour at `mw`, with the start spread over `hours`."""
    started = _amount(start)
    spread = "" if started is None else f"{format_dollars(started)} ÷ {hours} h"
    return [
        Term("Energy", f"up to {format_number(mw)} MW", cost_up_to(curve, mw), lacking(one.level for one in curve)),
        Term("Start-up", spread, None if started is None else Fraction(started) / hours, lacking([start])),
        Term("Speed no-load", "", _amount(no_load), lacking([no_load])),
    ]


def at_average_cost(
    costs: CostSet, curve: Sequence[Step], no_load: Figure | None, start: Figure | None, hours: int
) -> tuple[Step, ...]:
    """No step is below the average cost of an hour at minimum load, or at full output if there is no minimum."""
    mw = costs.min_load_mw or curve[-1].up_to_mw
    average = total(*(_for_each_mw(term, mw) for term in hourly_cost(curve, no_load, start, mw, hours)))

    def greater(level: Figure) -> Figure:
        is_above = level.amount is not None and average.amount is not None and level.amount > average.amount
        return level if is_above else average

    return tuple(Step(step.up_to_mw, greater(step.level)) for step in curve)


def _for_each_mw(term: Term, mw: Decimal) -> Term:
    if term.amount is None:
        return term
    whole = format_dollars(term.amount) if isinstance(term.amount, Decimal) else term.arithmetic
    return Term(term.name, f"{whole} ÷ {format_number(mw)} MW", Fraction(term.amount) / Fraction(mw))

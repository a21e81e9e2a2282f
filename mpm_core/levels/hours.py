"""A resource's levels in one hour: which set of its costs applies, and what that set gives."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal, localcontext
from functools import cached_property

from mpm_core.levels import equations
from mpm_core.levels.costs import THERMAL_STATES, Costs, CostSet, Prices
from mpm_core.levels.figures import Figure, Step, Term, lacking, total

_DIGITS = 80  # more than any product of registered numbers has, so that none is rounded


@dataclass(frozen=True)
class Levels:
    """A level that is not registered is absent. One that lacks a price is there, with no amount."""

    fuel: str = ""
    mode: str = ""
    thermal_state: str = ""
    fuel_price: Decimal | None = None  # $/GJ, before the adder and the factor
    fuel_cost: Term | None = None
    energy: tuple[Step, ...] = ()
    speed_no_load: Figure | None = None
    start_up: Figure | None = None  # in this hour, and from this thermal state
    starts: Mapping[str, Figure] = field(default_factory=dict)  # by thermal state, with nothing for a late start
    reserve: Mapping[str, tuple[Step, ...]] = field(default_factory=dict)
    is_average_cost: bool = False
    hourly_costs: Mapping[str, Figure] = field(default_factory=dict)  # by fuel, where the cheaper had to be found
    unchosen: tuple[str, ...] = ()  # why no set of costs could be chosen

    @cached_property
    def curves(self) -> dict[str, tuple[Step, ...]]:
        """By product, those that could be worked out."""
        curves = {"ENERGY": self.energy, **self.reserve}
        return {name: steps for name, steps in curves.items() if steps and not lacking(one.level for one in steps)}

    @cached_property
    def gaps(self) -> tuple[str, ...]:
        return self.unchosen or lacking([*(step.level for step in self.energy), self.speed_no_load, self.start_up])


def levels_in(
    costs: Costs,
    hour: int,
    prices: Prices,
    *,
    fuel: str | None = None,
    fuel_price: Decimal | None = None,
    mode: str | None = None,
    thermal_state: str | None = None,
    marginal: bool = False,
) -> Levels:
    """Unless told otherwise: the usual mode, the coldest registered start, and the cheaper fuel at `prices`.

    `fuel_price` stands in for the price of the fuel that is used, and does not change which that is.
    A unit with no offer guarantee gets its set at average cost, unless `marginal` asks for the other.
    """
    mode = mode or costs.usual_mode
    sets = [one for one in costs.sets if one.mode == mode and fuel in (None, one.fuel)]
    if not sets:
        return Levels(unchosen=(f"No costs are registered for {' in '.join(filter(None, (fuel, mode)))}",))
    with localcontext(prec=_DIGITS):
        compared = _hourly_costs(sets, prices, thermal_state) if len(sets) > 1 else {}
        if missing := lacking(compared.values()):
            reserve = equations.reserve(sets[0]) if all(one.reserve == sets[0].reserve for one in sets) else {}
            return Levels(mode=mode, reserve=reserve, hourly_costs=compared, unchosen=missing)
        chosen = min(sets, key=lambda one: compared[one.fuel].amount or 0) if compared else sets[0]
        if fuel_price is not None:
            prices = replace(prices, fuel={chosen.fuel_index: fuel_price}, approved={})
        return replace(_of_set(chosen, hour, prices, thermal_state, marginal), hourly_costs=compared)


def _state(costs: CostSet, known: str | None) -> str:
    """A state with no costs of its own takes the next colder that has, or else the coldest."""
    registered = [state for state in THERMAL_STATES if state in costs.starts]
    for state in THERMAL_STATES[THERMAL_STATES.index(known or "cold") :]:
        if state in registered:
            return state
    return registered[-1] if registered else ""


def _hourly_costs(sets: Sequence[CostSet], prices: Prices, thermal_state: str | None) -> dict[str, Figure]:
    """By fuel, at the end of the longest curve. At its own end, a shorter curve would seem cheap for giving less."""
    full_output = max((step.up_to_mw for one in sets for step in one.energy), default=Decimal())
    found = {}
    for costs in sets:
        curve, no_load = equations.energy(costs, prices), equations.speed_no_load(costs, prices)
        start = equations.start_up(costs, prices, _state(costs, thermal_state))
        found[costs.fuel] = total(*equations.hourly_cost(curve, no_load, start, full_output, costs.min_run_hours))
    return found


def _of_set(costs: CostSet, hour: int, prices: Prices, thermal_state: str | None, marginal: bool) -> Levels:
    curve, no_load = equations.energy(costs, prices), equations.speed_no_load(costs, prices)
    starts = {state: one for state in THERMAL_STATES if (one := equations.start_up(costs, prices, state))}
    state = _state(costs, thermal_state)
    start = starts.get(state)
    levels = Levels(
        fuel=costs.fuel,
        mode=costs.mode,
        thermal_state=state,
        fuel_price=prices.of_fuel(costs),
        fuel_cost=equations.fuel_cost(costs, prices) if costs.fuel_index else None,
        energy=curve,
        speed_no_load=no_load,
        start_up=start and equations.late_start(costs, hour, curve, no_load, start),
        starts=starts,
        reserve=equations.reserve(costs),
    )
    if marginal or not costs.average_over_hours or not (curve and curve[-1].up_to_mw):
        return levels
    # The energy level now carries the other two, which would otherwise be allowed for twice.
    curve = equations.at_average_cost(costs, curve, no_load, start, costs.average_over_hours)
    return replace(levels, energy=curve, speed_no_load=total(), start_up=total(), is_average_cost=True)

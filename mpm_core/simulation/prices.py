"""The solver's floats become prices here: held within their bounds, split into components, and rounded to the cent."""

from dataclasses import dataclass, field

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.rules import Rules
from mpm_core.simulation.clearing import Outcome
from mpm_core.simulation.system import At, System

NOISE_DECIMALS = 6  # of a dollar; beyond them, the solver's path could decide which way a half-cent rounds


@dataclass(frozen=True)
class PeriodPrices:
    """In cents. At a bus, the LMP is the reference bus's plus loss plus congestion, to within their rounding."""

    lmp: Integers  # by point
    loss: Integers  # by bus
    congestion: Integers  # by bus
    constraints: list[Row]  # each that bound or was violated
    scheduled_kw: Integers = field(default_factory=lambda: np.zeros((0, 0), np.int64))  # by trader and product


def period_prices(system: System, at: At, outcome: Outcome, rules: Rules) -> PeriodPrices:
    def held(prices: Floats, service: str) -> Floats:
        floor, cap = (float(rules[f"simulator.{service}_{end}"].value) for end in ("floor", "cap"))
        return prices.clip(floor, cap)

    energy, reserve = outcome.prices[: system.energy_points], outcome.prices[system.energy_points :]
    lmp = np.append(held(energy, "energy"), held(reserve, "reserve"))
    reference, delivered = system.network.reference, 1 + system.network.loss_factors[at]
    unheld, congestion = (prices[: len(delivered)] - prices[reference] * delivered for prices in (energy, lmp))
    # Holding a price may shrink its congestion, but never turns its sign (day-ahead engine design 3.10.1.1).
    congestion = np.where(np.sign(congestion) == np.sign(unheld.round(NOISE_DECIMALS)), congestion, 0)
    loss = lmp[: len(delivered)] - lmp[reference] - congestion
    if system.network.is_cut_off.any():
        for by_bus in (lmp, loss, congestion):
            system.network.substitutes.fill_in(by_bus)
        zones = system.network.is_cut_off[system.zone_bus[at]]
        lmp[system.zone_energy[zones]] = lmp[system.zone_bus[at][zones]]
    scheduled_kw = np.rint(outcome.schedule * 1000).astype(np.int64)
    return PeriodPrices(_cents(lmp), _cents(loss), _cents(congestion), _constraints(outcome), scheduled_kw)


def zonal_prices(shares: Floats, cleared: PeriodPrices) -> tuple[Integers, Integers]:
    """Gives each pricing zone's LMP and congestion: the weighted means of its buses', as they are published."""
    return _cents(shares @ cleared.lmp[: shares.shape[1]] / 100), _cents(shares @ cleared.congestion / 100)


def _constraints(outcome: Outcome) -> list[Row]:
    rows = []
    violations = np.rint(outcome.violations * 1000).astype(np.int64).tolist()
    for limit, cents, kilowatts in zip(outcome.limits, _cents(outcome.shadow_prices).tolist(), violations, strict=True):
        is_balance = limit.kind == "balance"
        if kilowatts or (cents and not is_balance):
            name = ("shortage" if kilowatts > 0 else "surplus") if is_balance else limit.name
            rows.append({"kind": limit.kind, "name": name, "shadow_price_cents": cents, "violation_kw": abs(kilowatts)})
    return rows


def _cents(dollars: Floats) -> Integers:
    """Halves away from zero."""
    return (np.sign(dollars) * np.floor((abs(dollars) * 100).round(NOISE_DECIMALS - 2) + 0.5)).astype(np.int64)

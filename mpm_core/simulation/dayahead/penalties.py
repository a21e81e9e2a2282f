"""Stepped penalty curves, which take the place of a violation's flat price (day-ahead engine design 3.4.1.4)."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.trade_and_price_files import PENALTY_CURVES, SHORTAGE, SURPLUS
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.model import Model


class Step(NamedTuple):
    up_to_mw: float
    price: float


class Breakable(NamedTuple):
    """A limit that may be violated."""

    kind: str
    name: str
    hour: int | None  # none for a limit on the whole day
    violation: Linear  # positive for a shortage


class PenaltyCurves:
    def __init__(self, day: Day) -> None:
        curves = defaultdict(list)
        for row in day.rows(PENALTY_CURVES):
            step = Step(np.inf if row["up_to_kw"] is None else row["up_to_kw"] / 1000, row["price_cents"] / 100)
            curves[row["violation"], row["name"], row["hour"], row["used_for"]].append(step)
        self._curves = {key: sorted(steps) for key, steps in curves.items()}
        self.exist = bool(curves)
        self.differ_for_pricing = any(used_for for *_, used_for in curves)

    def charge(self, model: Model, limits: Iterable[Breakable], used_for: str) -> None:
        """Gives each violation that has a curve its first price, and adds each rise for the MW past that step.

        A solver must not yet have taken the violations' columns.
        """
        columns, first_prices, rises = [], [], []
        for kind, name, hour, violation in limits:
            for column, sign in zip(violation.columns.tolist(), violation.weights.tolist(), strict=True):
                violated = (SHORTAGE if sign > 0 else SURPLUS) if kind == "balance" else kind
                if steps := self._curve(violated, name, hour, used_for):
                    columns.append(column)
                    first_prices.append(steps[0].price)
                    rises += [(column, step.up_to_mw, after.price - step.price) for step, after in pairwise(steps)]
        if columns:
            model.charge(_of_columns(columns) * (np.array(first_prices) - model.cost[columns]))
        if rises:
            stepped, from_mw, rise = zip(*rises, strict=True)
            past_step = model.columns(np.ones(len(rises), bool), cost=np.array(rise))
            model.require(_of_columns(stepped) - past_step, upper=np.array(from_mw))

    def _curve(self, violation: str, name: str, hour: int | None, used_for: str) -> list[Step]:
        """Naming the limit outranks naming the hour, and that outranks naming the use."""
        keys = product([violation], (name, None), (hour, None), (used_for, None))
        return next((self._curves[key] for key in keys if key in self._curves), [])


def _of_columns(columns: Iterable[int]) -> Linear:
    numbers = np.fromiter(columns, np.int64)
    return Linear(np.zeros(len(numbers)), np.arange(len(numbers)), numbers, np.ones(len(numbers)))

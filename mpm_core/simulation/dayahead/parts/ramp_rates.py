"""Ramp rates by output. `ramping` holds such a resource to its fastest rates, and this part to each band's own."""

from dataclasses import replace

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Mask
from mpm_core.simulation.dayahead.choices import ROUNDING_MW, Choices
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.model import Model
from mpm_core.simulation.dayahead.problem import Problem
from mpm_core.simulation.dayahead.ramp_curves import RampCurve
from mpm_core.simulation.dayahead.units import HOUR_MINUTES, Units


def add(problem: Problem) -> None:
    units = problem.units
    if units.with_curves():
        rise, fall = Linear(units.wider_rise), Linear(units.wider_fall)
        problem.choices += require(
            problem.model, units, problem.above_min_load, reserve=problem.all_reserve, wider_rise=rise, wider_fall=fall
        )


def require(
    model: Model, units: Units, above: Linear, *, reserve: Linear, wider_rise: Linear, wider_fall: Linear
) -> list[Choices]:
    """Of two hours' outputs, the higher is at most an hour's ramp above the lower.

    An hour off counts as one at minimum load, which asks less than the limits on a start and a stop do.
    """
    choices, hours = [], np.arange(len(units.room))
    for trader, curves in units.with_curves():
        now, held = above[:, trader], reserve[:, trader]
        highest, lowest = (now, now - held) if units.is_load[trader] else (now + held, now)
        initial = np.nan_to_num(units.initial[trader])
        has_before = units.has_hour_before[:, trader]

        reach, rising = _hour_above(model, units, trader, curves.up, lower=now, where=hours < hours[-1])
        reach = reach.earlier() + (hours == 0) * curves.up.above(initial, HOUR_MINUTES)
        model.require(highest - reach - wider_rise[:, trader], upper=0, where=has_before)

        reach, falling = _hour_above(model, units, trader, curves.down, lower=lowest, where=has_before)
        before = now.earlier() + (hours == 0) * initial
        model.require(before - reach - wider_fall[:, trader], upper=0, where=has_before)
        choices += [rising, replace(falling, less_reserve=bool(units.is_load[trader]))]
    return choices


def _hour_above(
    model: Model, units: Units, trader: int, curve: RampCurve, *, lower: Linear, where: Mask
) -> tuple[Linear, Choices]:
    """Gives, by hour, an output that can be as high as an hour's ramp above `lower`, and no higher.

    That bound is made of straight pieces, which `lower` pays for in MW. The solver would take the steepest first, so
    wherever a piece is steeper than the one before it, a choice opens it only once all before it are full.
    """
    corners = _corners(curve, top=np.nanmax([units.room[:, trader].max(), units.initial[trader]]))
    reach, lengths = curve.above(corners, HOUR_MINUTES), np.diff(corners)
    slopes = np.diff(reach) / lengths
    pieces = model.columns(np.broadcast_to(where[:, None], (len(where), len(lengths))), upper=lengths)
    model.require(pieces.sum(1) - lower, upper=0, where=where)

    steeper = 1 + np.flatnonzero(np.diff(slopes) > 1e-6)
    is_open = model.columns(np.broadcast_to(where[:, None], (len(where), len(steeper))), upper=1, whole=True)
    for choice, piece in enumerate(steeper.tolist()):
        model.require(pieces[:, :piece].sum(1) - is_open[:, choice] * corners[piece], lower=0, where=where)
        opened = is_open[:, [choice] * (len(lengths) - piece)] * lengths[piece:]
        model.require(pieces[:, piece:] - opened, upper=0, where=where[:, None])
    choices = Choices(is_open, np.full(len(steeper), trader), units.min_load[trader] + corners[steeper] + ROUNDING_MW)
    return (pieces * slopes).sum(1) + reach[0], choices


def _corners(curve: RampCurve, top: float) -> Floats:
    """Lists the outputs at which an hour's ramp begins or ends on a band's edge, up to the one that reaches the top."""
    last = curve.above(top, -HOUR_MINUTES)
    corners = np.concatenate([curve.edges, curve.above(curve.edges, -HOUR_MINUTES), [last]])
    return np.unique(np.minimum(corners, last).round(9))

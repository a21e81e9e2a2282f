"""The funnel: how many resources and traders reached each stage of the tests."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, fields
from typing import Any

import numpy as np
import pyarrow as pa

from mpm_core.assessment.intertie.conduct import testable
from mpm_core.assessment.tracing.trace import CURVE_COLUMNS, CurveKey, IntertieTrace, PhysicalTrace, Trace, curve_key
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Mask, distinct, grouped, rows_of, rows_with


@dataclass(frozen=True)
class Count:
    subjects: int = 0  # resources, or traders. Added up over days, each counts once a day
    hours: int = 0  # each is one product's offer in one market and hour

    def __add__(self, other: "Count") -> "Count":
        return Count(self.subjects + other.subjects, self.hours + other.hours)


@dataclass(frozen=True)
class Funnel:
    """Each of the first five stages is a part of the one before it. The last two say what is not known."""

    screened: Count = Count()
    met_condition: Count = Count()
    tested: Count = Count()
    failed_conduct: Count = Count()
    failed_impact: Count = Count()
    impact_unknown: Count = Count()  # failed conduct, and lacks a price. A subject that failed impact is not here
    lacks_data: Count = Count()  # might have failed conduct, but for missing data

    def __add__(self, other: "Funnel") -> "Funnel":
        return Funnel(*(getattr(self, stage.name) + getattr(other, stage.name) for stage in fields(self)))

    @classmethod
    def from_json(cls, stages: Mapping[str, Any]) -> "Funnel":
        return cls(**{stage: Count(**count) for stage, count in stages.items()})


def funnels(trace: Trace) -> dict[str, Funnel]:
    """Gives the funnel of each kind, by the key of its assessor."""
    intertie = _intertie(trace.day, trace.intertie) if trace.intertie else Funnel()
    return {"physical": _physical(trace.physical), "intertie": intertie}


def _physical(trace: PhysicalTrace) -> Funnel:
    def count(mask: Mask) -> Count:
        return Count(int(mask.any(axis=(1, 2, 3)).sum()), int(mask.sum()))

    failed, unknown = _by_impact({place: {line.impact} for place, line in trace.lines.items()})
    return Funnel(
        screened=Count(len(trace.fleet.resources), int(trace.is_expected.sum())),
        met_condition=count(trace.meets_a_condition),
        tested=count(trace.is_tested),
        failed_conduct=count(trace.has_failed),
        failed_impact=failed,
        impact_unknown=unknown,
        lacks_data=count(trace.checks.lacks_data | trace.in_doubt),
    )


def _intertie(day: Day, trace: IntertieTrace) -> Funnel:
    """An offer counts whether it was tested for its price or for a make-whole payment."""
    offers = day.table(layout.INTERTIE_OFFERS)
    met = {curve_key(trial.curve.key) for trial in trace.test.trials}
    tested = {curve_key(trial.curve.key) for trial in trace.test.trials if trial.level.price is not None}
    impacts: dict[CurveKey, set[Any]] = {key: {line.impact} for key, line in trace.lines.items()}
    for (trader, *_), payment in trace.payments.items():
        for offer in payment.offers:
            impacts.setdefault(curve_key({**vars(offer), "participant": trader}), set()).add(payment.impact)
    failed, unknown = _by_impact(impacts)
    unscreened = _curves(offers if trace.doubts.zones else _unpriced(trace, offers))
    return Funnel(
        screened=Count(len(distinct(offers["participant"])), len(grouped(offers, CURVE_COLUMNS)[0])),
        met_condition=_count(met),
        tested=_count(tested),
        failed_conduct=_count(impacts),
        failed_impact=failed,
        impact_unknown=unknown,
        lacks_data=_count((unscreened | met) - tested),
    )


def _unpriced(trace: IntertieTrace, offers: pa.Table) -> pa.Table:
    """Keeps the offers at uncompetitive interties that have no screening price."""
    prices = trace.test.prices
    offers = testable(rows_with(offers, "zone", prices.uncompetitive))
    return offers.filter(np.asarray(prices.screened[prices.places(offers)] == MISSING))


def _curves(offers: pa.Table) -> set[CurveKey]:
    return set(map(curve_key, rows_of(offers.take(grouped(offers, CURVE_COLUMNS)[0])))) if len(offers) else set()


def _count(keys: Collection[tuple[Any, ...]]) -> Count:
    """Counts hours whose keys begin with their subject."""
    return Count(len({key[0] for key in keys}), len(keys))


def _by_impact(impacts: Mapping[Any, set[Any]]) -> tuple[Count, Count]:
    """Counts what failed the impact test, and what else may yet."""
    failed = [key for key, found in impacts.items() if "fail" in found]
    unknown = [key for key, found in impacts.items() if "unknown" in found and "fail" not in found]
    return _count(failed), Count(len({key[0] for key in unknown} - {key[0] for key in failed}), len(unknown))

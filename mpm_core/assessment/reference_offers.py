"""Reference offers: the curves that a simulation uses in place of those that failed conduct."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate

from mpm_core.assessment.gaps import gap, place_of
from mpm_core.assessment.simulations import Lookup, Simulation
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_with
from mpm_core.dayfolder.tables.curves import Curve, Step, curve_columns, curves_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, PRODUCTS, RESERVES, Layout
from mpm_core.dayfolder.tables.offers_used import with_offers_used
from mpm_core.hashing import fingerprint
from mpm_core.rulebook.amounts import to_cents, to_kilowatts

OfferFingerprints = dict[str, str | None]  # by offer; none where there is no level curve to restore it with
_OFFERS_BEHIND = {
    layout.SIMULATED_PRICES.name: layout.OFFERS,
    layout.INTERTIE_SIMULATED_PRICES.name: layout.INTERTIE_OFFERS,
    layout.MAKE_WHOLE_PAYMENTS.name: layout.INTERTIE_OFFERS,
}


@dataclass
class ReferenceHour:
    curves: list[Curve] = field(default_factory=list)
    without_level: list[Row] = field(default_factory=list)  # offers with MW to add, and no curve to price them


def offers_file(simulation: Simulation) -> Layout:
    """Returns the table of the offers that a simulation changes."""
    if simulation.file.name not in _OFFERS_BEHIND:
        raise ValueError(
            f"There is no way to make reference offers for a simulation that fills {simulation.file.file}."
        )
    return _OFFERS_BEHIND[simulation.file.name]


def level_gaps(hours: Iterable[ReferenceHour]) -> list[str]:
    keys = (key for hour in hours for key in hour.without_level)
    places = ((place_of(key["resource"], key["product"], key["market"]), key["hour"]) for key in keys)
    return gap("No reference level curve, so the offer cannot be restored", places)


class Restorer:
    def __init__(self, day: Day, simulations: Sequence[Simulation]) -> None:
        day = with_offers_used(day)
        changes = [change for simulation in simulations for change in simulation.changes]
        resources, hours = list({one["resource"] for one in changes}), list({int(one["hour"]) for one in changes})
        self._submitted = {
            tuple(curve.key.values()): curve.steps
            for file in {offers_file(simulation) for simulation in simulations}
            for curve in curves_of(rows_with(rows_with(day.table(file), "resource", resources), "hour", hours), file)
        }
        file = layout.REFERENCE_LEVELS
        levels = curves_of(rows_with(day.table(file), "resource", resources), file)
        whole_curves = replace(file, key=tuple(column for column in file.key if column is not layout.QUANTITY))
        self._levels = Lookup(whole_curves, ({**curve.key, "curve": curve} for curve in levels))
        self._loads = {row["resource"] for row in day.rows(layout.RESOURCES) if row["kind"] == "load"}

    def hours(self, simulation: Simulation) -> dict[int, ReferenceHour]:
        file = offers_file(simulation)
        names, by_curve = curve_columns(file), defaultdict(list)
        for change in simulation.changes:
            by_curve[tuple(int(change[name]) if name == "hour" else change[name] for name in names)].append(change)
        hours: dict[int, ReferenceHour] = defaultdict(ReferenceHour)
        # Faster reserve is restored first, because it counts towards the slower classes.
        for name in sorted(by_curve, key=lambda name: PRODUCTS.index(str(name[-1]))):
            key = dict(zip(names, name, strict=True))
            hour = hours[int(key["hour"])]
            if file is layout.INTERTIE_OFFERS:
                hour.curves.append(_repriced(key, self._submitted[name], by_curve[name]))
            else:
                self._restore(key, to_kilowatts(by_curve[name][0]["reference_mw"]), hour)
        return dict(sorted(hours.items()))

    def fingerprints(self, simulation: Simulation) -> OfferFingerprints:
        """A hash of each offer that the simulation sends to the engine."""
        found: OfferFingerprints = {}
        for hour in self.hours(simulation).values():
            found |= {_named(curve.key): fingerprint(curve.steps)[:16] for curve in hour.curves}
            found |= {_named(key): None for key in hour.without_level}
        return found

    def _restore(self, key: Row, reference_kw: int, hour: ReferenceHour) -> None:
        product = key["product"]
        if product == ENERGY and key["resource"] in self._loads:
            return
        counted = RESERVES[: RESERVES.index(product) + 1] if product in RESERVES else [product]
        lacking = reference_kw - sum(_end(self._offer({**key, "product": one}, hour)) for one in counted)
        if lacking <= 0:
            return
        if not (found := self._levels.find(key)):
            hour.without_level.append(key)
            return
        submitted, level = self._offer(key, hour), found["curve"]
        start, end = _end(submitted), _end(submitted) + lacking
        added = [
            Step(max(start, from_kw), min(end, to_kw), max(cents, submitted[-1].cents) if submitted else cents)
            for from_kw, to_kw, cents in [*level.steps, Step(_end(level.steps), end, level.last_cents)]
            if max(start, from_kw) < min(end, to_kw)
        ]
        hour.curves.append(Curve(key, [*submitted, *added], added[-1].cents))

    def _offer(self, key: Row, hour: ReferenceHour) -> Sequence[Step]:
        """As restored so far."""
        restored = (curve.steps for curve in hour.curves if curve.key == key)
        return next(restored, self._submitted.get(tuple(key.values()), ()))


def _repriced(key: Row, submitted: Sequence[Step], failed: list[dict[str, str]]) -> Curve:
    levels = {to_kilowatts(change["to_mw"]): to_cents(change["reference_level"]) for change in failed}
    priced = [(levels.get(step.to_kw, step.cents), step.size_kw) for step in submitted]
    priced.sort(reverse=key["direction"] == "export")
    ends = accumulate(size for _, size in priced)
    steps = [Step(end - size, end, cents) for (cents, size), end in zip(priced, ends, strict=True)]
    return Curve(key, steps, steps[-1].cents)


def _named(key: Row) -> str:
    return " ".join(map(str, key.values()))


def _end(steps: Sequence[Step]) -> int:
    return steps[-1].to_kw if steps else 0

"""Boils each assessment down to a row for each resource and trader, so that a history opens no day's files."""

import json
import logging
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np
from django.db.models import QuerySet

from cases.assessment import catching_up, gap_subjects, origins
from cases.models import Assessment
from investigation.grids import Grids, Outcome, pack
from investigation.models import DayDigest, ResourceDay, TraderDay
from market import rules
from mpm_core.assessment.grids import hourly_means, real_time_prices
from mpm_core.assessment.intertie.levels import Levels
from mpm_core.assessment.physical.fleet import Fleet
from mpm_core.assessment.physical.screening import Screening, screen
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import MISSING, Integers, Mask, grouped, integers, rows_of
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS
from mpm_core.rulebook.amounts import to_cents
from mpm_core.rulebook.rules import Rules
from records import events

logger = logging.getLogger(__name__)

OFFER_KEY = ("participant", "resource", "zone", "direction", "product", "market")
_OF_IMPACT = {"pass": Outcome.NO_IMPACT, "unknown": Outcome.IMPACT_UNKNOWN, "fail": Outcome.FAILED}
_OF_THE_RESOURCE = ("resource", "participant", "control_entity", "kind", "capacity_kw", "pricing_location")

Result = dict[str, Any]


def follow_assessment(assessment: Assessment, day: Day, result: Result) -> None:
    """Digests a day while it is in memory. A failure must not fail the load: the catch-up job meets it again."""
    try:
        save(assessment, day, result)
    except Exception:
        logger.exception("A day's history could not be worked out.")


def undigested() -> QuerySet[Assessment]:
    """Finds each day's latest assessment, where that has no digest."""
    return catching_up.lacking(DayDigest)


def queue_undigested() -> None:
    """Catches up, newest first, on days that an earlier release assessed."""
    catching_up.queue(digest, undigested(), "Work out the histories of")


def digest(assessment: int) -> None:
    if found := undigested().filter(pk=assessment).first():
        save(found, found.assembled_day(), json.loads(found.result.read()))


def save(assessment: Assessment, day: Day, result: Result) -> None:
    in_force = rules.rulebook().on(day.dispatch_day)
    resources, traders = list(_resource_days(day, in_force, result)), list(_trader_days(day, in_force))
    with events.writing():
        if not undigested().filter(pk=assessment.pk).exists():
            return  # the day has been assessed again meanwhile
        for model in (DayDigest, ResourceDay, TraderDay):
            model.objects.filter(day=assessment.day_id).delete()
        DayDigest.objects.create(day=assessment.day_id, assessment=assessment)
        ResourceDay.objects.bulk_create(resources)
        TraderDay.objects.bulk_create(traders)


def _resource_days(day: Day, in_force: Rules, result: Result) -> Iterator[ResourceDay]:
    if not len(day.table(layout.RESOURCES)):
        return
    fleet = day.derived(Fleet)
    screening = screen(day, fleet, in_force)
    names = list(screening.met)
    met = np.stack([np.broadcast_to(mask, fleet.reference.shape) for mask in screening.met.values()])
    grids = np.stack(
        Grids(
            offered=np.where(fleet.hour_has_offers, fleet.offered, MISSING),
            reference=fleet.reference,
            lmp=_settled(day, fleet),
            outcome=_outcomes(day, fleet, screening, np.logical_or.reduce(met), result),
            condition=np.full(fleet.reference.shape, MISSING),
        )
    )
    # A product for which it has neither an offer nor a reference quantity is nothing to the resource.
    is_its_own = (fleet.has_offer | (fleet.reference != MISSING)).any(axis=(1, 2), keepdims=True)
    grids, met = np.where(is_its_own, grids, MISSING).swapaxes(3, 4), (met & is_its_own).swapaxes(3, 4)
    areas = defaultdict(list)
    for row in day.rows(layout.AREAS):
        areas[row["resource"]].append(f"{row['kind']}:{row['area']}")
    for at, row in enumerate(fleet.resources):
        own, its_conditions = Grids(*grids[:, at]), np.flatnonzero(met[:, at].any(axis=(1, 2, 3)))
        for place, condition in enumerate(its_conditions):
            own.condition[met[condition, at]] = place
        yield ResourceDay(
            **{name: row[name] for name in _OF_THE_RESOURCE},
            day=day.dispatch_day,
            areas=sorted(areas[row["resource"]]),
            conditions=[names[condition] for condition in its_conditions],
            grids=pack(own),
        )


def _settled(day: Day, fleet: Fleet) -> Integers:
    locations, location = np.unique([row["pricing_location"] for row in fleet.resources], return_inverse=True)
    (intervals,) = real_time_prices(day, locations.tolist(), ["lmp_cents"])
    return np.stack([fleet.lmp[:, MARKETS.index("DAM")], hourly_means(intervals)[location]], axis=1)


def _outcomes(day: Day, fleet: Fleet, screening: Screening, met: Mask, result: Result) -> Integers:
    assert screening.checks
    in_doubt = screening.checks.unpriced | _conditions_in_doubt(day, fleet, result)[:, None, None, None]
    outcomes = np.where(in_doubt, Outcome.UNKNOWN, Outcome.UNCONSTRAINED)
    outcomes[met] = Outcome.NOT_TESTED
    outcomes[np.logical_or.reduce(list(screening.tested.values()))] = Outcome.PASSED
    for entry in result["physical"]:
        for line in entry["lines"]:
            place = MARKETS.index(line["market"]), line["hour"] - 1, PRODUCTS.index(line["product"])
            outcomes[fleet.index[entry["resource"]], *place] = _OF_IMPACT[line["impact"]]
    return outcomes


def _conditions_in_doubt(day: Day, fleet: Fleet, result: Result) -> Mask:
    """Says for which resources the day may have had a condition that nobody recorded."""
    origin = (origins.GAP, layout.CONDITIONS.file)
    gaps = {row["text"] for row in day.rows(origins.ORIGINS) if (row["kind"], row["file"]) == origin}
    rows = [row for row in day.rows(gap_subjects.GAP_SUBJECTS) if row["gap"] in gaps]
    is_unattributed = bool(gaps) and not rows  # an older assessment does not say whom its gaps concern
    anyone = bool(result.get("unscreened")) or is_unattributed or any(row["is_market_wide"] for row in rows)
    subjects = {row["subject"] for row in rows}
    return np.array([anyone or name in subjects for name in fleet.index])


def _trader_days(day: Day, in_force: Rules) -> Iterator[TraderDay]:
    if not len(offers := day.table(layout.INTERTIE_OFFERS)):
        return
    firsts, series = grouped(offers, OFFER_KEY)
    largest, highest = np.full((len(firsts), len(HOURS)), MISSING), np.full(len(firsts), MISSING)
    np.maximum.at(largest, (series, integers(offers["hour"]) - 1), integers(offers["quantity_kw"]))
    np.maximum.at(highest, series, integers(offers["price_cents"]))
    levels, by_trader = Levels(day, in_force), defaultdict(list)
    uncompetitive = {row["zone"] for row in day.rows(layout.INTERTIE_ZONES) if row["uncompetitive"]}
    for at, key in enumerate(rows_of(offers.select(OFFER_KEY).take(firsts))):
        level, offered = levels.level({**key, "hour": None}, None), largest[at][largest[at] != MISSING]
        by_trader[key.pop("participant")].append(
            {
                **key,
                "hours": len(offered),
                "kwh": int(offered.sum()),
                "highest_cents": int(highest[at]),
                "level_cents": None if level.price is None else to_cents(level.price),
                "basis": level.basis,
                "uncompetitive": key["zone"] in uncompetitive,
            }
        )
    for trader, summed in by_trader.items():
        yield TraderDay(participant=trader, day=day.dispatch_day, offers=summed)

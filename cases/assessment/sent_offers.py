"""Decides whether imported prices still answer the very offers that the engine was given.

This is the second of two checks on imported prices. The first is that the simulation changes the same MW: uploaded
prices name its fingerprint, and `price_matching` works that out for a day's own files.

The offers also depend on the prices that were submitted, on the level curves, and on whether a resource is a load.
Every assessment keeps its inputs, so it shows what those were at the time.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

import pyarrow as pa
from django.db.models import QuerySet

from cases.models import Assessment, PriceAnswer
from market import archive
from market.models import DayVersion
from mpm_core.assessment import Simulation
from mpm_core.assessment.reference_offers import OfferFingerprints, Restorer
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_with
from mpm_core.hashing import fingerprint
from records import events

PRICES_UPLOADED = events.Verb("prices.uploaded", "Uploaded prices for {count:simulation}")
Sent = dict[str, OfferFingerprints]  # by the fingerprint of the simulation
_RESTORED_FROM = (layout.REFERENCE_LEVELS.name, layout.RESOURCES.name)
_OFFER_TABLES = (layout.OFFERS.name, layout.INTERTIE_OFFERS.name)
_AS_SUBMITTED = ""  # stands for an offer that a simulation does not change


def sent_now(day: Day, simulations: Sequence[Simulation]) -> Sent:
    """Gives each simulation's reference offers. An intertie's has none here: its own fingerprint covers them."""
    physical = [simulation for simulation in simulations if simulation.file is layout.SIMULATED_PRICES]
    restorer = Restorer(day, physical)
    sent: Sent = {simulation.fingerprint: {} for simulation in simulations}
    return sent | {simulation.fingerprint: restorer.fingerprints(simulation) for simulation in physical}


def digest(offers: OfferFingerprints) -> str:
    return fingerprint(offers)[:16]


def as_assessed(day: Day, simulations: Sequence[Simulation], assessments: Iterable[Assessment]) -> Iterator[Sent]:
    """Yields what the simulations would send with each assessment's curves and resources, leaving out repeats."""
    seen = set()
    for assessment in assessments:
        held = tuple(table for table in assessment.inputs.all() if table.name in _RESTORED_FROM)
        if held not in seen:
            seen.add(held)
            tables = {name: table for name, table in day.tables.items() if name not in _RESTORED_FROM}
            tables |= {table.name: archive.read_table(table) for table in held}
            yield sent_now(replace(day, tables=tables), simulations)


def assessments_since(version: DayVersion, number: int) -> QuerySet[Assessment]:
    """Gives the assessments of the version's day, from the version with that number on."""
    since = Assessment.objects.filter(day=version.day_id, version__number__gte=number)
    return since.only("pk").prefetch_related("inputs")


def standing_answers(day: Day, version: DayVersion, simulations: Sequence[Simulation]) -> list[PriceAnswer]:
    """Gives the uploaded answers that were given for the offers which these simulations now send."""
    needed = {simulation.fingerprint: simulation for simulation in simulations}
    answers = list(version.price_answers.filter(simulation__in=needed))
    answered = [needed[key] for key in {answer.simulation for answer in answers}]
    now = sent_now(day, answered)

    @cache
    def when_uploaded(file_id: int) -> Sent:
        first_assessment = _assessed_after_upload(version, file_id)[:1]
        return next(as_assessed(day, answered, first_assessment), now)

    def sent_for(answer: PriceAnswer) -> str:
        if answer.offers:
            return answer.offers
        return digest(when_uploaded(answer.file_id)[answer.simulation])

    return [answer for answer in answers if sent_for(answer) == digest(now[answer.simulation])]


def _assessed_after_upload(version: DayVersion, file_id: int) -> QuerySet[Assessment]:
    """Gives the assessments made since a file of prices was uploaded.

    They show the offers of an answer that does not record its own: one that was carried to a later version, or stored
    by release 0.1.0.
    """
    sha256 = version.price_answers.filter(file=file_id).values_list("file__sha256", flat=True)[0]
    history = events.history(version.day)
    uploads = [event.number for event in history.filter(verb=PRICES_UPLOADED) if sha256 in event.data["files"]]
    later = history.filter(number__gt=max(uploads, default=0), data__has_key="revision")
    revisions = [event.data["revision"] for event in later]
    return assessments_since(version, version.basis).filter(revision__in=revisions)


def answered_by_folder(day: Day, version: DayVersion, simulations: Sequence[Simulation]) -> set[str]:
    """Gives the fingerprints of the simulations that the day's own file still answers. All must be of one file."""
    tied = set(version.simulations)
    matched = [simulation for simulation in simulations if simulation.fingerprint in tied]
    if not matched:
        return set()
    origin = _version_that_brought(matched[0].file, version)
    uncorrected = list(_on_the_same_market_data(origin, version, matched))
    then = list(as_assessed(day, uncorrected, assessments_since(version, origin.number)))
    if not then:  # the prices have only just come
        return {simulation.fingerprint for simulation in uncorrected}
    now = sent_now(day, uncorrected)
    return {key for key, offers in now.items() if _are_unchanged(offers, [sent[key] for sent in then])}


def _version_that_brought(file: layout.Layout, version: DayVersion) -> DayVersion:
    while version.number > 1 and not archive.comes_with(version, file):
        version = version.previous()
    return version


def _are_unchanged(now: OfferFingerprints, then: Sequence[OfferFingerprints]) -> bool:
    """Whether each offer is as it was when the prices came, or as it was when its missing curve first arrived.

    A curve that was missing only completes the day, as in `price_matching`.
    """
    for offer in now.keys() | then[0].keys():
        history = [sent.get(offer, _AS_SUBMITTED) for sent in (*then, now)]
        first_known = next((value for value in history if value is not None), None)
        if history[-1] not in (history[0], first_known):
            return False
    return True


def _on_the_same_market_data(
    origin: DayVersion, version: DayVersion, simulations: Sequence[Simulation]
) -> Iterator[Simulation]:
    """Leaves out a simulation if anybody's offers in its hours have been corrected since the prices came."""
    replaced = list(_replaced_offers(origin, version))

    @cache
    def was_corrected(market: str, hour: int) -> bool:
        return any(offers.was_corrected(market, hour) for offers in replaced)

    for simulation in simulations:
        if not any(was_corrected(simulation.market, int(change["hour"])) for change in simulation.changes):
            yield simulation


@dataclass(frozen=True)
class _ReplacedOffers:
    """A table of offers as it was when the prices came, and as it is now."""

    then: pa.Table
    now: pa.Table

    def was_corrected(self, market: str, hour: int) -> bool:
        """Whether an hour that had offers has other ones now."""
        before = _in_hour(self.then, market, hour)
        after = _in_hour(self.now, market, hour)
        if not len(before):
            return False
        return len(before) != len(after) or not archive.is_within(before, after)


def _replaced_offers(origin: DayVersion, version: DayVersion) -> Iterator[_ReplacedOffers]:
    present = {table.name: table for table in version.tables.filter(name__in=_OFFER_TABLES)}
    for table in origin.tables.filter(name__in=_OFFER_TABLES):
        successor = present.get(table.name)
        if successor != table:
            then = archive.read_table(table)
            now = archive.read_table(successor) if successor else then[:0]
            yield _ReplacedOffers(then=then, now=now)


def _in_hour(offers: pa.Table, market: str, hour: int) -> pa.Table:
    in_market = rows_with(offers, "market", [market])
    return rows_with(in_market, "hour", [hour])

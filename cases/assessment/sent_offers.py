"""Decides whether imported prices still answer the very offers that the engine was given.

A simulation's own fingerprint covers its MW. The offers also depend on the prices that were submitted, on the level
curves, and on whether a resource is a load. Every assessment keeps its inputs, so it shows what those were at the time.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache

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


def sent_now(day: Day, simulations: Sequence[Simulation]) -> Sent:
    """The restored offers of each simulation. An intertie's needs no curve, so its own fingerprint covers it."""
    physical = [simulation for simulation in simulations if simulation.file is layout.SIMULATED_PRICES]
    restorer = Restorer(day, physical)
    sent: Sent = {simulation.fingerprint: {} for simulation in simulations}
    return sent | {simulation.fingerprint: restorer.fingerprints(simulation) for simulation in physical}


def digest(offers: OfferFingerprints) -> str:
    return fingerprint(offers)[:16]


def as_assessed(day: Day, simulations: Sequence[Simulation], assessments: Iterable[Assessment]) -> Iterator[Sent]:
    """What the simulations would send with each assessment's curves and resources, in turn and without repeats."""
    seen = set()
    for assessment in assessments:
        held = tuple(table for table in assessment.inputs.all() if table.name in _RESTORED_FROM)
        if held not in seen:
            seen.add(held)
            tables = {name: table for name, table in day.tables.items() if name not in _RESTORED_FROM}
            tables |= {table.name: archive.read_table(table) for table in held}
            yield sent_now(replace(day, tables=tables), simulations)


def assessments_since(version: DayVersion, number: int) -> QuerySet[Assessment]:
    """Those of the version's day, from the version with that number on."""
    since = Assessment.objects.filter(day=version.day_id, version__number__gte=number)
    return since.only("pk").prefetch_related("inputs")


def standing_answers(day: Day, version: DayVersion, simulations: Sequence[Simulation]) -> list[PriceAnswer]:
    """The uploaded answers that were given for the offers which these simulations now send."""
    needed = {simulation.fingerprint: simulation for simulation in simulations}
    answers = list(version.price_answers.filter(simulation__in=needed))
    answered = [needed[key] for key in {answer.simulation for answer in answers}]
    now = sent_now(day, answered)

    @cache
    def when_uploaded(file_id: int) -> Sent:
        return next(as_assessed(day, answered, _assessed_after_upload(version, file_id)[:1]), now)

    def sent_for(answer: PriceAnswer) -> str:
        return answer.offers or digest(when_uploaded(answer.file_id)[answer.simulation])

    return [answer for answer in answers if sent_for(answer) == digest(now[answer.simulation])]


def _assessed_after_upload(version: DayVersion, file_id: int) -> QuerySet[Assessment]:
    """For an answer stored by release 0.1.0, which did not record its offers."""
    sha256 = version.price_answers.filter(file=file_id).values_list("file__sha256", flat=True)[0]
    history = events.history(version.day)
    uploads = [event.number for event in history.filter(verb=PRICES_UPLOADED) if sha256 in event.data["files"]]
    later = history.filter(number__gt=max(uploads, default=0), data__has_key="revision")
    return assessments_since(version, version.basis).filter(revision__in=[event.data["revision"] for event in later])


def answered_by_folder(day: Day, version: DayVersion, simulations: Sequence[Simulation]) -> set[str]:
    """The fingerprints of the simulations that the day's own file of prices still answers. All are of that one file."""
    tied = set(version.simulations)
    if not (simulations := [simulation for simulation in simulations if simulation.fingerprint in tied]):
        return set()
    origin = version
    while origin.number > 1 and not archive.comes_with(origin, simulations[0].file):
        origin = version.day.versions.get(number=origin.number - 1)
    simulations = list(_on_the_same_market_data(origin, version, simulations))
    if not (then := list(as_assessed(day, simulations, assessments_since(version, origin.number)))):
        return {simulation.fingerprint for simulation in simulations}
    now = sent_now(day, simulations)
    return {key for key, offers in now.items() if _are_unchanged(offers, [sent[key] for sent in then])}


def _are_unchanged(now: OfferFingerprints, then: Sequence[OfferFingerprints]) -> bool:
    """A curve that was missing when the prices came only completes the day. The prices answer the first that came."""
    for offer in now.keys() | then[0].keys():
        history = [sent.get(offer, "") for sent in (*then, now)]  # blank: it is sent as it was submitted
        first_known = next((value for value in history if value is not None), None)
        if history[-1] not in (history[0], first_known):
            return False
    return True


def _on_the_same_market_data(
    origin: DayVersion, version: DayVersion, simulations: Sequence[Simulation]
) -> Iterator[Simulation]:
    """Leaves out a simulation if anybody's offers in its hours have been corrected since the prices came."""
    offer_tables = [layout.OFFERS.name, layout.INTERTIE_OFFERS.name]
    present = {table.name: table for table in version.tables.filter(name__in=offer_tables)}
    replaced = [
        (archive.read_table(table), archive.read_table(present[table.name]) if table.name in present else None)
        for table in origin.tables.filter(name__in=offer_tables)
        if table != present.get(table.name)
    ]

    @cache
    def was_corrected(market: str, hour: int) -> bool:
        for old, new in replaced:
            before = rows_with(rows_with(old, "market", [market]), "hour", [hour])
            after = before[:0] if new is None else rows_with(rows_with(new, "market", [market]), "hour", [hour])
            if len(before) and not (len(before) == len(after) and archive.is_within(before, after)):
                return True
        return False

    for simulation in simulations:
        if not any(was_corrected(simulation.market, int(change["hour"])) for change in simulation.changes):
            yield simulation

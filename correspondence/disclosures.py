"""Reads what staff are about to send, for things that the participant is not meant to learn from it."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from cases.models import Case, CaseQuerySet
from cases.registry import KINDS
from correspondence.models import Kind, Thread, cases_about
from market.models import Participant
from mpm_core.words import others_named_in
from records.refusal import Doubted, Refused
from referencequantities import holdings

_READABLE = (".txt", ".csv")
_OF_TESTS = re.compile(
    r"\b(?:(?:conduct|impact|resource|entity)[\s-]+(?:test|threshold)s?|withh[eo]ld(?:ing)?|(?:first|second)\s+notice"
    r"|persistence\s+multiplier)\b",
    re.IGNORECASE,
)
_NUMBER = re.compile(
    r"(?P<sign>\$\s*)?(?<![\d.])(?P<digits>(?:\d{1,3}(?:[,\s]\d{3}(?!\d)){1,4}|\d{1,15})(?:\.\d{1,6})?)"
    r"(?P<unit>\s*(?:\$|dollars\b|CAD\b|MW))?",
    re.IGNORECASE,
)
_LEAST_BARE_AMOUNT = 1000  # with no dollar sign, a smaller number is likelier to be an hour or a quantity


def check(thread: Thread, text: str, attachments: Sequence[tuple[str, bytes]], is_checked: bool) -> None:
    """Refuses a case's reference. What may be innocent is `Doubted`, until the writer says that it is checked.

    A file may be large, so call it with attachments before taking the write lock.
    """
    parts = [("The message", text)]
    for name, data in attachments:
        content = data.decode(errors="replace") if name.lower().endswith(_READABLE) else ""
        parts.append((f"The file {name}", f"{name.replace('_', ' ')}\n{content}"))
    if faults := [f"{place} {fault}" for place, words in parts for fault in _references(thread, words)]:
        raise Refused(*faults)
    if not is_checked and (
        doubts := [f"{place} {doubt}" for place, words in parts for doubt in _doubts(thread, words)]
    ):
        raise Doubted(*doubts)


def sums_in(text: str) -> dict[int, str]:
    """Finds what could be sums of money. It gives each as it was written, by its cents."""
    found = {}
    for match in _NUMBER.finditer(text):
        value, unit = Decimal(re.sub(r"[,\s]", "", match["digits"])), (match["unit"] or "").strip().upper()
        if unit != "MW" and (match["sign"] or unit or value >= _LEAST_BARE_AMOUNT):
            found[int(value * 100)] = match[0]
    return found


def _references(thread: Thread, text: str) -> Iterator[str]:
    prefixes = "|".join(re.escape(kind.prefix) for kind in KINDS.values())
    noticed = Case.objects.filter(first_notice__participant=thread.participant)
    found = re.finditer(rf"\b(?:{prefixes})(?:[-‐‑–](?=\d)|\s?(?=\d{{5}}))(\d{{1,9}})\b", text, re.IGNORECASE)
    for written, number in {match[0]: int(match[1]) for match in found}.items():
        if thread.kind == Kind.INQUIRY:
            yield f"has the case reference {written}. An inquiry names no case: take it out."
        elif not noticed.filter(pk=number).exists():
            yield f"has {written}, which is not a case of which {thread.participant} has had a notice. Take it out."


def _doubts(thread: Thread, text: str) -> Iterator[str]:
    if sums := sums_in(text):
        amounts = _untold_cases(thread).values_list("ceiling_cents", "latest_ceiling_cents", "amount_cents")
        known = {cents for row in amounts for cents in row if cents}  # a ceiling is the charge, once that is known
        # An amount may have been rounded to the dollar, either way.
        known |= {rounded for cents in known for rounded in (cents // 100 * 100, -(-cents // 100) * 100)}
        yield from (f"has “{sums[cents]}”, which is the amount of a case." for cents in sums if cents in known)
    if thread.kind == Kind.INQUIRY and (term := _OF_TESTS.search(text)):
        yield f"has “{term[0]}”. An inquiry asks what happened, and tells of no test or notice."
    others = Participant.objects.exclude(pk=thread.participant_id).values_list("name", flat=True)
    held, name = holdings.by_resource(), thread.participant.name
    own = {name, thread.resource, *(key for key, ever in held.items() if name in (one.participant for one in ever))}
    if found := others_named_in(text, others, own):
        yield f"names {found[0]}, which is another participant."
    if found := others_named_in(text, held.keys() - own, own):
        yield f"names {found[0]}, which is another participant's resource."


def _untold_cases(thread: Thread) -> CaseQuerySet:
    """Finds the cases whose amounts the thread should not give."""
    if thread.kind == Kind.INQUIRY:
        return cases_about(thread.resource, thread.participant)
    return Case.objects.all().filter(participant=thread.participant, first_notice=None)

"""Reads what staff are about to send, for things that the participant is not meant to learn from it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from cases.models import Case, CaseQuerySet
from cases.registry import KINDS, about_a
from correspondence.models import Kind, Thread, cases_about
from market.models import Participant
from market.names import aliases
from mpm_core.words import named_in, others_named_in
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


class _Names(NamedTuple):
    own: set[str]  # of the thread's participant, and of all that it has ever held
    other_participants: set[str]
    other_resources: set[str]


def check(thread: Thread, text: str, attachments: Sequence[tuple[str, bytes]], is_checked: bool) -> None:
    """Refuses a case's reference. What may be innocent is `Doubted`, until the writer says that it is checked.

    A file may be large, so call it with attachments before taking the write lock.
    """
    parts = [("The message", text)]
    for name, data in attachments:
        content = data.decode(errors="replace") if name.lower().endswith(_READABLE) else ""
        parts.append((f"The file {name}", f"{name.replace('_', ' ')}\n{content}"))
    names = _names_for(thread)
    if faults := [f"{place} {fault}" for place, words in parts for fault in _references(thread, words, names)]:
        raise Refused(*faults)
    if is_checked:
        return
    if doubts := [f"{place} {doubt}" for place, words in parts for doubt in _doubts(thread, words, names)]:
        raise Doubted(*doubts)


def sums_in(text: str) -> dict[int, str]:
    """Finds what could be sums of money. It gives each as it was written, by its cents."""
    found = {}
    for match in _NUMBER.finditer(text):
        value, unit = Decimal(re.sub(r"[,\s]", "", match["digits"])), (match["unit"] or "").strip().upper()
        if unit != "MW" and (match["sign"] or unit or value >= _LEAST_BARE_AMOUNT):
            found[int(value * 100)] = match[0]
    return found


def _names_for(thread: Thread) -> _Names:
    """A participant's old names count. A facility is in no register of holders, so its cases say whose it is."""
    participant = thread.participant.name
    holders: dict[str, set[str]] = defaultdict(set)
    for resource, held in holdings.by_resource().items():
        holders[resource] |= {holding.participant for holding in held}
    of_facilities = Case.objects.filter(about_a("facility")).values_list("subject", "participant__name")
    for facility, holder in of_facilities.distinct():
        holders[facility].add(holder)
    own = {participant, thread.resource, *aliases.old_names().get(participant, ())}
    own |= {name for name, its_holders in holders.items() if participant in its_holders}
    others = set(Participant.objects.exclude(pk=thread.participant_id).values_list("name", flat=True))
    others |= {old for old, current in aliases.current_names().items() if current in others}
    return _Names(own, others, holders.keys() - own)


def _references(thread: Thread, text: str, names: _Names) -> Iterator[str]:
    prefixes = "|".join(re.escape(kind.prefix) for kind in KINDS.values())
    found = re.finditer(rf"\b(?:{prefixes})(?:[-‐‑–](?=\d)|\s?(?=\d{{5}}))(\d{{1,9}})\b", text, re.IGNORECASE)
    for written, number in {match[0]: int(match[1]) for match in found}.items():
        if any(named_in(name, [written]) for name in names.own):
            continue  # a unit may well be called CC-1
        if thread.kind == Kind.INQUIRY:
            yield f"has the case reference {written}. An inquiry names no case: take it out."
        elif not Case.objects.all().known_to([thread.participant]).filter(pk=number).exists():
            yield f"has {written}, which is not a case that {thread.participant} knows of. Take it out."


def _doubts(thread: Thread, text: str, names: _Names) -> Iterator[str]:
    if sums := sums_in(text):
        amounts = _untold_cases(thread).values_list("ceiling_cents", "latest_ceiling_cents", "amount_cents")
        # A ceiling is the charge, once that is known. A credit is stored below zero, and written without its sign.
        known = {abs(cents) for row in amounts for cents in row if cents}
        # An amount may have been rounded to the dollar, either way.
        known |= {rounded for cents in known for rounded in (cents // 100 * 100, -(-cents // 100) * 100)}
        yield from (f"has “{sums[cents]}”, which is the amount of a case." for cents in sums if cents in known)
    if thread.kind == Kind.INQUIRY and (term := _OF_TESTS.search(text)):
        yield f"has “{term[0]}”. An inquiry asks what happened, and tells of no test or notice."
    if found := others_named_in(text, names.other_participants, names.own):
        yield f"names {found[0]}, which is another participant."
    if found := others_named_in(text, names.other_resources, names.own):
        yield f"names {found[0]}, which is another participant's resource."


def _untold_cases(thread: Thread) -> CaseQuerySet:
    """Finds the cases whose amounts the thread should not give."""
    if thread.kind == Kind.INQUIRY:
        return cases_about(thread.resource, thread.participant)
    return Case.objects.all().filter(participant=thread.participant, first_notice=None)

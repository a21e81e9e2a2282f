"""The passages of the notices that an administrator may word. Findings, figures and dates are not among them."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from django.template.defaultfilters import linebreaksbr
from django.utils.html import conditional_escape
from django.utils.safestring import SafeString, mark_safe

from accounts.models import Role, User
from accounts.roles import require
from notices.models import NoticeKind, Wording
from records import clock, events
from records.refusal import Refused

SET = events.Verb("wording.set", "Changed the wording of “{passage}”")

LONGEST = 1500
PLACEHOLDERS = {
    "participant": "the recipient's name",
    "issuer": "the issuer's name",
    "contact": "the issuer's contact for questions",
    "portal": "a link to the portal",
    "case": "the case's reference",
    "dispatch_day": "the dispatch day",
    "representations_by": "the last day for representations",
    "representations_period": "the time allowed for representations",
    "decision_by": "the last day for a decision",
    "first_notice": "the first notice's number and date",
    "disagreement_period": "the time allowed for a notice of disagreement",
}
_ANYWHERE = ("participant", "issuer", "contact", "portal")
_OF_CASE = (*_ANYWHERE, "case", "dispatch_day")
_IN_FIRST = (*_OF_CASE, "representations_by", "representations_period", "decision_by")
_IN_LATER = (*_OF_CASE, "first_notice")
_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


@dataclass(frozen=True)
class Passage:
    key: str
    form: NoticeKind | None  # none: every notice and receipt
    title: str
    standard: str
    allows: tuple[str, ...] = _ANYWHERE
    needs: tuple[str, ...] = ()  # what the reader is owed, however it is worded
    printed_in: str = "Every notice and receipt"  # for one with no form

    @property
    def where(self) -> str:
        return self.form.label if self.form else self.printed_in

    def faults(self, text: str) -> Iterator[str]:
        used = _PLACEHOLDER.findall(text)
        if self.standard and not text:
            yield "This passage cannot be left out."
            return
        if len(text) > LONGEST:
            yield f"It has {len(text):,} characters, and may have {LONGEST:,}."
        for name in dict.fromkeys(name for name in used if name not in self.allows):
            yield f"{{{name}}} is not a placeholder of this passage."
        if set(_PLACEHOLDER.sub("", text)) & set("{}"):
            yield "A curly bracket has no partner. They may only stand around a placeholder."
        for name in self.needs:
            if name not in used:
                yield f"It must give {PLACEHOLDERS[name]}: add {{{name}}}."


_PASSAGES = (
    Passage(
        "authority",
        None,
        "The authority for the notice",
        "Market Rules, Chapter 7, section 22",
        printed_in="Every notice",
    ),
    Passage(
        "first_standing",
        NoticeKind.FIRST,
        "What the finding is",
        "This finding is indicative. It is not a compliance review, and nothing is payable on this notice.",
        _IN_FIRST,
    ),
    Passage(
        "first_reply",
        NoticeKind.FIRST,
        "How to reply",
        "Sign in at {portal} and open this case. You may submit more than once, and you get a receipt each time.",
        _IN_FIRST,
        needs=("portal",),
    ),
    Passage(
        "first_next",
        NoticeKind.FIRST,
        "What happens next",
        "We will consider what you submit, and run the tests again with any value that we grant. By {decision_by} we "
        "will send you either a second notice with the final charge, which cannot exceed this estimate, or a notice of "
        "discontinuation. If you do not reply, the finding becomes final and a second notice follows.",
        _IN_FIRST,
        needs=("decision_by",),
    ),
    Passage(
        "second_opening",
        NoticeKind.SECOND,
        "Opening",
        "We have completed the assessment that began with first notice {first_notice}.",
        _IN_LATER,
        needs=("first_notice",),
    ),
    Passage(
        "second_disagreeing",
        NoticeKind.SECOND,
        "If you disagree",
        "You may file a notice of disagreement within {disagreement_period} from the date of the statement that "
        "carries the charge, or at any time before then. Sign in at {portal} and open this case, which shows the last "
        "day once there is a statement.",
        (*_IN_LATER, "disagreement_period"),
        needs=("disagreement_period", "portal"),
    ),
    Passage(
        "discontinuation_outcome",
        NoticeKind.DISCONTINUATION,
        "Outcome",
        "No charge will be made, and you need do nothing more.",
        _IN_LATER,
    ),
    Passage(
        "adjustment_next",
        NoticeKind.ADJUSTMENT,
        "What happens next",
        "Any difference from what has been billed will appear on a settlement statement.",
        (*_IN_LATER, "disagreement_period"),
    ),
    Passage(
        "adjustment_disagreeing",
        NoticeKind.ADJUSTMENT,
        "If you disagree",
        "You may file a notice of disagreement within {disagreement_period} from the date of the statement that "
        "carries the difference, or at any time before then. Sign in at {portal} and open this case, which shows the "
        "last day.",
        (*_IN_LATER, "disagreement_period"),
        needs=("disagreement_period", "portal"),
    ),
    Passage(
        "receipt_standing",
        NoticeKind.RECEIPT,
        "What a receipt is",
        "This receipt records what was submitted, and when. It is not a decision.",
    ),
    Passage("last_paragraph", None, "Last paragraph", ""),
    Passage("closing", None, "Closing", "Yours truly,"),
)
PASSAGES = {passage.key: passage for passage in _PASSAGES}


def in_use(form: str | None = None) -> dict[str, str]:
    """The texts for one form of notice, or for all. A draft takes a copy, and is issued in those words."""
    edited = dict(Wording.objects.values_list("passage", "text"))
    wanted = (passage for passage in _PASSAGES if form is None or passage.form in (None, form))
    return {one.key: one.standard if (text := edited.get(one.key)) is None else text for one in wanted}


def filled(text: str, values: Mapping[str, Any]) -> SafeString:
    """As HTML. The text and the values are both escaped, and a value is never searched for placeholders."""
    return mark_safe(_PLACEHOLDER.sub(lambda found: conditional_escape(values[found[1]]), linebreaksbr(text)))


def latest(passage: Passage) -> int:
    return Wording.objects.filter(passage=passage.key).values_list("pk", flat=True).last() or 0


def reword(user: User, passage: Passage, text: str, reason: str, seen: int | None = None) -> None:
    """`seen` is `latest` as it was when the user began."""
    require(user, Role.ADMINISTRATOR)
    if faults := list(passage.faults(text)):
        raise Refused(*faults)
    with events.writing():
        if text == (present := in_use()[passage.key]):
            raise Refused("That is the wording already in use.")
        if seen not in (None, latest(passage)):
            raise Refused(f"Someone has changed it meanwhile, to “{present}” Save again to replace that.")
        own = None if text == passage.standard else text
        Wording.objects.create(passage=passage.key, text=own, by=user, at=clock.now(), reason=reason)
        events.record(user, SET, "wording", reason, passage=f"{passage.where}: {passage.title}", text=text)

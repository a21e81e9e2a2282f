"""A letter's content, and its HTML."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from django.conf import settings
from django.template.loader import render_to_string
from django.utils.html import format_html
from django.utils.safestring import SafeString

from accounts.models import User
from market.models import Participant
from notices import wording
from notices.models import Issuer, Notice, NoticeKind
from records.refusal import Refused
from ui.formatting import long_date

NO_ISSUER = "An administrator has not yet entered the issuer's name and address, which every notice carries."


@dataclass(frozen=True)
class Letter:
    kind: NoticeKind
    title: str
    template: str
    participant: Participant
    subject: str
    dated: date
    content: dict[str, Any]  # JSON, and only what the recipient may see
    signed_by: User | None = None
    received_on: date | None = None
    amount_cents: int | None = None
    supersedes: Notice | None = None

    @property
    def label(self) -> str:
        return self.kind.label_for(self.title)


def letter_html(letter: Letter, number: str | None) -> SafeString:
    """The letter as one `<article>`, for the page and the PDF alike. With no number it is a draft."""
    if not (issuer := Issuer.objects.last()):
        raise Refused(NO_ISSUER)
    logo = issuer.logo_url()
    frame = {"letter": letter, "number": number, "issuer": issuer, "logo": logo, "sample": settings.MPM_DEMO}
    words = {"passages": _passages(letter, issuer), "portal_link": _portal_link()}
    return render_to_string(letter.template, {**letter.content, **frame, **words})


def _portal_link() -> SafeString:
    return format_html('<a href="{0}">{0}</a>', f"{settings.MPM_BASE_URL}/portal/")


def _passages(letter: Letter, issuer: Issuer) -> dict[str, SafeString]:
    """In the words of its draft. A receipt has none, and takes those in use."""
    content = letter.content
    texts = wording.in_use(content.get("written_as", letter.kind)) | content.get("wording", {})
    values = {
        "participant": letter.participant.name,
        "issuer": issuer.name,
        "contact": issuer.contact,
        "portal": _portal_link(),
        "case": content["case"]["reference"],
        "dispatch_day": long_date(content["case"]["dispatch_day"]),
    }
    if window := content["limits"].get("representations_by"):
        values["representations_by"], values["representations_period"] = long_date(window["ends"]), window["period"]
        values["decision_by"] = long_date(content["limits"]["decision_by"]["ends"])
    if first := content["first_notice"]:
        values["first_notice"] = f"{first['number']} of {long_date(first['issued_on'])}"
    if disagreement := content.get("disagreement"):
        values["disagreement_period"] = disagreement["period"]
    return {key: wording.filled(text, values) for key, text in texts.items()}

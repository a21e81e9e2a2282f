"""A letter's content, and its HTML."""

import base64
from dataclasses import dataclass
from datetime import date
from typing import Any

from django.conf import settings
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from accounts.models import User
from market.models import Participant
from notices.models import Issuer, Notice, NoticeKind
from records.refusal import Refused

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


def letter_html(letter: Letter, number: str | None) -> SafeString:
    """The letter as one `<article>`, for the page and the PDF alike. With no number it is a draft."""
    if not (issuer := Issuer.objects.last()):
        raise Refused(NO_ISSUER)
    logo = issuer.logo and f"data:{issuer.logo.content_type};base64,{base64.b64encode(issuer.logo.read()).decode()}"
    frame = {"letter": letter, "number": number, "issuer": issuer, "logo": logo}
    site = {"sample": settings.MPM_DEMO, "portal_url": f"{settings.MPM_BASE_URL}/portal/"}
    return render_to_string(letter.template, {**letter.content, **frame, **site})

"""What the documents of every report share: the issuer's name, the mark of a sample, and the styles of a PDF."""

from functools import cache
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.staticfiles import finders
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from notices import pdf
from notices.models import Issuer

SAMPLE = "The issuer and every figure are invented."


def letterhead() -> dict[str, Any]:
    return {"issuer": Issuer.objects.last(), "sample": SAMPLE if settings.MPM_DEMO else ""}


def to_pdf(title: str, article: SafeString) -> bytes:
    return pdf.to_pdf(title, format_html("<style>{}</style>{}", _styles(), article))


@cache
def _styles() -> SafeString:
    return mark_safe(Path(str(finders.find("css/reports.css"))).read_text(encoding="utf-8"))

"""Gives a letter the next number, and stores it once."""

import logging
from collections.abc import Callable
from contextlib import ExitStack
from datetime import datetime

from django.core.files.storage import default_storage
from django.db.models import Max

from notices import pdf
from notices.letters import Letter, letter_html
from notices.models import Notice, NoticeKind
from records import clock, events, files
from records.models import StoredFile
from records.refusal import Refused

logger = logging.getLogger(__name__)

MOST_RENDERINGS = 10


def issue(compose: Callable[[datetime], Letter], commit: Callable[[Notice], None]) -> Notice:
    """Renders outside the write lock, then checks under it that the letter and its number still hold.

    `compose` gives the letter for a moment, or refuses. `commit` runs in the transaction that stores the notice.
    """
    for _ in range(MOST_RENDERINGS):
        letter = compose(clock.now())
        series = "R" if letter.kind == NoticeKind.RECEIPT else "N"
        sequence = _next(series)
        number = f"{series}-{sequence:06}"
        html_file, pdf_file = _render(letter, number)
        # Only while the transaction is sure to roll back: a commit that reports an error may still have happened.
        with events.writing(), ExitStack() as discarding:
            discarding.callback(_discard, html_file, pdf_file)
            now = clock.now()
            if compose(now) == letter and _next(series) == sequence:
                html_file.save()
                pdf_file.save()
                notice = Notice.objects.create(
                    series=series,
                    sequence=sequence,
                    number=number,
                    kind=letter.kind,
                    title=letter.title,
                    participant=letter.participant,
                    subject=letter.subject,
                    issued_at=now,
                    issued_on=letter.dated,
                    issued_by=letter.signed_by,
                    received_on=letter.received_on,
                    amount_cents=letter.amount_cents,
                    supersedes=letter.supersedes,
                    content=letter.content,
                    pdf=pdf_file,
                    html=html_file,
                )
                commit(notice)
                discarding.pop_all()
                return notice
    raise Refused("Other notices kept taking the next number. Nothing was issued; try again.")


def _next(series: str) -> int:
    return (Notice.objects.filter(series=series).aggregate(last=Max("sequence"))["last"] or 0) + 1


def _render(letter: Letter, number: str) -> tuple[StoredFile, StoredFile]:
    html = letter_html(letter, number)
    staged = []
    try:
        document = pdf.to_pdf(f"{letter.title} {number}", html)
        staged.append(files.stage(f"{number}.html", html.encode()))
        return staged[0], files.stage(f"{number}.pdf", document)
    except Exception as error:
        _discard(*staged)
        logger.exception("The PDF of %s could not be made.", number)
        raise Refused(f"The PDF could not be made and stored, so nothing was issued ({error}).") from error


def _discard(*staged: StoredFile) -> None:
    """No file may be left that bears a number it was never given."""
    for file in staged:
        default_storage.delete(file.path)

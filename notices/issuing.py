"""Gives a letter the next number, and stores it once."""

import logging
from collections.abc import Callable
from functools import partial

from notices import numbering, pdf
from notices.letters import Letter, letter_html
from notices.models import Notice, NoticeKind
from records import clock, events, files
from records.models import StoredFile
from records.refusal import Refused

logger = logging.getLogger(__name__)

MOST_RENDERINGS = {"N": 10, "R": 50}  # by series; nobody waits for a receipt

Store = Callable[[Letter], Notice]


class _Outdated(Exception):
    """The letter, or its number, changed while it was rendered."""

    def __init__(self, letter: Letter) -> None:
        self.letter = letter


def issue(letter: Letter, commit: Callable[[Store], Notice]) -> Notice:
    """Renders outside the write lock, then calls `commit` under it.

    `commit` makes its checks, and stores the letter as it then stands. If that is not the one which was rendered,
    all that `commit` did is rolled back, and it is rendered again.
    """
    series = "R" if letter.kind == NoticeKind.RECEIPT else "N"
    with numbering.in_line(series) as turn:
        for _ in range(MOST_RENDERINGS[series]):
            sequence = turn.number()
            notice = Notice(series=series, sequence=sequence, number=f"{series}-{sequence:06}")
            html = letter_html(letter, notice.number)
            document = _to_pdf(letter, notice.number, html)
            try:
                with files.staging() as stage:  # no file may be left that bears a number it was never given
                    staged = stage(f"{notice.number}.html", html.encode()), stage(f"{notice.number}.pdf", document)
                    turn.wait()
                    with events.writing():
                        turn.leave()
                        return commit(partial(_store, notice, letter, *staged))
            except _Outdated as outdated:
                letter = outdated.letter
        raise Refused("Other notices kept taking the next number. Nothing was issued; try again.")


def _to_pdf(letter: Letter, number: str, html: str) -> bytes:
    try:
        return pdf.to_pdf(f"{letter.title} {number}", html)
    except Exception as error:
        logger.exception("The PDF of %s could not be made.", number)
        raise Refused(f"The PDF could not be made, so nothing was issued ({error}).") from error


def _store(numbered: Notice, rendered: Letter, html: StoredFile, document: StoredFile, letter: Letter) -> Notice:
    if letter != rendered or numbering.next_number(numbered.series) != numbered.sequence:
        raise _Outdated(letter)
    html.save()
    document.save()
    return Notice.objects.create(
        series=numbered.series,
        sequence=numbered.sequence,
        number=numbered.number,
        kind=letter.kind,
        title=letter.title,
        participant=letter.participant,
        subject=letter.subject,
        issued_at=clock.now(),
        issued_on=letter.dated,
        issued_by=letter.signed_by,
        received_on=letter.received_on,
        amount_cents=letter.amount_cents,
        supersedes=letter.supersedes,
        content=letter.content,
        pdf=document,
        html=html,
    )

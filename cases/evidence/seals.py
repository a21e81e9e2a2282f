"""A hash of everything that a row says. Its event records it, so the chain vouches for the row as well."""

from collections.abc import Iterable
from datetime import UTC

from cases.models import Request, Submission
from mpm_core.hashing import fingerprint
from notices.models import Notice
from records.models import StoredFile


def notice_seal(notice: Notice) -> str:
    """Change what this covers, and no notice that is already issued will verify."""
    who = [notice.participant_id, notice.issued_by_id, notice.subject, notice.supersedes_id]
    when = [notice.issued_at.astimezone(UTC), notice.issued_on, notice.received_on]
    number = [notice.series, notice.sequence, notice.number]
    what = [str(notice.kind), notice.title, notice.amount_cents, notice.content]
    return fingerprint([who, when, number, what, notice.pdf.sha256, notice.html.sha256])


def submission_seal(submission: Submission, case_id: int) -> str:
    """With its requests on one case."""
    return seal_with(submission, submission.requests.filter(case=case_id), submission.attachments.all())


def seal_with(submission: Submission, requests: Iterable[Request], attachments: Iterable[StoredFile]) -> str:
    """The same, from rows that are in hand. They must be in the order of their numbers."""
    parts = ("target", "market", "first_hour", "last_hour", "value", "grounds", "explanation")
    asked = [[getattr(request, part) for part in parts] for request in requests]
    who = [submission.participant_id, submission.by_id]
    when = [submission.at.astimezone(UTC), submission.letter_received_on, submission.is_late]
    attached = [(file.name, file.sha256) for file in attachments]
    return fingerprint([who, when, str(submission.kind), submission.text, asked, attached])

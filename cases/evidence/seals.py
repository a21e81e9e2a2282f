"""A hash of everything that a row says. Its event records it, so the chain vouches for the row as well."""

from datetime import UTC

from cases.models import Submission
from mpm_core.hashing import fingerprint
from notices.models import Notice


def notice_seal(notice: Notice) -> str:
    """Change what this covers, and no notice that is already issued will verify."""
    who = [notice.participant_id, notice.issued_by_id, notice.subject, notice.supersedes_id]
    when = [notice.issued_at.astimezone(UTC), notice.issued_on, notice.received_on]
    number = [notice.series, notice.sequence, notice.number]
    what = [str(notice.kind), notice.title, notice.amount_cents, notice.content]
    return fingerprint([who, when, number, what, notice.pdf.sha256, notice.html.sha256])


def submission_seal(submission: Submission, case_id: int) -> str:
    """With its requests on one case."""
    asked = ("target", "market", "first_hour", "last_hour", "value", "grounds", "explanation")
    requests = list(submission.requests.filter(case=case_id).values_list(*asked))
    who = [submission.participant_id, submission.by_id]
    when = [submission.at.astimezone(UTC), submission.letter_received_on, submission.is_late]
    attachments = list(submission.attachments.values_list("name", "sha256"))
    return fingerprint([who, when, str(submission.kind), submission.text, requests, attachments])

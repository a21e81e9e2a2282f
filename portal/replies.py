"""Saving a reply, and submitting the one that was checked."""

from collections.abc import Iterable, Mapping, Sequence

from django.core.exceptions import PermissionDenied

from accounts.models import User
from cases import representations
from cases.models import Case, Submission
from mpm_core.dayfolder.columns import fingerprint
from portal.forms import ReplyForms
from portal.models import Reply
from records import clock, events, files
from records.refusal import Refused

SAVED = events.Verb("reply.saved", "Saved a draft reply")
FILE_READ = events.Verb("reply.file_read", "Downloaded a file of a draft reply")


def save(
    case: Case,
    user: User,
    typed: Mapping[str, str],
    added: Sequence[tuple[str, bytes]] = (),
    removed: Iterable[str] = (),
) -> Reply:
    if not case.participant.has_submitter(user):
        raise PermissionDenied
    # PostgreSQL cannot store a NUL, and nobody means one.
    kept = {name: value.replace("\0", "") for name, value in typed.items()}
    stored = [files.store(*file) for file in added]
    with events.writing():
        reply, _ = Reply.objects.update_or_create(case=case, defaults={"typed": kept, "saved_at": clock.now()})
        reply.attachments.remove(*(file for file in reply.attachments.all() if str(file.pk) in removed))
        reply.attachments.add(*stored)
        events.record(user, SAVED, reply)
    return reply


def state_of(reply: Reply) -> str:
    return fingerprint([reply.pk, reply.typed, [file.pk for file in reply.attachments.all()]])


def submit(case: Case, user: User, checked: str) -> Submission:
    """`checked` is the state of the reply that was shown for checking."""
    with events.writing():
        reply = Reply.objects.filter(case=case).first()
        if not reply:
            raise Refused("This reply has already been submitted.")
        forms = ReplyForms(case, reply.typed, checked=True)
        if state_of(reply) != checked or not forms.is_valid():
            raise Refused("The reply was changed after you opened this page. Check it again.")
        requests = [form.request() for form in forms.requests]
        text = forms.text.cleaned_data["text"]
        submission = representations.submit(case, user, text, requests, list(reply.attachments.all()))
        reply.delete()
    return submission

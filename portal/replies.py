"""Saving a reply, and submitting the one that was checked."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from django.core.exceptions import PermissionDenied
from django.forms import BaseForm

from accounts.models import User
from accounts.roles import SignedIn
from cases import representations
from cases.forms.replies import ReplyForms
from cases.models import Case, Submission
from market.models import Participant
from mpm_core.hashing import fingerprint
from portal.models import Reply
from records import clock, events, files
from records.refusal import NotStored, Refused

SAVED = events.Verb("reply.saved", "Saved a draft reply")
FILE_READ = events.Verb("reply.file_read", "Downloaded a file of a draft reply")


def save(
    answering: Case | Participant,
    user: User,
    typed: Mapping[str, str],
    added: Sequence[tuple[str, bytes]] = (),
    removed: Collection[str] = (),
    sheet: tuple[str, bytes] | None = None,
) -> Reply:
    one_case = isinstance(answering, Case)
    if not (answering.participant if isinstance(answering, Case) else answering).has_submitter(user):
        raise PermissionDenied
    # PostgreSQL cannot store a NUL, and nobody means one.
    changed: dict[str, Any] = {"typed": {name: value.replace("\0", "") for name, value in typed.items()}}
    if sheet or "sheet" in removed:
        changed["sheet"] = files.store(*sheet) if sheet else None
    stored = [files.store(*file) for file in added]
    with events.writing():
        owner: dict[str, Any] = {"case" if one_case else "participant": answering}
        reply, _ = Reply.objects.update_or_create(**owner, defaults={**changed, "saved_at": clock.now()})
        reply.attachments.remove(*(file for file in reply.attachments.all() if str(file.pk) in removed))
        reply.attachments.add(*stored)
        events.record(user, SAVED, reply)
    return reply


def save_form(
    form: BaseForm,
    answering: Case | Participant,
    request: SignedIn,
    typed: Mapping[str, str],
    added: Sequence[tuple[str, bytes]],
    sheet: tuple[str, bytes] | None = None,
) -> Reply:
    """If the storage fails, what was typed is still kept, and the form says so."""
    try:
        return save(answering, request.user, typed, added, request.POST.getlist("remove"), sheet)
    except NotStored:
        where = "attachments" if added else "sheet"
        form.add_error(where, "A file could not be stored. What you typed is kept; add the files again shortly.")
        return save(answering, request.user, typed)


def state_of(reply: Reply) -> str:
    return fingerprint([reply.pk, reply.typed, reply.sheet_id, [file.pk for file in reply.attachments.all()]])


def as_checked(reply: Reply | None, checked: str) -> Reply:
    """`checked` is the state of the reply that was shown for checking."""
    if not reply:
        raise Refused("This reply has already been submitted.")
    if state_of(reply) != checked:
        raise Refused("The reply was changed after you opened this page. Check it again.")
    return reply


def submit(case: Case, user: User, checked: str) -> Submission:
    with events.writing():
        reply = as_checked(Reply.objects.filter(case=case).first(), checked)
        forms = ReplyForms(case, reply.typed, checked=True)
        if not forms.is_valid():
            raise Refused("The notice was corrected after you wrote this reply. Check it again.")
        requests = [form.request() for form in forms.requests]
        text = forms.text.cleaned_data["text"]
        submission = representations.submit(case, user, text, requests, list(reply.attachments.all()))
        reply.delete()
    return submission

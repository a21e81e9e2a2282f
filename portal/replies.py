"""Saving a reply, and submitting the one that was checked."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db.models import Q
from django.forms import BaseForm
from django.http import FileResponse

from accounts.models import User
from accounts.roles import SignedIn
from cases.forms.replies import ReplyForms
from cases.models import Case, InformationRequest, Submission
from cases.workflow.withholding import representations
from market.models import Participant
from mpm_core.hashing import fingerprint
from portal import draft_merging
from portal.models import Reply
from records import clock, events, files
from records.models import StoredFile
from records.refusal import NotStored, Refused

SAVED = events.Verb("reply.saved", "Saved a draft reply")
FILE_READ = events.Verb("reply.file_read", "Downloaded a file of a draft reply")
JOINED = (
    "{colleague} saved this draft while you were working on it. Nothing is lost: it now holds both their text and "
    "values and yours. Read it through, and remove what is not wanted."
)
TWO_SHEETS = "Your spreadsheet is the one in use. If they gave another, it is now among the attachments."
SUBMITTED_MEANWHILE = "The draft that you were working on has been submitted. What you typed is kept as a new draft."


def save(
    answering: Case | Participant,
    user: User,
    typed: Mapping[str, str],
    added: Sequence[tuple[str, bytes]] = (),
    removed: Collection[str] = (),
    sheet: tuple[str, bytes] | None = None,
    seen: str | None = None,
) -> Reply:
    """Saves the draft. `seen` is the `version_of` the one that the user started from.

    If someone has saved another since, both people's work is kept, and the reply's `joined_with` names them.
    """
    one_case = isinstance(answering, Case)
    if not (answering.participant if isinstance(answering, Case) else answering).has_submitter(user):
        raise PermissionDenied
    # PostgreSQL cannot store a NUL, and nobody means one.
    typed = {name: value.replace("\0", "") for name, value in typed.items()}
    changed: dict[str, Any] = {"typed": typed}
    if sheet or "sheet" in removed:
        changed["sheet"] = files.store(*sheet) if sheet else None
    stored = [files.store(*file) for file in added]
    with events.writing():
        owner: dict[str, Any] = {"case" if one_case else "participant": answering}
        theirs, joined_with = Reply.objects.filter(**owner).first(), ""
        if theirs and seen not in (None, version_of(theirs)):
            changed["typed"] = draft_merging.joined(theirs.typed, typed)
            ours = changed.get("sheet", theirs.sheet)
            replaced = [theirs.sheet] if theirs.sheet and theirs.sheet.sha256 != (ours and ours.sha256) else []
            stored += replaced  # as an attachment, so that it can still be read
            if replaced or changed["typed"] != typed:
                joined_with = events.history(theirs).filter(verb=SAVED).latest("number").actor_name
        reply, _ = Reply.objects.update_or_create(**owner, defaults={**changed, "saved_at": clock.now()})
        reply.attachments.remove(*(file for file in reply.attachments.all() if str(file.pk) in removed))
        reply.attachments.add(*stored)
        events.record(user, SAVED, reply)
    reply.joined_with = joined_with
    return reply


def save_form(
    form: BaseForm,
    answering: Case | Participant,
    request: SignedIn,
    typed: Mapping[str, str],
    added: Sequence[tuple[str, bytes]],
    sheet: tuple[str, bytes] | None = None,
) -> Reply:
    """Saves what was posted, and says if a colleague has acted meanwhile. What was typed outlives a storage failure."""
    seen = request.POST.get("seen")
    try:
        reply = save(answering, request.user, typed, added, request.POST.getlist("remove"), sheet, seen)
    except NotStored:
        where = "attachments" if added else "sheet"
        form.add_error(where, "A file could not be stored. What you typed is kept; add the files again shortly.")
        reply = save(answering, request.user, typed, seen=seen)
    if seen and not seen.startswith(f"{reply.pk}:"):
        messages.warning(request, SUBMITTED_MEANWHILE)
    if reply.joined_with:
        messages.warning(request, JOINED.format(colleague=reply.joined_with))
        if sheet:
            messages.warning(request, TWO_SHEETS)
    return reply


def download(user: User, reply: Reply, file: StoredFile) -> FileResponse:
    # Staff read the log, and must not learn even the name of a file that has not been sent.
    events.record(user, FILE_READ, reply)
    return files.attachment(file.name, file.read())


def version_of(reply: Reply | None) -> str:
    """Stands for what a draft's form shows. Attachments are left out, since each is added and removed by itself."""
    return f"{reply.pk}:{fingerprint([reply.typed, reply.sheet_id])[:16]}" if reply else ""


def state_of(reply: Reply) -> str:
    """Stands for all that is shown for checking, which includes any question that the reply may answer."""
    asked = Q(case=reply.case_id) if reply.case_id else Q(case__participant=reply.participant_id)
    questions = list(InformationRequest.objects.filter(asked).values_list("pk", flat=True))
    return fingerprint(
        [reply.pk, reply.typed, reply.sheet_id, [file.pk for file in reply.attachments.all()], questions]
    )


def unsent(cases: Sequence[Case]) -> dict[int, list[Reply]]:
    """The drafts that would answer each of the cases, by its key: its own, and a joint one."""
    keys, found = {case.pk for case in cases}, defaultdict(list)
    for reply in Reply.objects.filter(Q(case__in=keys) | Q(participant__in={case.participant_id for case in cases})):
        for key in keys.intersection([reply.case_id] if reply.case_id else map(int, reply.chosen)):
            found[key].append(reply)
    return dict(found)


def as_checked(reply: Reply | None, checked: str) -> Reply:
    """`checked` is the state of the reply that was shown for checking."""
    if not reply:
        raise Refused("This reply has already been submitted.")
    if state_of(reply) != checked:
        raise Refused("The reply was changed after you opened this page, or we asked a question. Check it again.")
    return reply


def submit(case: Case, user: User, checked: str) -> Submission:
    with events.writing():
        reply = as_checked(Reply.objects.filter(case=case).first(), checked)
        forms = ReplyForms(case, reply.typed, checked=True)
        if not forms.is_valid():
            raise Refused("The notice was corrected after you wrote this reply. Check it again.")
        requests = [form.request() for form in forms.requests]
        text = forms.text.cleaned_data["text"]
        attachments = list(reply.attachments.all())
        submission = representations.submit(case, user, text, requests, attachments, reply.answers_questions(case))
        reply.delete()
    return submission

"""What staff do to a case of any workflow, short of a notice."""

from collections.abc import Callable, Iterable, Sequence

from accounts.models import Role, User
from accounts.roles import require
from cases.models import Case, Draft, Note
from cases.workflow import machine
from cases.workflow import transitions as shared
from records import clock, events, files
from records.refusal import Refused

NOTED = events.Verb("case.noted", "Added an internal note")
NOTE_WRITERS = (Role.ANALYST, Role.APPROVER, Role.MANAGER, Role.SETTLEMENTS)


def return_draft(case: Case, user: User, comment: str, seen: int | None = None) -> None:
    with machine.apply(shared.RETURN, case, user, seen) as step:
        step.reason = required(comment, "a comment")
        step.data["draft"] = step.case.draft_label


def assign(case: Case, user: User, assignee: User | None, seen: int | None = None) -> None:
    with machine.apply(shared.ASSIGN, case, user, seen) as step:
        if assignee and not assignee.has_role(Role.ANALYST):
            raise Refused(f"{assignee} is not an analyst.")
        step.case.assignee = assignee
        step.data["assignee"] = str(assignee or "nobody")


def add_note(case: Case, user: User, text: str, attachments: Sequence[tuple[str, bytes]] = ()) -> None:
    require(user, *NOTE_WRITERS)
    stored = [files.store(*attachment) for attachment in attachments]
    with events.writing():
        note = Note.objects.create(case=case, by=user, at=clock.now(), text=required(text, "a note"))
        note.files.add(*stored)
        events.record(user, NOTED, case, note=note.pk, files=[file.sha256 for file in stored])


def for_each(cases: Iterable[Case], action: Callable[[Case], None]) -> None:
    """One action on several cases: on all of them, or on none."""
    with events.writing():
        reasons = []
        for case in cases:
            try:
                action(case)
            except Refused as refusal:
                reasons.append(f"{case.reference} {case.subject}: {refusal}")
        if reasons:
            raise Refused(*reasons)


def propose(case: Case, user: User, kind: str, content: dict[str, object], comment: str) -> Draft:
    case.draft = Draft.objects.create(
        case=case, kind=kind, by=user, at=clock.now(), finding=case.finding, content=content, comment=comment
    )
    return case.draft


def required(text: str, what: str) -> str:
    if not text.strip():
        raise Refused(f"Give {what}.")
    return text

"""What staff do to a case, short of a notice."""

from collections.abc import Callable, Iterable, Sequence

from accounts.models import Role, User
from accounts.roles import require
from cases.assessment import findings
from cases.models import Case, Draft, DraftKind, Note
from cases.workflow.withholding import guards
from cases.workflow.withholding import transitions as t
from records import clock, events, files
from records.refusal import Refused

NOTED = events.Verb("case.noted", "Added an internal note")
NOTE_WRITERS = (Role.ANALYST, Role.APPROVER, Role.MANAGER, Role.SETTLEMENTS)


def open_case(case: Case, user: User, seen: int | None = None) -> None:
    with t.apply(t.OPEN, case, user, seen) as step:
        take_up(step.case, user)


def dismiss(case: Case, user: User, reason: str, seen: int | None = None) -> None:
    """At once for a small estimate; otherwise it goes to an approver."""
    with events.writing():
        needs_approval = any(guards.needs_no_approval(Case.objects.get(pk=case.pk), user))
        with t.apply(t.SUBMIT_DISMISSAL if needs_approval else t.DISMISS, case, user, seen) as step:
            step.reason = required(reason, "a reason")
            if needs_approval:
                propose(step.case, user, DraftKind.DISMISSAL, {}, reason)


def confirm_dismissal(case: Case, user: User, seen: int | None = None) -> None:
    with t.apply(t.CONFIRM_DISMISSAL, case, user, seen):
        pass


def reopen(case: Case, user: User, reason: str, seen: int | None = None) -> None:
    with t.apply(t.REOPEN, case, user, seen) as step:
        step.reason = required(reason, "a reason")
        take_up(step.case, user)


def return_draft(case: Case, user: User, comment: str, seen: int | None = None) -> None:
    with t.apply(t.RETURN, case, user, seen) as step:
        step.reason = required(comment, "a comment")
        step.data["draft"] = step.case.draft and step.case.draft.get_kind_display()


def assign(case: Case, user: User, assignee: User | None, seen: int | None = None) -> None:
    with t.apply(t.ASSIGN, case, user, seen) as step:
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


def propose(case: Case, user: User, kind: DraftKind, content: dict[str, object], comment: str) -> Draft:
    case.draft = Draft.objects.create(
        case=case, kind=kind, by=user, at=clock.now(), finding=case.finding, content=content, comment=comment
    )
    return case.draft


def required(text: str, what: str) -> str:
    if not text.strip():
        raise Refused(f"Give {what}.")
    return text


def take_up(case: Case, user: User) -> None:
    case.assignee = case.assignee or user
    findings.start_clock(case)
    if reasons := list(guards.first_notice_limit_is_open(case, user)):
        raise Refused(*reasons)

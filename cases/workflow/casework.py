"""What staff do to a case of any workflow, short of a notice."""

from collections.abc import Callable, Iterable, Sequence
from datetime import timedelta

from accounts import news
from accounts.models import Role, User
from accounts.roles import require
from cases.models import Approval, Case, Draft, Note
from cases.workflow import machine, second_approval, telling
from cases.workflow import transitions as shared
from market.models import DispatchDay
from records import bulk, clock, events, files, prepared
from records.refusal import Refused
from ui.formatting import cents

NOTED = events.Verb("case.noted", "Added an internal note")
NOTE_WRITERS = (Role.ANALYST, Role.APPROVER, Role.MANAGER, Role.SETTLEMENTS)
LONGEST_STEP = timedelta(days=183)  # time given cannot be taken back, so a mistyped year must not get through


def return_draft(case: Case, user: User, comment: str, seen: int | None = None) -> None:
    with machine.apply(shared.RETURN, case, user, seen) as step:
        step.reason = required(comment, "a comment")
        step.data["draft"] = step.case.draft_label
        telling.draft_came_back("returned", step.case, pending(step.case), user)


def withdraw_draft(case: Case, user: User, reason: str = "", seen: int | None = None) -> None:
    with machine.apply(shared.WITHDRAW, case, user, seen) as step:
        step.reason, step.data["draft"] = reason, step.case.draft_label
        telling.draft_came_back("withdrawn", step.case, pending(step.case), user)


def approve(case: Case, user: User, comment: str = "", seen: int | None = None) -> None:
    """Gives the first of two approvals. Another approver gives the second, by issuing or confirming the draft."""
    with machine.apply(shared.APPROVE, case, user, seen) as step:
        draft, at_stake = pending(step.case), second_approval.at_stake_cents(step.case)
        approval = prepared.save(Approval(draft=draft, by=user, at=step.at, at_stake_cents=at_stake, comment=comment))
        step.reason = comment
        step.data = {"draft": step.case.draft_label, "approval": approval.pk, "at_stake": cents(at_stake)}
        news.settle(draft)
        telling.tell_approvers("A draft needs its second approval", step.case, draft, but=[user, *draft.authors])


def assign(case: Case, user: User, assignee: User | None, seen: int | None = None) -> None:
    with machine.apply(shared.ASSIGN, case, user, seen) as step:
        _give(step, user, assignee, "A case was assigned to you")


def hand_over(case: Case, user: User, assignee: User, note: str, seen: int | None = None) -> None:
    with machine.apply(shared.HAND_OVER, case, user, seen) as step:
        if assignee == step.case.assignee:
            raise Refused(f"The case is already with {assignee}.")
        step.reason = required(note, "a note")
        _give(step, user, assignee, "A case was handed over to you")


def _give(step: machine.Step, user: User, assignee: User | None, headline: str) -> None:
    if assignee and not assignee.has_role(Role.ANALYST):
        raise Refused(f"{assignee} is not an analyst.")
    if assignee and assignee != step.case.assignee:
        if step.case.assignee:
            news.settle(step.case, step.case.assignee)
        telling.tell([assignee], headline, step.case, user)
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
    """One action on several cases: on all of them, or on none. It may be called again on each: see `bulk.run`."""
    listed = list(cases)
    days = DispatchDay.objects.filter(pk__in={case.day_id for case in listed})

    def act_on_all() -> None:
        reasons = []
        for case in listed:
            try:
                action(case)
            except Refused as refusal:
                reasons.append(f"{case.reference} {case.subject}: {refusal}")
        if reasons:
            raise Refused(*reasons)

    # An act on another case, such as a grant, can outdate the day's assessment.
    bulk.run(act_on_all, len(listed), lambda: tuple(days.values_list("revision", flat=True)))


def propose(case: Case, user: User, kind: str, content: dict[str, object], comment: str) -> Draft:
    draft = Draft(case=case, kind=kind, by=user, at=clock.now(), finding=case.finding, content=content, comment=comment)
    case.draft = prepared.save(draft)
    telling.tell_approvers("A draft needs your approval", case, case.draft, but=[user])
    return case.draft


def pending(case: Case) -> Draft:
    """Gives the draft of a case that a guard has found to have one."""
    assert case.draft
    return case.draft


def required(text: str, what: str) -> str:
    if not text.strip():
        raise Refused(f"Give {what}.")
    return text

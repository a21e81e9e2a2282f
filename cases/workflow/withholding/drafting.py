"""Putting a notice of withholding to an approver."""

from accounts.models import User
from cases.models import Case, DraftKind
from cases.workflow import content, machine
from cases.workflow.casework import propose, required
from cases.workflow.noticing import submit_notice
from cases.workflow.withholding import transitions as t
from records import events
from records.refusal import Refused


def submit_first_notice(
    case: Case, user: User, history_confirmed: bool, comment: str = "", seen: int | None = None
) -> None:
    with events.writing():
        submit_notice(DraftKind.FIRST, case, user, "", comment, seen)
        if not history_confirmed:
            raise Refused("Confirm that the history that the finding rests on is complete.")


def submit_second_notice(case: Case, user: User, reasons: str = "", comment: str = "", seen: int | None = None) -> None:
    submit_notice(DraftKind.SECOND, case, user, reasons, comment, seen)


def submit_discontinuation(case: Case, user: User, reasons: str, comment: str = "", seen: int | None = None) -> None:
    submit_notice(DraftKind.DISCONTINUATION, case, user, required(reasons, "the reasons"), comment, seen)


def submit_correction(case: Case, user: User, reasons: str, comment: str = "", seen: int | None = None) -> None:
    with machine.apply(t.SUBMIT_CORRECTION, case, user, seen) as step:
        drafted = content.notice_content(step.case, DraftKind.CORRECTION, required(reasons, "what was wrong"))
        draft = propose(step.case, user, DraftKind.CORRECTION, drafted, comment)
        step.reason = f"{reasons} {comment}".strip()
        step.data = {"draft": draft.pk, "number": drafted["corrects"]["number"]}

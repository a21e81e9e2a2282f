"""Putting a notice of withholding to an approver."""

from collections.abc import Sequence

from accounts.models import User
from cases.models import Case, DraftKind
from cases.workflow import content, machine
from cases.workflow.casework import propose, required
from cases.workflow.noticing import submit_notice
from cases.workflow.withholding import transitions as t
from notices.enclosures import Enclosure, describe
from records import events, files
from records.refusal import Refused


def submit_first_notice(
    case: Case,
    user: User,
    history_confirmed: bool,
    comment: str = "",
    seen: int | None = None,
    *,
    reasons: str = "",
    attention: str = "",
    enclosures: Sequence[tuple[str, bytes]] = (),
    kept_enclosures: Sequence[Enclosure] = (),
) -> None:
    """`reasons` is a paragraph of the analyst's own. `kept_enclosures` are those of an earlier draft."""
    with files.staging() as stage:
        staged = [files.held(*enclosure) or stage(*enclosure) for enclosure in enclosures]  # a batch's are stored once
        with events.writing():
            for file in staged:
                if not file.pk:
                    file.save()
            enclosed = {one["sha256"]: one for one in (*kept_enclosures, *map(describe, staged))}
            added = {"attention": attention, "enclosures": list(enclosed.values())}
            submit_notice(DraftKind.FIRST, case, user, reasons, comment, seen, added)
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

"""Moving the limits of a case. The original dates stay on record."""

from datetime import date

from accounts.models import User
from cases.models import Case, LimitChange
from cases.workflow import machine, timekeeping
from cases.workflow.casework import LONGEST_STEP, required
from cases.workflow.withholding import transitions as t
from market import rules
from mpm_core.rulebook.deadlines import Deadline
from notices import service
from records import clock, events
from records.refusal import Refused
from ui.formatting import long_date

RECOUNTED = events.Verb(
    "case.limit_recounted", "Rule change {change} moved the deadline for a first notice from {was} to {now}"
)
OUTDATED = events.Verb("case.draft_outdated", "Rule change {change} voided the pending {draft}")


def extend(
    case: Case, user: User, until: date, reason: str, message: str, consent: str = "", seen: int | None = None
) -> None:
    """The decision limit moves too only where the participant's consent is recorded."""
    with machine.apply(t.EXTEND, case, user, seen) as step:
        ends, decision_by = _limits(step.case)
        if until <= ends or until < clock.today():
            raise Refused(f"The new date must be after {long_date(ends)}, and not in the past.")
        if until > max(ends, clock.today()) + LONGEST_STEP:
            raise Refused(f"{long_date(until)} is over half a year on. Check the year; if it is meant, extend twice.")
        if not consent.strip() and until >= decision_by:
            raise Refused(
                f"That leaves no time to decide by {long_date(decision_by)}. Choose an earlier date, or record the "
                "participant's consent to moving the deadline for a decision."
            )
        timeline = rules.timeline(case.day_id)
        counted = step.case.limits["representations_by"]
        _move(step.case, "representations_by", until, {**counted, "ends": until.isoformat(), "extended": True})
        if consent.strip():
            _recount(step.case, "decision_by", timeline.recount(step.case.limits["decision_by"], until))
        _announce(step, user, LimitChange.Kind.EXTENSION, (ends, decision_by), reason, message, consent)


def record_later_receipt(
    case: Case, user: User, received_on: date, reason: str, message: str, seen: int | None = None
) -> None:
    """Both limits are counted again from the day that the notice really arrived."""
    with machine.apply(t.RECORD_LATER_RECEIPT, case, user, seen) as step:
        before = _limits(step.case)
        timeline = rules.timeline(case.day_id)
        counted_from = date.fromisoformat(step.case.limits["representations_by"]["counted_from"])
        if not counted_from < received_on <= clock.today():
            raise Refused(f"The day of receipt must be after {long_date(counted_from)}, and not in the future.")
        window = timeline.recount(step.case.limits["representations_by"], received_on)
        _recount(step.case, "representations_by", window)
        _recount(step.case, "decision_by", timeline.recount(step.case.limits["decision_by"], window.ends))
        if _limits(step.case) == before:
            raise Refused("That would move neither deadline.")
        _announce(step, user, LimitChange.Kind.LATER_RECEIPT, before, reason, message, "")


@events.needs_lock
def follow_rule_change(case: Case, user: User, change: int, first_notice: Deadline | None, voids_draft: bool) -> None:
    """Counts again a deadline that no notice has fixed yet. The caller read the case under the write lock."""
    timekeeping.catch_up(case)
    if first_notice and (was := case.first_notice_by):
        case.set_limit("first_notice_by", first_notice)
        case.commit(user, RECOUNTED, change=change, was=long_date(was), now=long_date(first_notice.ends))
    if voids_draft and case.draft:
        case.workflow.void_draft(case, user, OUTDATED, change=change)


def _limits(case: Case) -> tuple[date, date]:
    assert case.representations_by and case.decision_by  # stored with the first notice
    return case.representations_by, case.decision_by


def _recount(case: Case, name: str, limit: Deadline) -> None:
    if limit.ends > getattr(case, name):  # time once given is never taken back
        _move(case, name, limit.ends, limit.as_json())


def _move(case: Case, name: str, ends: date, counted: dict[str, object]) -> None:
    setattr(case, name, ends)
    case.limits[name] = {**counted, "original": case.limits[name].get("original", case.limits[name]["ends"])}


def _announce(
    step: machine.Step, user: User, kind: str, before: tuple[date, date], reason: str, message: str, consent: str
) -> None:
    case, after = step.case, _limits(step.case)
    case.waived, case.waived_at = False, None
    step.reason = required(reason, "a reason")
    LimitChange.objects.create(
        case=case,
        kind=kind,
        by=user,
        at=step.at,
        reason=reason,
        message=required(message, "a message for the participant"),
        consent=consent,
        representations_before=before[0],
        decision_before=before[1],
        representations_after=after[0],
        decision_after=after[1],
    )
    step.data = {"representations_by": long_date(after[0]), "decision_by": long_date(after[1]), "consent": consent}
    service.tell(case.participant, events.subject_of(case), "update")

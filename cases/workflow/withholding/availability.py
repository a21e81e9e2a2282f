"""The analyst's record, before a first notice, of the MW that were really available."""

from collections.abc import Sequence
from dataclasses import asdict

from accounts.models import User
from cases.models import Availability, Case
from cases.models.scopes import Scope
from cases.workflow import casework, machine
from cases.workflow.withholding import line_sheets, opening, rerunning
from cases.workflow.withholding import transitions as t
from market import archive
from market.models import DispatchDay
from records import events
from records.refusal import Refused


def record(
    case: Case, user: User, values: Sequence[tuple[Scope, int | None]], reason: str, seen: int | None = None
) -> None:
    """Kilowatts, or none for exempt hours. The whole entity is rerun: one unit's outage must not cost its sibling."""
    with events.writing():
        with machine.apply(t.RECORD_AVAILABILITY, case, user, seen) as step:
            step.reason = casework.required(reason, "a reason")
            opening.take_up(step.case, user)
            if not values:
                raise Refused("Give the adjusted reference quantity, or the exempt hours.")
            for scope, value in values:
                if scope.target.get("resource") != case.subject or not 1 <= scope.first_hour <= scope.last_hour <= 24:
                    raise Refused(f"{scope} is not a range of hours of {case.subject}.")
                if value is not None and value < 0:
                    raise Refused("A reference quantity cannot be negative.")
            before = {
                "estimate_before_cents": step.case.finding.charge_cents,
                "ceiling_before_cents": step.case.ceiling_cents,
            }
            entered = {"case": step.case, "by": user, "at": step.at, "reason": reason, **before}
            saved = [
                Availability.objects.create(where=asdict(scope), value=value, **entered) for scope, value in values
            ]
            archive.raise_revision(DispatchDay.objects.filter(pk=case.day_id))
            step.data["what"] = "; ".join(f"{one.wording} for {one.scope}" for one in saved)
        rerunning.start_rerun(case, user)


def record_availability(cases: Sequence[Case], user: User, sheet: tuple[str, bytes], reason: str) -> int:
    entries = [(case, case.finding.entry) for case in cases]
    filled = line_sheets.read_filled(entries, *sheet, with_grounds=False)

    def record_one(case: Case) -> None:
        record(case, user, [(one.scope, one.value) for one in filled[case]], reason)

    casework.for_each(filled, record_one)
    return len(filled)

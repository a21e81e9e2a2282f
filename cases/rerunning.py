"""A rerun: the day is assessed again in the background, and the case takes up what is found."""

from django.core.exceptions import PermissionDenied

from accounts.models import User
from cases import assessing, findings
from cases import transitions as t
from cases.models import Case, Finding
from records import events, jobs
from records.refusal import Refused

ABANDONED = events.Verb("case.rerun_abandoned", "A rerun was abandoned")


def start_rerun(case: Case, user: User, seen: int | None = None) -> None:
    with events.writing():
        case = t.check(t.RERUN, case, user, seen)
        job = jobs.enqueue(rerun_in_background, f"Rerun {case.reference}", case_id=case.pk, user_id=user.pk)
        Case.objects.filter(pk=case.pk).update(rerun_job=job)


def rerun_in_background(case_id: int, user_id: int) -> None:
    case = Case.objects.get(pk=case_id)
    try:
        rerun(case, User.objects.get(pk=user_id))
    except (Refused, PermissionDenied) as refusal:
        events.record(None, ABANDONED, case, str(refusal))


def rerun(case: Case, user: User) -> None:
    assessment = assessing.assess_day(case.day_id)
    with t.apply(t.RERUN, case, user) as step:
        case, before = step.case, step.case.finding
        step.data = {"outcome": "nothing changed", "assessment": assessment.pk}
        if case.is_stale:
            # A finding that was only waiting for prices is nothing to compare with.
            if before.status != Finding.Status.INCOMPLETE:
                case.previous = before
            findings.adopt(case, case.latest)
            step.data["outcome"] = findings.outcome(case.finding)

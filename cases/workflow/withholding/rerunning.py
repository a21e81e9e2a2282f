"""A rerun: the day is assessed again in the background, and the case takes up what is found."""

from django.core.exceptions import PermissionDenied
from django.db.models import F

from accounts.models import User
from cases.assessment import assessing, findings
from cases.models import Case, Finding
from cases.workflow import machine
from cases.workflow.withholding import transitions as t
from records import events, jobs
from records.refusal import Refused

ABANDONED = events.Verb("case.rerun_abandoned", "A rerun was abandoned")


def start_rerun(case: Case, user: User, seen: int | None = None, *, whole_entity: bool = True) -> None:
    """One rerun covers the control entity's day: its other cases take up what has changed for them, too."""
    with events.writing():
        case = machine.check(t.RERUN, case, user, seen)
        arguments = {"case_id": case.pk, "user_id": user.pk, "whole_entity": whole_entity}
        job = jobs.enqueue(rerun_in_background, f"Rerun {case.reference}", **arguments)
        Case.objects.filter(pk=case.pk).update(rerun_job=job)


def rerun_in_background(case_id: int, user_id: int, whole_entity: bool = False) -> None:
    case, user = Case.objects.get(pk=case_id), User.objects.get(pk=user_id)
    try:
        rerun(case, user)
        if whole_entity and case.control_entity:
            siblings = Case.objects.all().filter(day=case.day_id, control_entity=case.control_entity)
            for sibling in siblings.in_state(*t.RERUNNABLE).exclude(finding=F("latest")):
                rerun(sibling, user)
    except (Refused, PermissionDenied) as refusal:
        events.record(None, ABANDONED, case, str(refusal))


def rerun(case: Case, user: User) -> None:
    assessment = assessing.assess_day(case.day_id)
    with machine.apply(t.RERUN, case, user) as step:
        case, before = step.case, step.case.finding
        step.data = {"outcome": "nothing changed", "assessment": assessment.pk}
        if case.is_stale:
            # A finding that was only waiting for prices is nothing to compare with.
            if before.status != Finding.Status.INCOMPLETE:
                case.previous = before
            findings.adopt(case, case.latest)
            step.data["outcome"] = findings.outcome(case.finding)

"""What a user may do to a job whose progress a page shows."""

from django import template

from accounts.models import User
from accounts.roles import CASEWORKERS
from records import jobs
from records.models import Job

register = template.Library()


@register.filter
def may_cancel(user: User, job: Job | None) -> bool:
    return isinstance(job, Job) and jobs.can_be_cancelled(job) and user.has_role(*CASEWORKERS)


@register.filter
def may_restart(user: User, job: Job) -> bool:
    return user.has_role(*CASEWORKERS) and jobs.troubled().filter(pk=job.pk).exists()

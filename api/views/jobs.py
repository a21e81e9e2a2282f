"""Background work."""

from typing import Any

from django.shortcuts import get_object_or_404

from accounts.roles import CASEWORKERS
from api.endpoints import Action
from api.fields import JobSerializer
from records import jobs
from records.models import Job


class CancelJob(Action):
    """Cancel the issuing of a batch, an assessment, a rerun, a what-if or a survey.

    One that is running stops at its next step. What it has already done stays done.
    """

    writers = CASEWORKERS
    serializer_class = JobSerializer

    def find(self) -> Job:
        return get_object_or_404(Job, pk=self.kwargs["pk"])

    def act(self, given: dict[str, Any]) -> Job:
        jobs.cancel(self.found, self.user)
        return Job.objects.get(pk=self.found.pk)

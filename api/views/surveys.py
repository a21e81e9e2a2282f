"""Surveys of congestion, and the potential constrained areas that they propose."""

from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from rest_framework import serializers

from accounts.models import Role
from accounts.roles import READERS
from api.bodies import body_of, cleaned
from api.endpoints import Action, Detail, Endpoint, Listing
from api.fields import Document, JobSerializer, PersonSerializer, Shown
from designations import proposals, surveying
from designations.forms import AcceptAreaForm, DismissAreaForm, SurveyForm
from designations.models import ProposedArea, Survey


class _Analysed(Endpoint):
    readers, writers = READERS, (Role.ANALYST,)


class SurveySerializer(Shown):
    id = serializers.IntegerField()
    by = PersonSerializer(allow_null=True, help_text="Null if it was run from the command line.")
    at = serializers.DateTimeField()
    first = serializers.DateField()
    last = serializers.DateField()
    is_from_reports = serializers.BooleanField(help_text="It read price reports, and not the loaded days.")
    job = JobSerializer(allow_null=True)
    is_done = serializers.BooleanField()
    thresholds = Document(help_text="The rule values that it used.")
    coverage = Document(help_text="The days, hours and locations that had prices, and the `gaps`.")
    areas = serializers.SerializerMethodField(help_text="The ids of the areas that it proposes.")

    def get_areas(self, survey: Survey) -> list[int]:
        return [area.pk for area in survey.areas.all()]


class Surveys(_Analysed, Listing, Action):
    """Surveys of congestion for potential constrained areas."""

    serializer_class, status = SurveySerializer, 202
    filter_backends = ()
    body = body_of("StartSurvey", SurveyForm)

    def visible(self) -> QuerySet[Survey]:
        return Survey.objects.select_related("by", "job").prefetch_related("areas")

    def act(self, given: dict[str, Any]) -> Survey:
        """Start a survey of the loaded days. Ask for it until `is_done`."""
        return surveying.start(self.user, **cleaned(SurveyForm(given)))


class OneSurvey(_Analysed, Detail):
    """A survey of congestion."""

    serializer_class = SurveySerializer

    def find(self) -> Survey:
        return get_object_or_404(Survey, pk=self.kwargs["pk"])


class ProposedAreaSerializer(Shown):
    id = serializers.IntegerField(source="proposal.pk")
    survey = serializers.IntegerField(source="proposal.survey_id")
    evidence = Document(source="proposal.evidence", help_text="Its locations, constraints and hours by month.")
    resources = Document(help_text="Those that are priced at its locations, each with its location.")
    like = serializers.CharField(help_text="The registered area that resembles it, or blank.")
    state = serializers.CharField(source="proposal.state", help_text="`proposed`, `accepted` or `dismissed`.")
    decided_by = PersonSerializer(source="proposal.decided_by", allow_null=True)
    decided_at = serializers.DateTimeField(source="proposal.decided_at", allow_null=True)
    area = serializers.CharField(source="proposal.area", help_text="The name under which it was accepted.")
    reason = serializers.CharField(source="proposal.reason", help_text="Why it was dismissed.")


class _OfProposedArea(_Analysed):
    serializer_class = ProposedAreaSerializer

    def find(self) -> proposals.Compared:
        return proposals.compared([get_object_or_404(ProposedArea, pk=self.kwargs["pk"])])[0]


class OneProposedArea(_OfProposedArea, Detail):
    """An area that a survey proposes, with its evidence."""


class AcceptArea(_OfProposedArea, Action):
    """Register a proposed area from today, with those of its members and constraints that are listed."""

    body = body_of("AcceptArea", AcceptAreaForm)

    def act(self, given: dict[str, Any]) -> proposals.Compared:
        proposals.accept(self.user, self.found.proposal, **cleaned(AcceptAreaForm(self.found, data=given)))
        return self.find()


class DismissArea(_OfProposedArea, Action):
    """Dismiss a proposed area."""

    body = body_of("DismissArea", DismissAreaForm)

    def act(self, given: dict[str, Any]) -> proposals.Compared:
        proposals.dismiss(self.user, self.found.proposal, **cleaned(DismissAreaForm(given)))
        return self.find()


ENDPOINTS: dict[str, type[Endpoint]] = {
    "designations/surveys/": Surveys,
    "designations/surveys/<int:pk>/": OneSurvey,
    "designations/surveys/areas/<int:pk>/": OneProposedArea,
    "designations/surveys/areas/<int:pk>/accept/": AcceptArea,
    "designations/surveys/areas/<int:pk>/dismiss/": DismissArea,
}

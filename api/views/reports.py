"""The monthly reports: approving them, and reading those that are published."""

from typing import Any

import django_filters as filters
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from rest_framework import serializers

from accounts.models import Role
from accounts.roles import READERS
from api.bodies import body_of, field_of
from api.endpoints import Action, Endpoint, Listing
from api.fields import Shown
from reports.models import Publication, ReportDraft
from reports.public import drafting, publishing
from reports.public.approval import CorrectionForm, ReturnForm
from reports.public.series import SERIES


class ReportDraftSerializer(Shown):
    id = serializers.IntegerField()
    series = serializers.ChoiceField(list(SERIES))
    month = serializers.SerializerMethodField(help_text="Such as `2026-06`.")
    version = serializers.IntegerField()
    figures = serializers.DictField(child=serializers.IntegerField())

    def get_month(self, report: ReportDraft | Publication) -> str:
        return f"{report.month:%Y-%m}"


class PublicationSerializer(ReportDraftSerializer):
    posted_at = serializers.DateTimeField(source="at")
    explanation = serializers.CharField(help_text="Of a correction.")


class ReportDraftsSerializer(Shown):
    drafts = ReportDraftSerializer(many=True, help_text="Those that this made.")


class ReportFilter(filters.FilterSet):
    series = filters.ChoiceFilter(choices=[(key, key) for key in SERIES])
    month_from = filters.DateFilter("month", "gte", help_text="Compared with the month's first day.")
    month_to = filters.DateFilter("month", "lte")


class PublicationFilter(ReportFilter):
    versions = filters.ChoiceFilter(method="of_versions", choices=[(name, name) for name in ("all", "current")])

    def of_versions(self, published: Any, name: str, value: str) -> Any:
        return published.current() if value == "current" else published


class Public(Endpoint):
    authentication_classes = permission_classes = ()


class Publications(Public, Listing):
    """The published reports, with every version."""

    serializer_class = PublicationSerializer
    filterset_class = PublicationFilter

    def visible(self) -> QuerySet[Publication]:
        return Publication.objects.order_by("month", "series", "version")


class _ForManagers(Action):
    writers = (Role.MANAGER,)


class ReportDrafts(Listing, _ForManagers):
    """The reports that await a manager."""

    readers = READERS
    serializer_class, answer = ReportDraftSerializer, ReportDraftsSerializer
    filterset_class = ReportFilter

    def visible(self) -> QuerySet[ReportDraft]:
        return ReportDraft.objects.waiting()

    def act(self, given: dict[str, Any]) -> Any:
        """Draft the reports that are due, without waiting for the schedule."""
        return {"drafts": drafting.draft_due()}


class _OfDraft(_ForManagers):
    def find(self) -> ReportDraft:
        return get_object_or_404(ReportDraft, pk=self.kwargs["pk"])


class Publish(_OfDraft):
    """Publish a report.

    A correction needs an explanation.
    """

    serializer_class, status = PublicationSerializer, 201
    body = body_of("Publish", explanation=field_of(CorrectionForm.base_fields["explanation"], required=False))

    def act(self, given: dict[str, Any]) -> Publication:
        return publishing.publish(self.found, self.user, **given)


class ReturnReport(_OfDraft):
    """Return a report, to be counted and drafted again."""

    serializer_class = ReportDraftsSerializer
    body = body_of("ReturnReport", ReturnForm)

    def act(self, given: dict[str, Any]) -> Any:
        redrafted = drafting.return_draft(self.found, self.user, **given)
        return {"drafts": [redrafted] if redrafted else []}


class Correct(_ForManagers):
    """Draft a correction of a published report."""

    serializer_class = ReportDraftSerializer

    def find(self) -> Publication:
        return get_object_or_404(Publication, pk=self.kwargs["pk"])

    def act(self, given: dict[str, Any]) -> ReportDraft:
        return drafting.draft_correction(self.found, self.user)

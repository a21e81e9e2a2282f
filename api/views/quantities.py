"""Reference quantities and level curves. Outages are a register, and have the registers' endpoints."""

from collections.abc import Callable
from functools import partial
from typing import Any, ClassVar

import django_filters as filters
from django import forms as django_forms
from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from accounts.models import Role
from accounts.roles import READERS
from api.bodies import body_of, cleaned, identifier
from api.endpoints import Action, Detail, Endpoint, Listing, download
from api.fields import PersonSerializer, Shown
from mpm_core.dayfolder.tables.layout import Layout
from mpm_core.dayfolder.text.cell_texts import cell_text
from portal import value_views
from portal.values import Own
from referencequantities import explaining, forms, hourly, layouts, outcomes, previews, proposals
from referencequantities.models import ChangeRequest, Import, Kind, Proposal, Version
from referencequantities.reading import layout_of
from referencequantities.views import proposals as proposal_pages
from referencequantities.views import values as value_pages

ANALYST, APPROVER = (Role.ANALYST,), (Role.APPROVER,)


def _as_text(layout: Layout, row: dict[str, Any]) -> dict[str, str]:
    return {one.header: text for one in layout.columns if (text := cell_text(one, row.get(one.name)))}


class ReferenceVersionSerializer(Shown):
    kind = serializers.CharField(help_text="`quantity`, `level` or `costs`.")
    resource = serializers.CharField()
    product = serializers.CharField()
    market = serializers.CharField(help_text="Blank for both.")
    number = serializers.IntegerField(allow_null=True)
    starts = serializers.DateField()
    method = serializers.CharField()
    station = serializers.CharField()
    rows = serializers.SerializerMethodField(help_text="With the columns of its file.")

    def get_rows(self, version: Version) -> list[dict[str, str]]:
        return [_as_text(layout_of(version.kind), row) for row in version.rows]


class ReferenceVersionFilter(filters.FilterSet):
    kind = filters.ChoiceFilter(choices=Kind.choices)
    resource = filters.CharFilter(max_length=200)


class Versions(Listing):
    """Every registered version, in order of its first dispatch day."""

    readers = READERS
    serializer_class = ReferenceVersionSerializer
    filterset_class = ReferenceVersionFilter

    def visible(self) -> QuerySet[Version]:
        return Version.objects.all()


class Hours(Listing):
    """How each hour's reference quantity is reached on a day.

    A row with no `quantity_mw` is a gap.
    """

    readers: ClassVar[tuple[Any, ...]] = READERS
    serializer_class = type(
        "ReferenceHourSerializer",
        (Shown,),
        {column.header: serializers.CharField(required=False) for column in layouts.WORKINGS.columns},
    )
    filter_backends = ()

    def find(self) -> Any:
        return value_pages.known(self.kwargs["resource"])

    def visible(self) -> list[dict[str, str]]:
        found = explaining.every_hour(self.kwargs["resource"], self.kwargs["day"])
        return [_as_text(layouts.WORKINGS, row) for row in found]


class OwnHours(Hours):
    """How each hour's reference quantity is reached, on a day on which you held the resource."""

    readers = ()

    def find(self) -> None:
        if not Own(self.user).held_on(self.kwargs["resource"], self.kwargs["day"]):
            raise Http404


class ImportEffectSerializer(Shown):
    case = serializers.IntegerField()
    subject = serializers.CharField()
    day = serializers.DateField()
    what = serializers.CharField(help_text="`closed`, `found`, `changed`, `stale` or `undecided`.")
    tickets = serializers.ListField(child=serializers.CharField())


class ImportOutcomeSerializer(Shown):
    days = serializers.IntegerField(help_text="The loaded days that it affects.")
    waiting = serializers.IntegerField(help_text="How many of them are still to be assessed again.")
    counts = serializers.DictField(child=serializers.IntegerField())
    effects = ImportEffectSerializer(many=True)


class ReferenceImportSerializer(Shown):
    id = serializers.IntegerField()
    title = serializers.CharField()
    summary = serializers.CharField()
    by = PersonSerializer(allow_null=True)
    at = serializers.DateTimeField()
    outcome = serializers.SerializerMethodField()

    @extend_schema_field(ImportOutcomeSerializer)
    def get_outcome(self, cause: Import) -> Any:
        return ImportOutcomeSerializer(outcomes.of(cause)).data


class Imports(Listing):
    """Changes to outages, temperatures, series and versions, newest first, with the findings that each closed."""

    readers = READERS
    serializer_class = ReferenceImportSerializer

    def visible(self) -> QuerySet[Import]:
        return Import.objects.select_related("by").prefetch_related("days")


class OneImport(Detail):
    """A change, with what it did. Read it until `waiting` is 0."""

    readers = READERS
    serializer_class = ReferenceImportSerializer

    def find(self) -> Import:
        return get_object_or_404(Import, pk=self.kwargs["pk"])


class Temperatures(Action):
    """Import temperatures."""

    writers, status, layout = ANALYST, 202, layouts.TEMPERATURES
    serializer_class = ReferenceImportSerializer
    body = body_of("HourlyFile", forms.FileForm)

    def act(self, given: dict[str, Any]) -> Import:
        return hourly.import_values(self.user, self.layout, **cleaned(forms.FileForm(**self.bound(given))))


class Measurements(Temperatures):
    """Import measurements, such as humidity, river flow or head."""

    layout = layouts.MEASUREMENTS


class Series(Temperatures):
    """Import hourly series."""

    layout = layouts.SERIES


class ReferenceChangeSerializer(Shown):
    version = ReferenceVersionSerializer(source="term.version")
    until = serializers.DateField(source="term.until", allow_null=True)
    before = ReferenceVersionSerializer(allow_null=True)
    cautions = serializers.ListField(child=serializers.CharField())


class ReferencePreviewSerializer(Shown):
    changes = ReferenceChangeSerializer(many=True)
    unchanged = serializers.IntegerField()
    days = serializers.ListField(child=serializers.DateField(), help_text="Those that would be assessed again.")


class ReferenceProposalSerializer(Shown):
    id = serializers.IntegerField()
    kind = serializers.CharField()
    state = serializers.CharField()
    count = serializers.IntegerField()
    warnings = serializers.ListField(child=serializers.CharField(), help_text="About the file's columns.")
    by = PersonSerializer()
    at = serializers.DateTimeField()
    reason = serializers.CharField()
    request = serializers.IntegerField(source="request_id", allow_null=True)
    decided_by = PersonSerializer(allow_null=True)
    comment = serializers.CharField()
    outcome = serializers.IntegerField(source="outcome_id", allow_null=True, help_text="Its import, once registered.")


class ToldSerializer(Shown):
    participant = serializers.CharField()
    at = serializers.DateTimeField()
    opened_at = serializers.DateTimeField(allow_null=True)


class WholeReferenceProposalSerializer(ReferenceProposalSerializer):
    preview = serializers.SerializerMethodField()
    told = ToldSerializer(source="intentions", many=True, help_text="Of a proposal that answers no request.")

    @extend_schema_field(ReferencePreviewSerializer(allow_null=True))
    def get_preview(self, proposal: Proposal) -> Any:
        if not proposal.is_pending:
            return None
        return ReferencePreviewSerializer(previews.of_proposal(proposal)).data


class Proposals(Listing, Action):
    """Proposals of versions, newest first."""

    readers, writers, status = READERS, ANALYST, 201
    serializer_class, answer = ReferenceProposalSerializer, WholeReferenceProposalSerializer
    body = body_of(
        "NewReferenceProposal",
        forms.VersionsFileForm,
        kind=serializers.ChoiceField(Kind.values),
        request=identifier(required=False, help_text="The participant's request that it answers."),
    )

    def visible(self) -> QuerySet[Proposal]:
        return proposal_pages.visible(self.user).defer("content")

    def act(self, given: dict[str, Any]) -> Proposal:
        """Preview a file of reference quantities, level curves, costs or non-financial levels.

        Nothing changes until it has been proposed, and an approver has registered it.
        """
        asked = get_object_or_404(ChangeRequest, pk=given["request"]) if "request" in given else None
        sent = cleaned(forms.VersionsFileForm(**self.bound(given)))
        return proposals.start_from_file(self.user, given["kind"], request=asked, **sent)


class _OfProposal(Endpoint):
    readers = READERS
    serializer_class = WholeReferenceProposalSerializer

    def find(self) -> Proposal:
        return get_object_or_404(proposal_pages.visible(self.user), pk=self.kwargs["pk"])


class OneProposal(_OfProposal, Detail):
    """A proposal, with what it would change."""


def _step(doc: str, who: tuple[Role, ...], form: type[django_forms.Form], take: Callable[..., Any]) -> type[Endpoint]:
    class Step(_OfProposal, Action):
        __doc__, writers, body = doc, who, body_of(f"Reference{take.__name__.title().replace('_', '')}", form)

        def act(self, given: dict[str, Any]) -> Proposal:
            take(self.user, self.found, **cleaned(form(given)))
            return self.find()

    return Step


_HOURS, _PROPOSAL = "reference-values/hours/<date:day>/<path:resource>/", "reference-values/proposals/<int:pk>"
_EXPORTS = {"quantities": Kind.QUANTITY, "levels": Kind.LEVEL, "costs": Kind.COSTS, "non-financial": Kind.OPERATING}
ENDPOINTS: dict[str, type[Endpoint]] = {
    "reference-values/versions/": Versions,
    _HOURS: Hours,
    "reference-values/proposals/": Proposals,
    f"{_PROPOSAL}/": OneProposal,
    f"{_PROPOSAL}/propose/": _step("Propose what was previewed.", ANALYST, forms.ProposeForm, proposals.propose),
    f"{_PROPOSAL}/register/": _step("Register a proposal.", APPROVER, forms.CommentForm, proposals.register),
    f"{_PROPOSAL}/return/": _step("Return a proposal.", APPROVER, forms.ReturnForm, proposals.send_back),
    f"{_PROPOSAL}/withdraw/": _step("Withdraw a proposal.", ANALYST, forms.ReturnForm, proposals.withdraw),
    "reference-values/temperatures/": Temperatures,
    "reference-values/measurements/": Measurements,
    "reference-values/series/": Series,
    "reference-values/imports/": Imports,
    "reference-values/imports/<int:pk>/": OneImport,
    f"portal/{_HOURS}": OwnHours,
    **{
        f"{side}reference-values/{name}.csv": download(
            partial(page, kind=kind), "text/csv", f"{whose} values of the kind `{kind}`."
        )
        for name, kind in _EXPORTS.items()
        for side, page, whose in (
            ("", value_pages.export, "All"),
            ("portal/", value_views.export, "Your"),
        )
    },
}

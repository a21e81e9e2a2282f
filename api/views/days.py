"""Loading a day, and the simulated prices that it needs."""

from calendar import monthrange
from typing import Any

import django_filters as filters
from django.db.models import Prefetch, QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from accounts.models import Role
from accounts.roles import READERS
from api.bodies import body_of, cleaned
from api.endpoints import Action, Detail, Endpoint, Listing, download
from api.errors import ProblemSerializer
from api.fields import Document, FileSerializer, JobSerializer, PersonSerializer, Shown
from cases.assessment import simulated_prices
from cases.forms.actions import PricesForm
from cases.forms.days import ConfirmUploadForm, UploadForm, UploadOptionsForm
from cases.intake import day_statuses, loading
from cases.models import Assessment
from cases.views import days, staff_case, uploads
from intertie import schedules
from intertie.forms import ImportForm
from market.models import DayVersion, DispatchDay, Upload


class AssessmentSerializer(Shown):
    revision = serializers.IntegerField()
    at = serializers.DateTimeField()
    product_version = serializers.CharField()
    gaps = serializers.ListField(child=serializers.JSONField(), help_text="What could not be tested.")


class DaySerializer(Shown):
    date = serializers.DateField()
    revision = serializers.IntegerField(help_text="Raised by any change to what its assessment reads.")
    is_assessed = serializers.SerializerMethodField()
    assessment = serializers.SerializerMethodField()

    def get_is_assessed(self, day: Any) -> bool:
        return any(one.revision == day.revision for one in day.newest)

    @extend_schema_field(AssessmentSerializer(allow_null=True))
    def get_assessment(self, day: Any) -> Any:
        return AssessmentSerializer(day.newest[0]).data if day.newest else None


class DayFilter(filters.FilterSet):
    day_from = filters.DateFilter("date", "gte")
    day_to = filters.DateFilter("date", "lte")


def _days() -> QuerySet[DispatchDay]:
    newest = Assessment.objects.defer("rules", "settings").reverse()[:1]
    return DispatchDay.objects.prefetch_related(Prefetch("assessments", newest, "newest"))


class Days(Listing):
    """The days that are loaded."""

    readers = READERS
    serializer_class = DaySerializer
    filterset_class = DayFilter

    def visible(self) -> QuerySet[DispatchDay]:
        return _days()


class Day(Detail):
    """A day, with its latest assessment."""

    readers = READERS
    serializer_class = DaySerializer

    def find(self) -> DispatchDay:
        return get_object_or_404(_days(), pk=self.kwargs["day"])


class StatusSerializer(Shown):
    day = serializers.DateField()
    stage = serializers.ChoiceField(day_statuses.Stage.choices)
    markets = serializers.ListField(child=serializers.CharField(), help_text="Those for which it has offers.")
    lacks = serializers.ListField(child=serializers.CharField())
    has_gaps = serializers.BooleanField()
    is_untested = serializers.BooleanField(help_text="In whole or in part. Such a day is not clear, even if assessed.")
    findings = serializers.IntegerField()
    refused = serializers.IntegerField(help_text="How many refused uploads nobody has dealt with.")
    first_notice_by = serializers.DateField(allow_null=True, help_text="While anything of the day may still need one.")


class Calendar(Listing):
    """Each day of a month, loaded or not."""

    readers = READERS
    serializer_class = StatusSerializer
    filter_backends = ()

    def visible(self) -> Any:
        first = self.kwargs["month"]
        return day_statuses.statuses(first, first.replace(day=monthrange(first.year, first.month)[1]))


class DayFileSerializer(Shown):
    name = serializers.CharField()
    size = serializers.IntegerField()
    sha256 = serializers.CharField()
    upload = serializers.IntegerField(source="upload_id")
    original = serializers.IntegerField(source="original_id", help_text="The upload's file that it is, or is in.")


class VersionSerializer(Shown):
    number = serializers.IntegerField()
    upload = serializers.IntegerField(source="upload_id")
    changed = serializers.ListField(child=serializers.CharField(), help_text="The tables that differ from the last.")
    hours = Document(help_text="The hours that have `offers` and `prices`, by market.")
    files = DayFileSerializer(many=True)


class Versions(Listing):
    """The versions of a day's market data, newest first."""

    readers = READERS
    serializer_class = VersionSerializer
    filter_backends = ()

    def find(self) -> DispatchDay:
        return get_object_or_404(DispatchDay, pk=self.kwargs["day"])

    def visible(self) -> QuerySet[DayVersion]:
        return DayVersion.objects.filter(day=self.found).prefetch_related("files").reverse()


class UploadSerializer(Shown):
    id = serializers.IntegerField()
    state = serializers.ChoiceField(Upload.State.choices)
    by = PersonSerializer(allow_null=True)
    route = serializers.ChoiceField(Upload.Route.choices)
    path = serializers.CharField(source="source", help_text="Where the command line or the watched folder found it.")
    afresh = serializers.BooleanField()
    at = serializers.DateTimeField()
    dispatch_day = serializers.DateField(allow_null=True)
    files = FileSerializer(many=True)
    job = JobSerializer(allow_null=True)
    preview = Document(help_text="What loading it would do, once it is `ready`.")


class UploadFilter(filters.FilterSet):
    state = filters.ChoiceFilter(choices=Upload.State.choices)
    day = filters.DateFilter("dispatch_day")


class Uploads(Listing, Action):
    """Uploads of market data, newest first."""

    readers, writers, status = READERS, (Role.ANALYST,), 202
    serializer_class = UploadSerializer
    filterset_class = UploadFilter
    body = body_of("NewUpload", UploadForm)

    def visible(self) -> QuerySet[Upload]:
        return Upload.objects.select_related("by", "job").prefetch_related("files").defer("problems").order_by("-pk")

    def act(self, given: dict[str, Any]) -> Upload:
        """Upload a day's files.

        They add to the day, or replace the files that they restate. They are checked in the background.
        Read the upload until it is `ready` or `refused`.
        """
        return loading.start_upload(self.user, **cleaned(UploadForm(**self.bound(given))))


class _OfUpload(Endpoint):
    readers, writers = READERS, (Role.ANALYST,)
    serializer_class: Any = UploadSerializer

    def find(self) -> Upload:
        return get_object_or_404(Upload, pk=self.kwargs["pk"])


class OneUpload(_OfUpload, Detail):
    """An upload, with its preview."""


class UploadProblems(_OfUpload, Listing):
    """Why an upload was refused."""

    serializer_class = ProblemSerializer
    filter_backends = ()

    def visible(self) -> Any:
        return self.found.problems


class ConfirmUpload(_OfUpload, Action):
    """Load an upload that is ready.

    Read it until it is `loaded`. Set `history_is_complete` if it holds every intertie schedule of its window.
    """

    body, status = body_of("ConfirmUpload", ConfirmUploadForm), 202

    def act(self, given: dict[str, Any]) -> Upload:
        loading.confirm_upload(self.found, self.user, **cleaned(ConfirmUploadForm(given)))
        return self.find()


class CheckUploadAgain(_OfUpload, Action):
    """Check an upload that is ready or refused again, against the day and the registers as they now are."""

    body, status = body_of("UploadOptions", UploadOptionsForm), 202

    def act(self, given: dict[str, Any]) -> Upload:
        options = {"dispatch_day": self.found.dispatch_day, "afresh": self.found.afresh, **given}
        loading.check_again(self.found, self.user, **cleaned(UploadOptionsForm(options)))
        return self.find()


class DiscardUpload(_OfUpload, Action):
    """Set aside an upload that has not been loaded."""

    def act(self, given: dict[str, Any]) -> Upload:
        loading.discard(self.found, self.user)
        return self.find()


class SimulationSerializer(Shown):
    request = serializers.CharField(source="token", help_text="The `request` column of its rows.")
    owner = serializers.CharField(source="simulation.owner")
    market = serializers.CharField(source="simulation.market")
    condition = serializers.CharField(source="simulation.condition")
    changes = serializers.ListField(source="simulation.changes", child=Document())
    is_answered = serializers.BooleanField()


class SimulationsSerializer(Shown):
    token = serializers.CharField(help_text="Names this list, for `vouched_for`.")
    simulations = SimulationSerializer(source="items", many=True)


class Prices(Detail, Action):
    """The simulations that are needed."""

    readers, writers = READERS, (Role.ANALYST,)
    serializer_class = SimulationsSerializer
    body = body_of(
        "Prices",
        PricesForm,
        vouched=None,
        token=None,
        vouched_for=serializers.CharField(
            required=False,
            help_text="For files with no `request` column: the `token` of the list whose values were simulated.",
        ),
    )

    def find(self) -> simulated_prices.PriceRequest:
        if "day" in self.kwargs:
            return simulated_prices.price_request(get_object_or_404(DispatchDay, pk=self.kwargs["day"]).date)
        case = staff_case(self.page_request, self.kwargs["pk"])
        return simulated_prices.price_request(case.day_id, case)

    def act(self, given: dict[str, Any]) -> simulated_prices.PriceRequest:
        """Upload simulated prices.

        The cases that they bear on are rerun in the background.
        """
        vouching = {"vouched": "vouched_for" in given, "token": given.get("vouched_for", self.found.token)}
        simulated_prices.upload_prices(self.found, self.user, **cleaned(PricesForm(**self.bound(vouching))))
        return self.find()


class ImportedSerializer(Shown):
    first = serializers.DateField()
    last = serializers.DateField()


class ImportSchedules(Action):
    """Import intertie schedules.

    They replace what is held for every day from `first` to `last`. A file that names a trader who is not a known
    participant is refused, as is one that leaves a day with fewer rows, unless `is_right`.
    """

    writers = (Role.ANALYST,)
    serializer_class = ImportedSerializer
    body = body_of("Schedules", ImportForm, is_right=serializers.BooleanField(required=False))

    def act(self, given: dict[str, Any]) -> dict[str, Any]:
        values = cleaned(ImportForm(**self.bound(given)))
        schedules.import_history(self.user, **values, is_right=given.get("is_right", False))
        return values


ENDPOINTS: dict[str, type[Endpoint]] = {
    "uploads/": Uploads,
    "uploads/<int:pk>/": OneUpload,
    "uploads/<int:pk>/problems/": UploadProblems,
    "uploads/<int:pk>/confirm/": ConfirmUpload,
    "uploads/<int:pk>/again/": CheckUploadAgain,
    "uploads/<int:pk>/discard/": DiscardUpload,
    "uploads/<int:pk>/files/<int:file_id>/": download(days.uploaded_file, "*/*", "A file, as it was uploaded."),
    "templates/<str:name>": download(
        uploads.blank_file, "*/*", "A blank file, such as `offers.csv`; or all, as `day-csv.zip` or `day-xlsx.zip`."
    ),
    "calendar/<month:month>/": Calendar,
    "days/<date:day>/versions/": Versions,
    "schedules/": ImportSchedules,
}

"""The IESO's public reports that have not come."""

from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers

from accounts.models import Role
from accounts.roles import READERS
from api.bodies import body_of, cleaned
from api.endpoints import Action, Endpoint, Listing, download
from api.fields import Shown
from fetching import gaps, views
from fetching.forms import NoteForm
from fetching.models import Report


class MissingReportSerializer(Shown):
    id = serializers.IntegerField()
    series = serializers.CharField(source="series_name")
    day = serializers.DateField()
    asked_at = serializers.DateTimeField(allow_null=True)
    faults = serializers.ListField(child=serializers.CharField())
    online_until = serializers.DateField(help_text="After this day it may leave the site.")
    is_noted = serializers.BooleanField(help_text="An analyst has marked it as seen.")


class MissingReports(Listing):
    """The IESO's public reports that are late, incomplete or unreadable, oldest first."""

    readers = READERS
    serializer_class = MissingReportSerializer

    def visible(self) -> QuerySet[Report]:
        return gaps.late()


class NoteReports(Action):
    """Mark missing reports as seen."""

    writers = (Role.ANALYST,)
    serializer_class = type("NotedReportsSerializer", (Shown,), {"count": serializers.IntegerField()})
    body = body_of("NoteReports", NoteForm)

    def act(self, given: dict[str, Any]) -> dict[str, int]:
        reports = cleaned(NoteForm(given))["reports"]
        gaps.note(self.user, reports)
        return {"count": len(reports)}


ENDPOINTS: dict[str, type[Endpoint]] = {
    "days/reports/missing/": MissingReports,
    "days/reports/missing/seen/": NoteReports,
    "days/reports/files/<str:name>": download(views.kept_file, "*/*", "A fetched file, by the IESO's name for it."),
}

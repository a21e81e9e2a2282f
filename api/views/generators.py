"""The IESO's generator reports. Matches are a register, and have the registers' endpoints."""

from typing import Any

from rest_framework import serializers

from accounts.models import Role
from accounts.roles import READERS
from api.bodies import body_of, cleaned
from api.endpoints import Action, Listing
from api.fields import Shown
from api.views.quantities import ReferenceImportSerializer
from market import locations
from mpm_core.dayfolder.ieso.generator_reports import CAPABILITY, FORECAST, OUTPUT
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.rulebook.amounts import megawatts
from referencequantities.generators import fleet, forms, reports
from referencequantities.generators.reported import Reported
from referencequantities.views import values as value_pages

_MEASUREMENTS = (OUTPUT, CAPABILITY, FORECAST)


def _mw(kilowatts: int | None) -> str | None:
    return None if kilowatts is None else str(megawatts(kilowatts))


class GeneratorImportsSerializer(Shown):
    imports = ReferenceImportSerializer(many=True, help_text="One for each report that changed something.")


class GeneratorReports(Action):
    """Import generator output and capability reports, daily or monthly."""

    writers, status = (Role.ANALYST,), 202
    serializer_class = GeneratorImportsSerializer
    body = body_of("GeneratorReports", forms.ReportsForm)

    def act(self, given: dict[str, Any]) -> dict[str, Any]:
        sent = cleaned(forms.ReportsForm(**self.bound(given)))
        return {"imports": reports.import_reports(self.user, sent["reports"])}


class WaitingGeneratorSerializer(Shown):
    generator = serializers.CharField(source="generator.name")
    fuel = serializers.CharField(source="generator.fuel")
    capability_mw = serializers.SerializerMethodField(help_text="The highest that was reported.")
    pricing_location = serializers.CharField(help_text="As confirmed, or else as suggested. Blank for none.")
    resource = serializers.CharField(help_text="A known one that it may be, or else its own name.")
    is_confirmed = serializers.BooleanField()
    needs_a_look = serializers.BooleanField()

    def get_capability_mw(self, one: fleet.Waiting) -> str | None:
        return _mw(one.generator.capability_kw)


class WaitingGenerators(Listing):
    """The reported generators that have no resource yet.

    To match them, import the registers `resources` and `generators`.
    """

    readers = READERS
    serializer_class = WaitingGeneratorSerializer
    filter_backends = ()

    def visible(self) -> list[fleet.Waiting]:
        return fleet.waiting(locations.known())


class ReportedHourSerializer(Shown):
    hour = serializers.IntegerField()
    output_mw = serializers.CharField(allow_null=True)
    capability_mw = serializers.CharField(allow_null=True)
    forecast_mw = serializers.CharField(allow_null=True)
    includes = serializers.ListField(
        child=serializers.CharField(), help_text="Other resources that are in the figures."
    )


class ReportedHours(Listing):
    """What the generator reports say of a resource on a day. Null is unknown."""

    readers = READERS
    serializer_class = ReportedHourSerializer
    filter_backends = ()

    def find(self) -> Any:
        return value_pages.known(self.kwargs["resource"])

    def visible(self) -> list[dict[str, Any]]:
        reported, resource = Reported(self.kwargs["day"]), self.kwargs["resource"]
        columns = {f"{what}_mw": reported.hours(resource, what) for what in _MEASUREMENTS}
        return [
            {"hour": hour, "includes": reported.sharing(resource)}
            | {name: _mw(column[hour - 1]) for name, column in columns.items()}
            for hour in HOURS
        ]


ENDPOINTS = {
    "reference-values/generators/": WaitingGenerators,
    "reference-values/generators/reports/": GeneratorReports,
    "reference-values/generators/hours/<date:day>/<path:resource>/": ReportedHours,
}

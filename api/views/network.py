"""The registered network at a glance, and importing one from a MATPOWER case. Its rows are under the registers."""

from typing import Any

from django.shortcuts import get_object_or_404
from rest_framework import serializers

from api.bodies import body_of, cleaned
from api.endpoints import Action, Detail, Endpoint
from api.fields import Shown
from market.registry.forms import ConfirmForm
from network import importing, overview
from network.forms import CaseForm
from network.models import CaseImport
from network.registers import BRANCHES


def _sentences(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), **options)


class NetworkSummarySerializer(Shown):
    buses = serializers.IntegerField()
    branches = serializers.IntegerField()
    reference_bus = serializers.CharField(allow_null=True)
    links_hours = serializers.BooleanField(help_text="Whether the registers have the day-ahead engine clear the day.")
    rows = serializers.SerializerMethodField(help_text="How many are in force, by register.")
    faults = _sentences(help_text="Where the registers do not fit together.")

    def get_rows(self, summary: overview.Summary) -> dict[str, int]:
        return {register.name: count for register, count in summary.rows.items()}


class NetworkSummary(Detail):
    """The registered network on a dispatch day."""

    readers = BRANCHES.readers
    serializer_class = NetworkSummarySerializer

    def find(self) -> overview.Summary:
        return overview.summary(self.kwargs["day"])


class CasePreviewSerializer(Shown):
    id = serializers.IntegerField()
    version = serializers.IntegerField(help_text="Give it as `seen` to confirm just this.")
    buses = serializers.IntegerField()
    reference_bus = serializers.CharField()
    added = serializers.IntegerField(help_text="Branches, against those in force on the first day.")
    changed = serializers.IntegerField()
    removed = serializers.IntegerField()
    unchanged = serializers.IntegerField()
    days = serializers.IntegerField(help_text="Loaded days that would be assessed again.")
    notes = _sentences(help_text="What was left out of the case, or read in a particular way.")
    cautions = _sentences()


class StartCaseImport(Action):
    readers = writers = importing.EDITORS
    serializer_class = CasePreviewSerializer
    body, status = body_of("MatpowerImport", CaseForm), 201

    def act(self, given: dict[str, Any]) -> dict[str, Any]:
        """Check a MATPOWER case, and learn what it would change."""
        pending = importing.start(self.user, **cleaned(CaseForm(**self.bound(given))))
        made = importing.preview(pending)
        return {
            "id": pending.pk,
            "version": made.version,
            "buses": made.network.buses,
            "reference_bus": made.network.reference_bus,
            **{name: len(getattr(made.compared, name)) for name in ("added", "changed", "removed")},
            "unchanged": made.compared.unchanged,
            "days": made.days,
            "notes": made.network.notes,
            "cautions": made.cautions,
        }


class ConfirmCaseImport(Action):
    readers = writers = importing.EDITORS
    serializer_class = NetworkSummarySerializer
    body = body_of(
        "MatpowerConfirmation",
        ConfirmForm,
        seen=serializers.IntegerField(min_value=0, help_text="The preview's `version`."),
    )

    def find(self) -> CaseImport:
        return get_object_or_404(CaseImport, pk=self.kwargs["pk"])

    def act(self, given: dict[str, Any]) -> overview.Summary:
        """Replace the registered branches and reference bus with a case that was checked."""
        importing.confirm(self.user, self.found, **cleaned(ConfirmForm(**self.bound(given))))
        return overview.summary(self.found.starts)


ENDPOINTS: dict[str, type[Endpoint]] = {
    "network/<date:day>/": NetworkSummary,
    "network/imports/": StartCaseImport,
    "network/imports/<int:pk>/confirm/": ConfirmCaseImport,
}

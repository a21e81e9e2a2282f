"""Reading the registers, and importing into them."""

from typing import Any

import django_filters as filters
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from accounts.models import Role
from api.bodies import body_of, cleaned
from api.endpoints import Action, Endpoint, Listing, download
from api.fields import Shown
from market.models import RegisterEntryQuerySet, RegisterImport
from market.registry import importing, tables, views
from market.registry.forms import ConfirmForm, ImportForm
from market.registry.register import Register, catalogue
from records.searching import LONGEST

_ROW = serializers.DictField(child=serializers.CharField(allow_blank=True), help_text="By column, as in the export.")


class RegisterSerializer(Shown):
    name = serializers.CharField()
    title = serializers.CharField()
    is_dated = serializers.BooleanField()
    columns = serializers.SerializerMethodField()

    def get_columns(self, register: Register) -> list[str]:
        return [column.header for column in register.layout.columns]


class Registers(Listing):
    """The registers that you may read."""

    readers = tuple(Role)
    serializer_class = RegisterSerializer
    filter_backends = ()

    def visible(self) -> list[Register]:
        return [one for one in catalogue().values() if self.user.has_role(*one.readers)]


class RegisterRowSerializer(Shown):
    id = serializers.IntegerField()
    row = serializers.SerializerMethodField()

    @extend_schema_field(_ROW)
    def get_row(self, entry: Any) -> dict[str, str]:
        register = catalogue()[entry.register]
        return register.texts(register.decoded(entry.pk, entry.row))


class RowFilter(filters.FilterSet):
    q = filters.CharFilter(max_length=LONGEST, help_text="Text in any column.")
    on = filters.DateFilter(help_text="Only the rows that bear on this dispatch day.")

    def filter_queryset(self, queryset: Any) -> RegisterEntryQuerySet:
        return tables.matching(catalogue()[self.request.parser_context["kwargs"]["name"]], **self.form.cleaned_data)


class Rows(Listing):
    """A register's rows."""

    serializer_class = RegisterRowSerializer
    filterset_class = RowFilter

    def find(self) -> Register:
        return views.register_for(self.user, self.kwargs["name"])

    def visible(self) -> RegisterEntryQuerySet:
        return self.found.entries()


class RegisterPreviewSerializer(Shown):
    id = serializers.IntegerField()
    version = serializers.IntegerField(help_text="Give it as `seen` to confirm just this.")
    added = serializers.IntegerField()
    changed = serializers.IntegerField()
    removed = serializers.IntegerField()
    unchanged = serializers.IntegerField()
    days = serializers.IntegerField(help_text="Loaded days that would be assessed again.")
    cautions = serializers.ListField(child=serializers.CharField())


class StartImport(Action):
    serializer_class = RegisterPreviewSerializer
    body, status = body_of("RegisterImport", ImportForm), 201

    def find(self) -> Register:
        return views.register_for(self.user, self.kwargs["name"], to_edit=True)

    def act(self, given: dict[str, Any]) -> dict[str, Any]:
        """Check a file, and learn what it would change."""
        pending = importing.start(self.user, self.found, **cleaned(ImportForm(self.found, **self.bound(given))))
        version, (made, unread) = self.found.version(), importing.preview(pending)
        counts = {name: len(getattr(made, name)) for name in ("added", "changed", "removed")}
        effects = {"unchanged": made.unchanged, "days": made.days().count(), "cautions": unread + made.cautions()}
        return {"id": pending.pk, "version": version, **counts, **effects}


class RegisterVersionSerializer(Shown):
    version = serializers.IntegerField(source="pk")


class ConfirmImport(Action):
    serializer_class = RegisterVersionSerializer
    body = body_of(
        "RegisterConfirmation",
        ConfirmForm,
        seen=serializers.IntegerField(min_value=0, help_text="The preview's `version`."),
    )

    def find(self) -> RegisterImport:
        register = views.register_for(self.user, self.kwargs["name"], to_edit=True)
        return get_object_or_404(RegisterImport, pk=self.kwargs["pk"], register=register.name)

    def act(self, given: dict[str, Any]) -> Any:
        """Import a file that was checked."""
        return importing.confirm(self.user, self.found, **cleaned(ConfirmForm(**self.bound(given))))


ENDPOINTS: dict[str, type[Endpoint]] = {
    "registers/": Registers,
    "registers/<slug:name>/rows/": Rows,
    "registers/<slug:name>/export.csv": download(views.export, "text/csv", "A register, as its import reads it."),
    "registers/<slug:name>/imports/": StartImport,
    "registers/<slug:name>/imports/<int:pk>/confirm/": ConfirmImport,
}

"""Participants' declarations of their market control entity."""

from typing import Any, ClassVar

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from accounts.models import Role
from accounts.roles import READERS
from api.bodies import body_of, cleaned
from api.endpoints import Action, Detail, Endpoint, Listing, download
from api.fields import FileSerializer, Shown
from api.views.changerequests import submitting
from portal import declaration_views
from portal.values import Own
from referencequantities import declarations
from referencequantities.declaration_forms import AcceptanceForm, DeclarationForm
from referencequantities.forms import RefusalForm
from referencequantities.models import Declaration
from referencequantities.views import declarations as declaration_pages


class DeclarationSerializer(Shown):
    id = serializers.IntegerField()
    reference = serializers.CharField()
    participant = serializers.CharField()
    resource = serializers.CharField(help_text="Blank for the participant as a whole.")
    control_entity = serializers.CharField(help_text="As it was declared.")
    ground = serializers.CharField()
    starts = serializers.DateField()
    text = serializers.CharField()
    attachments = FileSerializer(many=True)
    at = serializers.DateTimeField()
    state = serializers.CharField(help_text="`submitted`, `accepted` or `refused`.")
    refusal = serializers.CharField()


class DeclarationEffectsSerializer(Shown):
    entity_now = serializers.CharField(help_text="Whom the registers give control on its first day.")
    cautions = serializers.ListField(child=serializers.CharField())
    days = serializers.IntegerField(allow_null=True, help_text="How many loaded days would be assessed again.")


class WholeDeclarationSerializer(DeclarationSerializer):
    effects = serializers.SerializerMethodField(help_text="Of accepting it. Null once it is decided.")

    @extend_schema_field(DeclarationEffectsSerializer(allow_null=True))
    def get_effects(self, declared: Declaration) -> Any:
        return declaration_pages.effects(declared) if declared.state == Declaration.State.SUBMITTED else None


class Declarations(Listing):
    """Participants' declarations of their market control entity, newest first."""

    readers: ClassVar[tuple[Any, ...]] = READERS
    serializer_class = DeclarationSerializer

    def visible(self) -> QuerySet[Declaration]:
        return Declaration.objects.select_related("participant").prefetch_related("attachments")


class OwnDeclarations(Declarations, Action):
    """Your declarations of your market control entity, newest first."""

    readers, status = (), 201
    body = body_of("NewDeclaration", DeclarationForm)

    def find(self) -> Own:
        return submitting(self.user) if self.request.method == "POST" else Own(self.user)

    def visible(self) -> QuerySet[Declaration]:
        return declarations.for_participant(self.user).prefetch_related("attachments")

    def act(self, given: dict[str, Any]) -> Declaration:
        """Declare your market control entity. It counts once it is accepted."""
        form = DeclarationForm(self.found.submitting_for(), **self.bound(given))
        return declarations.declare(self.user, **cleaned(form))


class _OfDeclaration(Endpoint):
    readers = READERS
    serializer_class = WholeDeclarationSerializer

    def find(self) -> Declaration:
        return get_object_or_404(Declaration, pk=self.kwargs["pk"])


class OneDeclaration(_OfDeclaration, Detail):
    """A declaration, with what accepting it would do."""


class Accept(_OfDeclaration, Action):
    """Accept a declaration, which enters it in the registers."""

    writers, body = (Role.ANALYST,), body_of("AcceptDeclaration", AcceptanceForm)

    def act(self, given: dict[str, Any]) -> Declaration:
        declarations.accept(self.user, self.found, **cleaned(AcceptanceForm(given)))
        return self.find()


class Refuse(_OfDeclaration, Action):
    """Refuse a declaration."""

    writers, body = (Role.ANALYST,), body_of("RefuseDeclaration", RefusalForm)

    def act(self, given: dict[str, Any]) -> Declaration:
        declarations.refuse(self.user, self.found, **cleaned(RefusalForm(given)))
        return self.find()


_ALL = "reference-values/declarations/"
_FILE, _A_FILE = f"{_ALL}<int:pk>/files/<int:file_id>/", "A document of a declaration."
ENDPOINTS: dict[str, type[Endpoint]] = {
    _ALL: Declarations,
    f"{_ALL}<int:pk>/": OneDeclaration,
    f"{_ALL}<int:pk>/accept/": Accept,
    f"{_ALL}<int:pk>/refuse/": Refuse,
    _FILE: download(declaration_pages.attachment, "*/*", _A_FILE),
    f"portal/{_ALL}": OwnDeclarations,
    f"portal/{_FILE}": download(declaration_views.attachment, "*/*", _A_FILE),
}

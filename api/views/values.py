"""An analyst's working: decisions on requests, available MW, what-ifs and notes."""

from typing import Any

from django.db.models import QuerySet
from django.http import Http404
from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from api.bodies import body_of, check_each, cleaned, decimal, field_of, identifier, list_of
from api.endpoints import Action, Listing
from api.fields import Document, FileSerializer, JobSerializer, PersonSerializer, Shown
from api.views.cases import OfCase
from api.views.submissions import TARGET, UNIT
from cases.assessment import what_ifs
from cases.forms.actions import ActionForm, NoteForm
from cases.forms.uploads import MOST_ROWS
from cases.forms.values import AvailabilityForm, DecisionForm, ValueForm, WhatIfForm
from cases.models import Case, Note, WhatIf
from cases.workflow import casework, machine
from cases.workflow.withholding import availability, deciding
from cases.workflow.withholding import transitions as t

_GRANTED = {
    name: field_of(ValueForm.base_fields[name], "Of a partial grant; by default, as asked.", required=False)
    for name in ("market", "first_hour", "last_hour")
}
_Decision = body_of(
    "NewDecision",
    DecisionForm,
    target=None,
    request=identifier(),
    value=decimal(required=False, help_text=f"Of a partial grant. {UNIT}"),
    **_GRANTED,
)


class _AlwaysDecided(DecisionForm):
    """On the page, a decision that is left as it was is skipped unread."""

    def has_changed(self) -> bool:
        return True


class Decide(OfCase, Action):
    """Decide requests for other reference values.

    The tests are then rerun in the background.
    """

    writers = t.DECIDE.who
    body = body_of("Decide", ActionForm, decisions=list_of(_Decision, MOST_ROWS))

    def act(self, given: dict[str, Any]) -> Case:
        case, parts = self.found, []
        asked = {request.pk: request for request in case.counting_requests().prefetch_related("decisions")}
        for at, decision in enumerate(given["decisions"]):
            if not (request := asked.pop(decision["request"], None)):
                raise ValidationError(
                    {f"decisions.{at}.request": "Name a request that counts on this case, only once."}
                )
            values = {**ValueForm.values_of(request.scope), "value": case.kind.from_stored(request.value)}
            data = {f"r{request.pk}-{name}": value for name, value in (values | decision).items()}
            parts.append(_AlwaysDecided(case.kind, request, data=data))
        check_each("decisions", parts)
        deciding.decide(case, self.user, [part.decision() for part in parts], given["seen"])
        return self.find()


class RecordAvailability(OfCase, Action):
    """Record the MW that were really available, or exempt hours.

    Before a first notice. The control entity's day is then assessed again in the background.
    """

    writers = t.RECORD_AVAILABILITY.who
    body = body_of("NewAvailability", AvailabilityForm, target=TARGET, value=decimal(required=False, help_text="MW."))

    def act(self, given: dict[str, Any]) -> Case:
        case = machine.check(t.RECORD_AVAILABILITY, self.found, self.user, given["seen"])
        scopes = [*case.kind.scopes(case.finding.entry), *(one.scope for one in case.availability.all())]
        form = AvailabilityForm(case.kind, scopes, data=given)
        reason = cleaned(form)["reason"]
        availability.record(case, self.user, [(form.scope(), form.stored_value())], reason, given["seen"])
        return self.find()


class WhatIfSerializer(Shown):
    id = serializers.IntegerField()
    by = PersonSerializer()
    at = serializers.DateTimeField()
    scope = Document()
    job = JobSerializer(allow_null=True)
    outcome = Document(allow_null=True, help_text="Null until its job is done.")


class WhatIfs(OfCase, Listing, Action):
    """A case's what-ifs, newest first."""

    readers = writers = what_ifs.ASKERS
    serializer_class, status = WhatIfSerializer, 202
    body = body_of("NewWhatIf", WhatIfForm, target=TARGET, value=decimal(required=False, help_text=UNIT))

    def visible(self) -> QuerySet[WhatIf]:
        return self.found.what_ifs.select_related("by", "job")

    def act(self, given: dict[str, Any]) -> WhatIf:
        """Try another reference value, leaving the case as it is.

        With no value, it looks for the one at which the charge vanishes.
        """
        case = self.found
        if not case.kind.value_name:
            raise Http404
        form = WhatIfForm(case.kind, case.kind.scopes(case.finding.entry), data=given)
        cleaned(form)
        return what_ifs.ask(case, self.user, form.scope(), form.stored_value())


class NoteSerializer(Shown):
    id = serializers.IntegerField()
    by = PersonSerializer()
    at = serializers.DateTimeField()
    text = serializers.CharField()
    attachments = FileSerializer(source="files", many=True)


class Notes(OfCase, Listing, Action):
    """A case's internal notes."""

    writers = casework.NOTE_WRITERS
    serializer_class, status = NoteSerializer, 201
    body = body_of("NewNote", NoteForm)

    def visible(self) -> QuerySet[Note]:
        return self.found.notes.select_related("by").prefetch_related("files")

    def act(self, given: dict[str, Any]) -> Note:
        """Add an internal note."""
        casework.add_note(self.found, self.user, **cleaned(NoteForm(**self.bound(given))))
        return self.visible().filter(by=self.user).latest("pk")

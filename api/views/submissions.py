"""Representations: how they are sent and shown, and staff's side of them."""

from collections.abc import Sequence
from typing import Any

from django.db.models import Prefetch, QuerySet
from rest_framework import serializers

from api.bodies import body_of, check_each, cleaned, decimal, field_of, list_of
from api.endpoints import Action, Listing
from api.fields import FileSerializer, Shown, number_of
from api.views.cases import OfCase
from cases.forms.replies import AttachForm, TextForm
from cases.forms.uploads import MOST_ROWS
from cases.forms.values import RequestForm
from cases.models import Case, Decision, Request, Submission
from cases.models.scopes import target_label
from cases.views.letters import ReceivedForm
from cases.workflow import machine
from cases.workflow.withholding import representations
from cases.workflow.withholding import transitions as t
from mpm_core.rulebook.amounts import trimmed
from records import files
from records.models import StoredFile

TARGET = serializers.CharField(help_text="Such as `HYDRO ENERGY`, or `TIE.IMPORT import ENERGY`.")
UNIT = "MW, or $/MWh for an intertie."


class _Placed(Shown):
    """A reference value, and where it applies."""

    market = serializers.CharField(help_text="Blank for both.")
    first_hour = serializers.IntegerField()
    last_hour = serializers.IntegerField()
    value = serializers.SerializerMethodField("in_units", help_text=UNIT)

    def in_units(self, holder: Request | Decision) -> str | None:
        kind = (holder.request if isinstance(holder, Decision) else holder).case.kind
        return None if holder.value is None else str(trimmed(kind.from_stored(holder.value)))


class AskedSerializer(_Placed):
    id = serializers.IntegerField()
    target = serializers.SerializerMethodField()
    grounds = serializers.CharField()
    explanation = serializers.CharField()

    def get_target(self, request: Request) -> str:
        return target_label(request.target)


class DecisionSerializer(_Placed):
    outcome = serializers.ChoiceField(Decision.Outcome.choices)
    reasons = serializers.CharField()


class DecidedSerializer(AskedSerializer):
    decision = DecisionSerializer(allow_null=True)


class RulingSerializer(Shown):
    admitted = serializers.BooleanField()
    reason = serializers.CharField()


class OwnSubmissionSerializer(Shown):
    id = serializers.IntegerField()
    kind = serializers.ChoiceField(Submission.Kind.choices)
    is_late = serializers.BooleanField(help_text="Then it counts only once a ruling admits it.")
    ruling = RulingSerializer(allow_null=True)
    letter_received_on = serializers.DateField(allow_null=True)
    by = serializers.CharField()
    at = serializers.DateTimeField()
    text = serializers.CharField()
    attachments = FileSerializer(many=True)
    receipt = number_of("receipt.notice")
    requests = AskedSerializer(source="on_this_case", many=True)


class SubmissionSerializer(OwnSubmissionSerializer):
    requests = DecidedSerializer(source="on_this_case", many=True)


def submissions_of(case: Case) -> QuerySet[Submission]:
    """One submission may answer several cases. Each shows its own requests."""
    asked = Prefetch(
        "requests",
        Request.objects.filter(case=case).select_related("case").prefetch_related("decisions"),
        "on_this_case",
    )
    return case.submissions.select_related("by", "ruling", "receipt__notice").prefetch_related("attachments", asked)


class Submissions(OfCase, Listing):
    """The participant's representations, with the decision that stands on each request."""

    serializer_class = SubmissionSerializer

    def visible(self) -> QuerySet[Submission]:
        return submissions_of(self.found)


_Asking = body_of(
    "Asking",
    RequestForm,
    target=TARGET,
    value=decimal(help_text=UNIT),
    grounds=serializers.CharField(help_text="One of the case's `replying.grounds`."),
    explanation=serializers.CharField(required=False, allow_blank=True),
)
REQUESTS = list_of(_Asking, MOST_ROWS, required=False)
ATTACHMENTS = field_of(AttachForm.base_fields["attachments"])


def requests_on(case: Case, given: Sequence[dict[str, Any]], place: str = "requests") -> list[Request]:
    scopes = case.kind.scopes(case.as_noticed)
    parts = [RequestForm(case.kind, scopes, data=asked) for asked in given]
    check_each(place, parts)
    return [part.request() for part in parts]


def attached(view: Action, case: Case) -> list[StoredFile]:
    return [files.store(*file) for file in cleaned(AttachForm(case, **view.bound({})))["attachments"]]


class Letter(OfCase, Action):
    """Enter representations that came by letter.

    Attach a copy, and send `requests` as JSON. It is on time, or late, by the day that it arrived.
    """

    writers = t.ENTER_LETTER.who
    serializer_class, status = SubmissionSerializer, 201
    body = body_of(
        "Letter",
        TextForm,
        received_on=field_of(ReceivedForm.base_fields["received_on"]),
        requests=REQUESTS,
        attachments=ATTACHMENTS,
        is_answer=serializers.BooleanField(
            required=False, help_text="Whether it answers the open question. By default it does if it came later."
        ),
    )

    def act(self, given: dict[str, Any]) -> Submission:
        case, day = machine.check(t.ENTER_LETTER, self.found, self.user), cleaned(ReceivedForm(given))["received_on"]
        requests = requests_on(case, given.get("requests", ()))
        attachments, is_answer = attached(self, case), given.get("is_answer")
        made = representations.enter_letter(case, self.user, day, given["text"], requests, attachments, is_answer)
        return submissions_of(case).get(pk=made.pk)

"""Reading cases, as staff."""

from typing import Any, ClassVar

import django_filters as filters
from django import forms
from django.db.models import Q, QuerySet
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from accounts.models import Role, User
from accounts.roles import READERS
from api.endpoints import Detail, Endpoint, Listing
from api.fields import Document, Dollars, PersonSerializer, Shown, number_of
from cases.forms.lists import VIEWS, WorkListFilter
from cases.kinds import KINDS
from cases.models import Case, CaseQuerySet, Finding, LimitChange
from cases.models.states import state_labels
from cases.views import staff_case
from cases.workflow import overview
from cases.workflow.next_steps import next_step
from records import events
from records.models import Event

STAFF = (*READERS, Role.SETTLEMENTS)
STATES = list(state_labels().items())
NOTICES = ("first_notice", "decision_notice", "current_notice")


class AboutCase(Shown):
    """What a participant may know too."""

    id = serializers.IntegerField()
    reference = serializers.CharField()
    kind = serializers.ChoiceField(list(KINDS), source="kind_key")
    dispatch_day = serializers.DateField(source="day_id")
    subject = serializers.CharField()
    participant = serializers.CharField()
    first_notice = number_of("first_notice")
    decision_notice = number_of("decision_notice")
    current_notice = number_of("current_notice")
    representations_by = serializers.DateField(allow_null=True)
    decision_by = serializers.DateField(allow_null=True)
    waived = serializers.BooleanField()
    information_by = serializers.DateField(allow_null=True)
    awaits_information = serializers.BooleanField()
    open_disagreement = serializers.BooleanField()
    answer_by = serializers.DateField(allow_null=True, help_text="When the open disagreement is to be answered.")
    accepts_disagreement = serializers.BooleanField(help_text="Whether a notice of disagreement can be filed now.")
    disagree_by = serializers.DateField(
        source="disagreement_ends", allow_null=True, help_text="Null until the charge is on a statement."
    )


class NextStepSerializer(Shown):
    label = serializers.CharField()  # type: ignore[assignment]
    role = serializers.CharField(allow_null=True)


class CaseSerializer(AboutCase):
    state = serializers.ChoiceField(STATES)
    version = serializers.IntegerField(help_text="Send it as `seen` with an action.")
    control_entity = serializers.CharField()
    assignee = PersonSerializer(allow_null=True)
    finding_status = serializers.ChoiceField(Finding.Status.choices, source="finding.status")
    charge = Dollars(source="finding.charge_cents", allow_null=True, help_text="By its finding; null if unknown.")
    amount = Dollars(source="amount_cents", allow_null=True, help_text="As the latest notice has it.")
    is_flagged = serializers.BooleanField(help_text="Charged, but the day's latest assessment gives another amount.")
    late_pending = serializers.BooleanField(help_text="A late submission awaits an approver.")
    is_stale = serializers.BooleanField()
    is_rerunning = serializers.BooleanField()
    draft_id = serializers.IntegerField(allow_null=True)
    deadline = serializers.DateField(allow_null=True, help_text="The next deadline.")
    first_notice_by = serializers.DateField(allow_null=True)
    apply_by = serializers.DateField(allow_null=True)
    billed = Dollars(source="billed_cents", help_text="Charges less credits, in settlement batches that stand.")
    stated_on = serializers.DateField(allow_null=True, help_text="The first statement that carried the charge.")
    next_step = serializers.SerializerMethodField()

    @extend_schema_field(NextStepSerializer(allow_null=True))
    def get_next_step(self, case: Case) -> Any:
        step = next_step(case)
        return step and NextStepSerializer(step).data


class InformationRequestSerializer(Shown):
    at = serializers.DateTimeField()
    question = serializers.CharField()
    due = serializers.DateField()
    answered_on = serializers.DateField(source="answer.received_on", allow_null=True)


class ToldLimitChangeSerializer(Shown):
    kind = serializers.ChoiceField(LimitChange.Kind.choices)
    at = serializers.DateTimeField()
    message = serializers.CharField()
    representations_before = serializers.DateField()
    representations_after = serializers.DateField()
    decision_before = serializers.DateField()
    decision_after = serializers.DateField()


class LimitChangeSerializer(ToldLimitChangeSerializer):
    reason = serializers.CharField()
    consent = serializers.CharField()


class AvailabilitySerializer(Shown):
    at = serializers.DateTimeField()
    scope = Document(source="where")
    wording = serializers.CharField()
    reason = serializers.CharField()


class WholeCaseSerializer(CaseSerializer):
    latest_charge = Dollars(source="latest.charge_cents", allow_null=True, help_text="By the day's last assessment.")
    information_requests = InformationRequestSerializer(many=True)
    limit_changes = LimitChangeSerializer(many=True)
    availability = AvailabilitySerializer(many=True)
    finding = Document(source="finding.entry", help_text="As `mpm assess --json` gives it.")
    limits = Document(help_text="How each deadline was counted.")


class FindingSerializer(Shown):
    case = serializers.IntegerField(source="pk")
    kind = serializers.ChoiceField(list(KINDS), source="kind_key")
    dispatch_day = serializers.DateField(source="day_id")
    subject = serializers.CharField()
    status = serializers.ChoiceField(Finding.Status.choices, source="finding.status")
    charge = Dollars(source="finding.charge_cents", allow_null=True)
    is_stale = serializers.BooleanField()
    finding = Document(source="finding.entry", help_text="As `mpm assess --json` gives it.")


class DeadlineSerializer(Shown):
    case = CaseSerializer()
    limit = serializers.CharField(source="countdown.label")
    ends = serializers.DateField(source="countdown.ends", help_text="Open until 23:59:59 in Toronto.")
    issue_by = serializers.DateTimeField(
        source="countdown.issue_by", allow_null=True, help_text="A notice issued later is received after the deadline."
    )
    counted = Document(source="countdown.counted")


class EventSerializer(Shown):
    number = serializers.IntegerField()
    at = serializers.DateTimeField()
    actor = serializers.CharField(source="actor_name", help_text="Blank for the clock and for jobs.")
    verb = serializers.CharField()
    wording = serializers.SerializerMethodField()
    reason = serializers.CharField()
    hash = serializers.CharField()

    def get_wording(self, event: Event) -> str:
        return events.wording(event)


class IdFilter(filters.NumberFilter):
    field_class = forms.IntegerField

    def get_max_validator(self) -> None:
        return None  # an id that is too large matches nothing


class AboutCaseFilter(filters.FilterSet):
    kind = filters.ChoiceFilter("kind_key", choices=[(key, key) for key in KINDS])
    participant = filters.CharFilter("participant__name", help_text="Its whole name.")
    day_from = filters.DateFilter("day", "gte")
    day_to = filters.DateFilter("day", "lte")


class CaseFilter(AboutCaseFilter):
    state = filters.MultipleChoiceFilter(choices=STATES, distinct=False)
    finding_status = filters.ChoiceFilter("finding__status", choices=Finding.Status.choices)
    assignee = IdFilter(method="assigned_to")
    due_by = filters.DateFilter("deadline", "lte")
    q = filters.CharFilter(method="as_on_the_work_list", max_length=200, help_text="A name, number or day.")
    view = filters.ChoiceFilter(method="as_on_the_work_list", choices=list(VIEWS.items()))

    def assigned_to(self, cases: CaseQuerySet, name: str, value: int) -> CaseQuerySet:
        return cases.filter(assignee=value) if abs(value) < 2**31 else cases.none()

    def as_on_the_work_list(self, cases: CaseQuerySet, name: str, value: str) -> CaseQuerySet:
        return cases.filter(pk__in=WorkListFilter({name: value}).cases(self.request.user).values("pk"))


def listed_for(user: User) -> CaseQuerySet:
    cases = Case.objects.all().for_staff(user).for_lists().by_deadline()
    return cases.select_related(*NOTICES).defer(*(f"{notice}__content" for notice in NOTICES))


class Cases(Listing):
    """Cases, soonest deadline first.

    A finding that nobody has opened is a case in the state `finding`.
    """

    readers = STAFF
    serializer_class: Any = CaseSerializer
    filterset_class = CaseFilter

    def visible(self) -> CaseQuerySet:
        return listed_for(self.user)


class Findings(Cases):
    """The finding that each case rests on, with every line."""

    serializer_class = FindingSerializer

    def visible(self) -> CaseQuerySet:
        return Case.objects.all().for_staff(self.user).select_related("finding").by_deadline()


class Deadlines(Cases):
    """The limits that are running, soonest first."""

    serializer_class = DeadlineSerializer

    def visible(self) -> CaseQuerySet:
        return super().visible().filter(Q(deadline__isnull=False))

    def rows(self, page: list[Case]) -> list[overview.ListRow]:
        return overview.list_rows(page)


class OfCase(Endpoint):
    readers: ClassVar[tuple[Role, ...]] = STAFF
    serializer_class: Any = WholeCaseSerializer
    found: Case

    def find(self) -> Case:
        return staff_case(self.page_request, self.kwargs["pk"])


class OneCase(OfCase, Detail):
    """A case, with its finding."""


class History(OfCase, Listing):
    """All that has happened to a case, oldest first."""

    serializer_class = EventSerializer

    def visible(self) -> QuerySet[Event]:
        return events.history(self.found)

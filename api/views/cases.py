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
from api.paging import Pages
from cases.forms.lists import VIEWS, WorkListFilter, in_view
from cases.kinds import KINDS
from cases.models import Case, CaseQuerySet, Finding, LimitChange, episodes
from cases.models.sorting import PRIORITY, SORTS, sorted_by
from cases.models.states import state_labels
from cases.views import staff_case
from cases.workflow import overview
from cases.workflow.next_steps import next_step
from mpm_core.rulebook.amounts import dollars
from records import events
from records.models import Event
from ui.paging import KeysFirst, expected_part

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


class Sized(Shown):
    """The figures of the work list. An hour counts once, at its largest shortfall in any market and product."""

    peak_mw = serializers.CharField(source="size.peak_mw", allow_null=True)
    mwh = serializers.CharField(source="size.short_mwh", allow_null=True)
    hours = serializers.IntegerField(source="size.failed_hours", allow_null=True)
    conditions = serializers.ListField(
        source="size.each_condition", child=serializers.CharField(), help_text="`INTERTIE:` and a zone, for a trader."
    )
    peak_lmp = Dollars(source="size.peak_lmp_cents", allow_null=True, help_text="The highest of a failed hour.")


def ceiling_field() -> Dollars:
    help_text = (
        "The most that `charge` can turn out to be, unless a make-whole payment is negative at reference levels. "
        "Null if a settled price is missing."
    )
    return Dollars(source="ceiling_cents", allow_null=True, help_text=help_text)


class EntryField(Document):
    """A case's finding, with the ceiling that it has today."""

    def __init__(self) -> None:
        super().__init__(source="*", help_text="As `mpm assess --json` gives it.")

    def to_representation(self, case: Any) -> Any:
        ceiling = None if case.ceiling_cents is None else str(dollars(case.ceiling_cents))
        return case.finding.entry and {**case.finding.entry, "ceiling": ceiling}


class CaseSerializer(AboutCase, Sized):
    state = serializers.ChoiceField(STATES)
    version = serializers.IntegerField(help_text="Send it as `seen` with an action.")
    control_entity = serializers.CharField()
    assignee = PersonSerializer(allow_null=True)
    finding_status = serializers.ChoiceField(Finding.Status.choices, source="finding.status")
    charge = Dollars(source="finding.charge_cents", allow_null=True, help_text="By its finding; null if unknown.")
    ceiling = ceiling_field()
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
    finding = EntryField()
    limits = Document(help_text="How each deadline was counted.")


class FindingSerializer(Sized):
    case = serializers.IntegerField(source="pk")
    kind = serializers.ChoiceField(list(KINDS), source="kind_key")
    dispatch_day = serializers.DateField(source="day_id")
    subject = serializers.CharField()
    status = serializers.ChoiceField(Finding.Status.choices, source="finding.status")
    charge = Dollars(source="finding.charge_cents", allow_null=True)
    ceiling = ceiling_field()
    is_stale = serializers.BooleanField()
    finding = EntryField()


class EpisodeSerializer(Sized):
    kind = serializers.ChoiceField(list(KINDS), source="case.kind_key")
    subject = serializers.CharField(source="case.subject")
    participant = serializers.CharField(source="case.participant")
    first_day = serializers.DateField()
    last_day = serializers.DateField()
    at_most = Dollars(source="total.cents", allow_null=True, help_text="Its amounts, or their ceilings, added up.")
    is_exact = serializers.BooleanField(source="total.is_exact", help_text="Whether `at_most` counts no ceiling.")
    without_ceiling = serializers.IntegerField(source="total.unknown", help_text="How many cases it leaves out.")
    deadline = serializers.DateField(source="case.deadline", allow_null=True, help_text="The soonest.")
    cases = serializers.SerializerMethodField(help_text="Their ids, in order of day, as `batches/` takes them.")

    def get_cases(self, episode: overview.ListRow) -> list[int]:
        return [case.pk for case in episode.cases]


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


def _limit(name: str, help_text: str) -> filters.NumberFilter:
    """Makes a filter that refuses what the work list's own field does."""
    field: Any = WorkListFilter.base_fields[name]
    limits = {limit: getattr(field, limit) for limit in ("min_value", "max_digits", "decimal_places")}
    return filters.NumberFilter(method="as_on_the_work_list", help_text=help_text, **limits)


class CaseFilter(AboutCaseFilter):
    state = filters.MultipleChoiceFilter(choices=STATES, distinct=False)
    finding_status = filters.ChoiceFilter("finding__status", choices=Finding.Status.choices)
    assignee = IdFilter(method="assigned_to")
    due_by = filters.DateFilter("deadline", "lte")
    q = filters.CharFilter(method="as_on_the_work_list", max_length=200, help_text="A name, number or day.")
    view = filters.ChoiceFilter(method="in_view", choices=list(VIEWS.items()))
    subject = filters.CharFilter(help_text="A resource's or a trader's whole name.")
    entity = filters.CharFilter(method="as_on_the_work_list", help_text="A market control entity's whole name.")
    area = filters.CharFilter(method="as_on_the_work_list", help_text="One of `conditions`, or its area or zone.")
    min_amount = _limit("min_amount", "Dollars: the amount, or else the ceiling. A case with neither is kept.")
    max_amount = _limit("max_amount", "Dollars, in the same way. A case with neither is left out.")
    min_mw = _limit("min_mw", "Compared with `peak_mw`.")
    no_ceiling = filters.BooleanFilter(method="as_on_the_work_list", help_text="Only those whose amount has no bound.")
    sort = filters.ChoiceFilter(method="in_order", choices=list(SORTS.items()))

    def assigned_to(self, cases: CaseQuerySet, name: str, value: int) -> CaseQuerySet:
        return cases.filter(assignee=value) if abs(value) < 2**31 else cases.none()

    def as_on_the_work_list(self, cases: CaseQuerySet, name: str, value: Any) -> CaseQuerySet:
        return WorkListFilter({name: value}).narrowed(cases)

    def in_view(self, cases: CaseQuerySet, name: str, value: str) -> CaseQuerySet:
        return cases.filter(in_view(value, self.request.user))

    def in_order(self, cases: CaseQuerySet, name: str, value: str) -> CaseQuerySet:
        return sorted_by(cases, value)


def listed_for(user: User) -> CaseQuerySet:
    cases = Case.objects.all().for_staff(user).for_lists().by_deadline()
    return cases.select_related(*NOTICES).defer(*(f"{notice}__content" for notice in NOTICES))


class Cases(Listing):
    """Cases, soonest deadline first unless `sort` says otherwise.

    A finding that nobody has opened is a case in the state `finding`.
    """

    readers = STAFF
    serializer_class: Any = CaseSerializer
    filterset_class = CaseFilter

    def visible(self) -> CaseQuerySet:
        return listed_for(self.user)

    def paginate_queryset(self, cases: Any) -> Any:
        rows: Any = KeysFirst(cases) if isinstance(cases, CaseQuerySet) else cases
        return super().paginate_queryset(rows)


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


class Episodes(Cases):
    """The work list's rows: the cases that pass the filters, with each subject's consecutive days together.

    Near deadlines come first and then the largest, unless `sort` says otherwise.
    """

    serializer_class = EpisodeSerializer

    def visible(self) -> CaseQuerySet:
        return Case.objects.all().for_staff(self.user)

    def filter_queryset(self, cases: Any) -> Any:
        cases, asked = super().filter_queryset(cases), self.request.query_params
        expected = expected_part(asked.get("page"), Pages().get_page_size(self.request))
        return episodes.Episodes(cases, asked.get("sort") or PRIORITY, expected=expected)

    def rows(self, page: list[Any]) -> list[overview.ListRow]:
        return overview.episode_rows(page)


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

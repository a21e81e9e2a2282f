"""Companies, their standing notes, a case's context, and search. It also lists the endpoints of `histories`."""

from typing import Any

import django_filters as filters
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from rest_framework import serializers

from accounts.roles import READERS
from api.bodies import body_of, cleaned
from api.endpoints import Action, Detail, Endpoint, Listing
from api.fields import Dollars, Shown
from api.views import histories
from api.views.histories import ListedCaseSerializer, amount, hour_list, queried_by
from api.views.notices import NoticeSerializer
from cases.views import staff_case
from investigation import companies, notes
from investigation.forms import NoteForm, SearchForm
from investigation.models import StandingNote
from investigation.search import search
from investigation.surroundings import Surroundings
from market.names import aliases


def _names(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), **options)


class StandingNoteSerializer(Shown):
    id = serializers.IntegerField()
    name = serializers.CharField(help_text="Of a participant or a market control entity.")
    text = serializers.CharField()
    by = serializers.CharField()
    at = serializers.DateTimeField()
    retired_by = serializers.CharField(allow_null=True)
    retired_at = serializers.DateTimeField(allow_null=True)


class CompanyAmountSerializer(Shown):
    cases = serializers.IntegerField()
    amount = Dollars(source="total.cents", allow_null=True, help_text="Leaving out the `unknown`.")
    is_exact = serializers.BooleanField(source="total.is_exact", help_text="If not, the amount is a ceiling.")
    unknown = serializers.IntegerField(source="total.unknown", help_text="Cases with no amount and no ceiling.")


class CompanyMoneySerializer(Shown):
    before_notice = CompanyAmountSerializer()
    noticed = CompanyAmountSerializer(help_text="The first notices' estimates, of the cases that are not decided.")
    charged = CompanyAmountSerializer(help_text="After adjustments and reversals.")
    billed = Dollars(source="billed_cents")
    closed_cases = serializers.IntegerField()


class CountedNoticeSerializer(Shown):
    dispatch_day = serializers.DateField()
    resource = serializers.CharField(allow_null=True)
    second_notice_date = serializers.DateField()
    counts_until = serializers.DateField(allow_null=True)
    case = serializers.IntegerField(source="case.pk", allow_null=True, help_text="Null for one that was imported.")


class EntityMultiplierSerializer(Shown):
    control_entity = serializers.CharField()
    day = serializers.DateField(help_text="The dispatch day that it is for: tomorrow.")
    multiplier = serializers.IntegerField()
    falls_on = serializers.DateField(allow_null=True)
    falls_to = serializers.IntegerField(allow_null=True)
    back_to_one_on = serializers.DateField(allow_null=True)
    notices = CountedNoticeSerializer(many=True)


class CompanyUserSerializer(Shown):
    participant = serializers.CharField()
    name = serializers.CharField(source="user.name")
    email = serializers.CharField(source="user.email")
    role = serializers.CharField()
    is_active = serializers.BooleanField(source="user.is_active")


class CompanyContactSerializer(Shown):
    participant = serializers.CharField()
    name = serializers.CharField()
    position = serializers.CharField(allow_null=True)
    email = serializers.CharField(allow_null=True)
    phone = serializers.CharField(allow_null=True)


class ListedSubmissionSerializer(Shown):
    id = serializers.IntegerField()
    kind = serializers.CharField()
    participant = serializers.CharField()
    received_on = serializers.DateField()
    is_late = serializers.BooleanField()
    cases = serializers.SerializerMethodField()

    def get_cases(self, submission: Any) -> list[int]:
        return [case.pk for case in submission.cases.all()]


class CompanySerializer(Shown):
    name = serializers.CharField()
    old_names = _names()
    participants = _names()
    control_entities = _names()
    users = CompanyUserSerializer(many=True)
    contacts = CompanyContactSerializer(many=True)
    resources = histories.ResourceSerializer(many=True)
    money = CompanyMoneySerializer()
    multipliers = EntityMultiplierSerializer(many=True)
    cases = ListedCaseSerializer(many=True, source="listed_cases")
    notices = NoticeSerializer(many=True)
    submissions = ListedSubmissionSerializer(many=True)
    threads = serializers.SerializerMethodField(help_text="The references of its inquiries and questions.")
    standing_notes = StandingNoteSerializer(many=True, source="notes")

    def get_threads(self, company: companies.Company) -> list[str]:
        return [thread.reference for thread in company.threads()]


class SiblingSerializer(Shown):
    resource = serializers.CharField()
    participant = serializers.CharField()
    market = serializers.CharField()
    product = serializers.CharField()
    hours = hour_list()
    offered_mwh = amount()
    reference_mwh = amount()
    short_mwh = amount()
    tested_hours = serializers.IntegerField()
    failed_hours = serializers.IntegerField()
    case = serializers.IntegerField(source="case.pk", allow_null=True)


class CaseContextSerializer(Shown):
    other_cases = ListedCaseSerializer(many=True, source="other_cases.for_lists")
    siblings = SiblingSerializer(many=True, allow_null=True, help_text="The entity's other resources.")
    tickets = histories.OutageTicketSerializer(many=True, allow_null=True, help_text="Within a week, or pending.")
    change_requests = histories.ListedChangeRequestSerializer(many=True, allow_null=True, help_text="Open ones.")
    undecided_requests = histories.CaseRequestSerializer(many=True, help_text="On its other cases.")
    standing_notes = StandingNoteSerializer(many=True)


class HitSerializer(Shown):
    title = serializers.CharField()
    detail = serializers.CharField()
    url = serializers.CharField(help_text="Of its page, if it has one for you.")


class HitGroupSerializer(Shown):
    kind = serializers.CharField()
    title = serializers.CharField()
    hits = HitSerializer(many=True)
    has_more = serializers.BooleanField(help_text="Ask for this `kind` alone, or add a word.")


class SearchResultSerializer(Shown):
    groups = HitGroupSerializer(many=True)


class OneParticipant(Detail):
    """A participant: its people, resources, cases, money, multiplier and correspondence. An old name finds it too."""

    readers = READERS
    serializer_class = CompanySerializer

    def find(self) -> companies.Company:
        return companies.OfParticipant(self.user, self.kwargs["name"])


class OneEntity(OneParticipant):
    """A market control entity, with the same parts as a participant."""

    def find(self) -> companies.Company:
        return companies.OfEntity(self.user, self.kwargs["name"])


class NoteFilter(filters.FilterSet):
    name = filters.CharFilter(method="on_name", help_text="Its whole name, or an old one.")

    def on_name(self, held: QuerySet[StandingNote], _: str, value: str) -> QuerySet[StandingNote]:
        return held.filter(name=aliases.current(value))


class StandingNotes(Listing, Action):
    """Standing notes, newest first, including those that are retired."""

    readers, writers = READERS, notes.WRITERS
    serializer_class = StandingNoteSerializer
    filterset_class = NoteFilter
    body = body_of("NewStandingNote", NoteForm, name=serializers.CharField(max_length=200))
    status = 201

    def visible(self) -> QuerySet[StandingNote]:
        return notes.visible_to(self.user)

    def act(self, given: dict[str, Any]) -> StandingNote:
        """Add a standing note on a participant or a market control entity."""
        return notes.add(self.user, companies.named(self.user, given["name"]).name, **cleaned(NoteForm(given)))


class RetireNote(Action):
    writers = notes.WRITERS
    serializer_class = StandingNoteSerializer

    def find(self) -> StandingNote:
        return get_object_or_404(notes.visible_to(self.user), pk=self.kwargs["pk"])

    def act(self, given: dict[str, Any]) -> StandingNote:
        """Retire a standing note. It stays on record."""
        return notes.retire(self.user, self.found)


class CaseContext(Detail):
    """What else was going on around a case.

    A part is null where it does not apply, is not known yet, or is not for your role.
    """

    serializer_class = CaseContextSerializer

    def find(self) -> Surroundings:
        return Surroundings(staff_case(self.page_request, self.kwargs["pk"]), self.user)


@queried_by("SearchWords", SearchForm)
class Search(Detail):
    """Search all that you may see."""

    serializer_class = SearchResultSerializer

    def find(self) -> dict[str, Any]:
        return {"groups": search(self.user, **cleaned(SearchForm(self.request.query_params)))}


ENDPOINTS: dict[str, type[Endpoint]] = {
    "resources/": histories.Resources,
    "resources/<name:name>/days/<date:day>/": histories.ResourceHours,
    "resources/<name:name>/hours.csv": histories.ResourceExport,
    "resources/<name:name>/": histories.OneResource,
    "participants/<name:name>/": OneParticipant,
    "entities/<name:name>/": OneEntity,
    "traders/<name:name>/days/<date:day>/": histories.TraderHours,
    "traders/<name:name>/": histories.Trader,
    "standing-notes/": StandingNotes,
    "standing-notes/<int:pk>/retire/": RetireNote,
    "cases/<int:pk>/context/": CaseContext,
    "search/": Search,
}

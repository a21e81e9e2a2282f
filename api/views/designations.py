"""Designations: their evidence, proposals, decisions and public reports."""

from functools import partial
from typing import Any

import django_filters as filters
from django.db.models import QuerySet
from django.http import Http404
from rest_framework import serializers

from accounts.models import Role
from accounts.roles import READERS
from api.bodies import body_of, cleaned
from api.endpoints import Action, Detail, Endpoint, Listing, download
from api.fields import Document, PersonSerializer, Shown
from api.views.reports import Public
from designations import bulletins, cautions, deciding, evidence, globalhours, models
from designations.forms import DecisionForm, DeclineForm, LoadForm
from designations.kinds import KINDS, Kind, shown_kinds
from designations.models import BindingDay, Bulletin, Decision
from mpm_core.dayfolder.tables.cells import LONGEST_NAME
from mpm_core.dayfolder.tables.layout import RUNS
from records import clock
from reports.public import designated

_KINDS = [(key, key) for key in KINDS]


def _kind(given: dict[str, Any]) -> Kind:
    if not (kind := shown_kinds().get(given["kind"])):
        raise Http404
    return kind


def _subject() -> dict[str, Any]:
    name = serializers.CharField(max_length=LONGEST_NAME, help_text="Of the area or zone.")
    return {"kind": serializers.ChoiceField(list(KINDS)), "name": name}


class _Managed(Endpoint):
    readers, writers = READERS, (Role.MANAGER,)


class DesignationSerializer(Shown):
    id = serializers.IntegerField()
    kind = serializers.ChoiceField(list(KINDS))
    name = serializers.CharField()
    action = serializers.ChoiceField(models.Action.values)
    by = PersonSerializer(allow_null=True, help_text="Null if it followed the rule.")
    published_at = serializers.DateTimeField()
    effective_on = serializers.DateField()
    effective_hour = serializers.IntegerField(help_text="Hour ending, EST.")
    criteria = serializers.CharField()
    grounds = serializers.CharField()
    particulars = Document(help_text="The members, constraints and binding hours, as published.")
    version = serializers.IntegerField(help_text="Of the public report that first had it.")


class DesignationMadeSerializer(DesignationSerializer):
    cautions = serializers.SerializerMethodField(help_text="What looks like a slip. Another decision puts it right.")

    def get_cautions(self, decision: Decision) -> list[str]:
        return cautions.of_decision(decision)


class DesignationFilter(filters.FilterSet):
    kind = filters.ChoiceFilter(choices=_KINDS)
    name = filters.CharFilter()


class Designations(_Managed, Listing, Action):
    """Decisions on designations, in the order in which they take effect."""

    serializer_class, answer, status = DesignationSerializer, DesignationMadeSerializer, 201
    filterset_class = DesignationFilter
    body = body_of(
        "Designation", DecisionForm, **_subject(), action=serializers.ChoiceField(models.Action.values), seen=None
    )

    def visible(self) -> QuerySet[Decision]:
        return Decision.objects.select_related("by")

    def act(self, given: dict[str, Any]) -> Decision:
        """Decide on a designation, and publish it.

        With no date it takes effect as soon as the rules allow.
        """
        values = cleaned(DecisionForm(data=given, members=given.get("dropped", ())))
        return deciding.decide(self.user, _kind(given), given["name"], given["action"], **values)


class DesignationReviewSerializer(Shown):
    kind = serializers.ChoiceField(list(KINDS), source="kind.key")
    name = serializers.CharField()
    is_in_force = serializers.BooleanField()
    is_met = serializers.BooleanField(allow_null=True, help_text="Null if missing evidence could decide it.")
    finding = serializers.CharField()
    proposal = serializers.ChoiceField(models.Action.values, allow_null=True)


class Reviews(_Managed, Listing):
    """Each area and zone against each criterion, now, with what is proposed."""

    serializer_class = DesignationReviewSerializer
    filter_backends = ()

    def visible(self) -> Any:
        return [review for kind in shown_kinds().values() for review in kind.reviews(clock.now())]


class SetAsideSerializer(Shown):
    action = serializers.ChoiceField(models.Action.values)
    until = serializers.DateField()
    cautions = serializers.SerializerMethodField(help_text="What looks like a slip.")

    def get_cautions(self, declined: models.Declined) -> list[str]:
        return cautions.of_setting_aside(declined.until)


class SetAside(_Managed, Action):
    """Set a proposal aside for a time."""

    serializer_class = SetAsideSerializer
    body = body_of("SetProposalAside", DeclineForm, **_subject())

    def act(self, given: dict[str, Any]) -> Any:
        return deciding.decline(self.user, _kind(given), given["name"], **cleaned(DeclineForm(given)))


class FollowingSerializer(Shown):
    is_on = serializers.BooleanField()


class Following(_Managed, Detail, Action):
    """Whether dynamic areas follow the rule by themselves."""

    serializer_class = FollowingSerializer
    body = body_of("SetFollowing", is_on=serializers.BooleanField())

    def find(self) -> Any:
        return {"is_on": deciding.is_following()}

    def act(self, given: dict[str, Any]) -> Any:
        """Set whether dynamic areas follow the rule by themselves."""
        deciding.set_following(self.user, given["is_on"])
        return self.find()


class BindingDaySerializer(Shown):
    day = serializers.DateField()
    market = serializers.CharField()
    hours_covered = serializers.IntegerField(help_text="How many of the day's hours are known.")
    unknown_hours = serializers.ListField(child=serializers.IntegerField(), help_text="Those that no file gives.")
    file = serializers.CharField(source="source", help_text="The last file that gave any hour.")
    loaded_at = serializers.DateTimeField(source="at")


class ShadowPricesLoadedSerializer(Shown):
    added = serializers.IntegerField(help_text="Each number counts a market's day. These are new, or gained hours.")
    replaced = serializers.IntegerField()
    unchanged = serializers.IntegerField()
    outdated = serializers.IntegerField(help_text="With hours left out, as a later report is held.")
    empty = serializers.IntegerField(help_text="Added or replaced, with nothing binding in any of its 24 hours.")
    incomplete = serializers.IntegerField(help_text="With hours that are still not known.")
    cautions = serializers.ListField(child=serializers.CharField())


class BindingDayFilter(filters.FilterSet):
    market = filters.ChoiceFilter(choices=[(one, one) for one in RUNS])
    day_from = filters.DateFilter("day", "gte")
    day_to = filters.DateFilter("day", "lte")


class ShadowPrices(Listing, Action):
    """The days whose shadow prices are loaded."""

    readers, writers = READERS, (Role.ANALYST,)
    serializer_class, answer = BindingDaySerializer, ShadowPricesLoadedSerializer
    filterset_class = BindingDayFilter
    body = body_of("LoadShadowPrices", LoadForm)

    def visible(self) -> QuerySet[BindingDay]:
        return BindingDay.objects.current().defer("hours", "parts")

    def act(self, given: dict[str, Any]) -> Any:
        """Load shadow prices: all of them, or none."""
        return evidence.load(self.user, **cleaned(LoadForm(**self.bound(given))))


class BulletinSerializer(Shown):
    report = serializers.CharField(help_text="A kind of designation, or a month such as `global-2026-06`.")
    version = serializers.IntegerField()
    posted_at = serializers.DateTimeField(source="at")
    title = serializers.CharField()
    content = Document(help_text="All that the report says: see the manual's page on designations.")


class PublishReport(_Managed, Action):
    """Publish a report on designations as it stands.

    For `nca` that is the yearly review.
    """

    serializer_class, status = BulletinSerializer, 201
    body = body_of("PublishDesignations", kind=serializers.ChoiceField(list(KINDS)))

    def act(self, given: dict[str, Any]) -> Bulletin:
        return bulletins.publish_report(self.user, _kind(given))


class PublishGlobal(_Managed, Action):
    """Publish a month's hours of global market power."""

    serializer_class, status = BulletinSerializer, 201

    def act(self, given: dict[str, Any]) -> Bulletin:
        return globalhours.publish_month(self.user, self.kwargs["month"])


class BulletinFilter(filters.FilterSet):
    report = filters.CharFilter(
        lookup_expr="startswith", max_length=200, help_text="Its beginning will do: `dca`, `global-2026`."
    )
    versions = filters.ChoiceFilter(method="of_versions", choices=[(name, name) for name in ("all", "current")])

    def of_versions(self, posted: Any, name: str, value: str) -> Any:
        return posted.current() if value == "current" else posted


class Bulletins(Public, Listing):
    """The published reports on designations and global market power, with every version."""

    serializer_class = BulletinSerializer
    filterset_class = BulletinFilter

    def visible(self) -> QuerySet[Bulletin]:
        return Bulletin.objects.all()


ENDPOINTS: dict[str, type[Endpoint]] = {
    "designations/": Designations,
    "designations/reviews/": Reviews,
    "designations/set-aside/": SetAside,
    "designations/following/": Following,
    "designations/shadow-prices/": ShadowPrices,
    "designations/publish/": PublishReport,
    "designations/global/<month:month>/publish/": PublishGlobal,
    "public/designations/": Bulletins,
    **{
        f"public/designations/<slug:report>/v<int:version>.{suffix}": download(
            partial(designated.download, suffix=suffix), media_type, "A published report on designations.", Public
        )
        for suffix, media_type in (("pdf", "application/pdf"), ("csv", "text/csv"))
    },
}

"""Participants' requests for a higher fuel price or the dearer fuel."""

from typing import Any, ClassVar

from django.http import Http404
from django.shortcuts import get_object_or_404
from rest_framework import serializers

from accounts.roles import READERS
from api.bodies import body_of, cleaned
from api.endpoints import Action, Detail, Endpoint, Listing, download
from api.fields import FileSerializer, Shown
from portal import fuel_views
from portal.values import Own
from referencelevels.fuel import asking, deciding, views
from referencelevels.fuel.forms import RequestForm
from referencelevels.models import FuelRequest, FuelRequestQuerySet


class FuelRequestSerializer(Shown):
    id = serializers.IntegerField()
    reference = serializers.CharField()
    participant = serializers.CharField()
    resource = serializers.CharField()
    day = serializers.DateField()
    market = serializers.CharField(help_text="A request for `DAM` holds in real time too.")
    first_hour = serializers.IntegerField()
    last_hour = serializers.IntegerField()
    fuel = serializers.CharField()
    price = serializers.CharField(help_text="In $/GJ. Blank if no higher price is asked for.")
    ground = serializers.CharField(help_text="Blank if the dearer fuel is not asked for.")
    text = serializers.CharField()
    attachments = FileSerializer(many=True)
    at = serializers.DateTimeField()
    closes_at = serializers.DateTimeField(help_text="Unless it is approved by then, the ordinary levels stand.")
    state = serializers.CharField(help_text=f"One of: {', '.join(FuelRequest.State.values)}.")
    decided_at = serializers.DateTimeField(allow_null=True)
    reasons = serializers.CharField()


class Requests(Listing):
    """Fuel requests, newest first."""

    readers: ClassVar[tuple[Any, ...]] = READERS
    serializer_class = FuelRequestSerializer

    def visible(self) -> FuelRequestQuerySet:
        return FuelRequest.objects.for_lists().prefetch_related("attachments")


class OwnRequests(Requests, Action):
    """Your fuel requests, newest first."""

    readers, status = (), 201
    body = body_of("NewFuelRequest", RequestForm, resource=serializers.CharField(max_length=200))

    def find(self) -> Own:
        own = Own(self.user)
        if self.request.method == "POST" and not any(one.has_submitter(self.user) for one in own.participants):
            raise Http404
        return own

    def visible(self) -> FuelRequestQuerySet:
        return super().visible().filter(participant__in=self.found.participants)

    def act(self, given: dict[str, Any]) -> FuelRequest:
        """Ask for a higher fuel price, or for the dearer fuel, in some hours of a day."""
        return asking.submit(self.user, given["resource"], **cleaned(RequestForm(**self.bound(given))))


class OwnRequest(Detail):
    """A fuel request of yours, and what was decided."""

    serializer_class = FuelRequestSerializer

    def find(self) -> FuelRequest:
        return fuel_views.own_request(self.user, self.kwargs["pk"])


class Withdraw(Action):
    """Withdraw a fuel request of yours, before it closes."""

    serializer_class = FuelRequestSerializer

    def find(self) -> FuelRequest:
        return fuel_views.own_request(self.user, self.kwargs["pk"], to_write=True)

    def act(self, given: dict[str, Any]) -> FuelRequest:
        asking.withdraw(self.user, self.found)
        return self.find()


def _decision(slug: str) -> type[Endpoint]:
    form, decide = views.DECISIONS[slug]

    class Decide(Action):
        __doc__, writers = f"{slug.capitalize()} a fuel request, before it closes.", deciding.DECIDERS
        serializer_class, body = FuelRequestSerializer, body_of(f"FuelRequest{slug.title()}", form)

        def find(self) -> FuelRequest:
            return get_object_or_404(FuelRequest, pk=self.kwargs["pk"])

        def act(self, given: dict[str, Any]) -> FuelRequest:
            decide(self.user, self.found, **cleaned(form(given)))
            return self.find()

    return Decide


_ALL = "reference-values/fuel-requests/"
_ONE, _A_FILE = f"{_ALL}<int:pk>/", "A document of a fuel request."
ENDPOINTS: dict[str, type[Endpoint]] = {
    _ALL: Requests,
    f"{_ALL}report.csv": download(views.report, "text/csv", "Every fuel request, and what was decided."),
    f"{_ONE}files/<int:file_id>/": download(views.attachment, "*/*", _A_FILE),
    **{f"{_ONE}{slug}/": _decision(slug) for slug in views.DECISIONS},
    f"portal/{_ALL}": OwnRequests,
    f"portal/{_ALL}report.csv": download(fuel_views.report, "text/csv", "Your fuel requests, and what was decided."),
    f"portal/{_ONE}": OwnRequest,
    f"portal/{_ONE}withdraw/": Withdraw,
    f"portal/{_ONE}files/<int:file_id>/": download(fuel_views.attachment, "*/*", _A_FILE),
}

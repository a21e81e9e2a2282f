"""Participants' requests for changes to reference values, and their independent review."""

from typing import Any, ClassVar

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from accounts.models import Role, User
from accounts.roles import READERS
from api.bodies import body_of, cleaned
from api.endpoints import Action, Detail, Endpoint, Listing, download
from api.fields import Document, FileSerializer, Shown
from api.views.quantities import ReferenceVersionSerializer, WholeReferenceProposalSerializer
from portal import value_views
from portal.values import Own, own_intention, own_request
from referencequantities import asking, changerequests, forms, intentions, proposals, reviews
from referencequantities.models import ChangeRequest, Intention, Proposal
from referencequantities.views import requests as request_pages

_RESOURCE = serializers.CharField(max_length=200)


class IndependentReviewSerializer(Shown):
    topic = serializers.CharField()
    stage = serializers.CharField()
    reviewer = serializers.CharField()
    findings = serializers.CharField()
    reports = FileSerializer(many=True)
    dispute_by = serializers.DateField(allow_null=True)
    outcome = serializers.CharField()
    reasons = serializers.CharField()


class ChangeRequestSerializer(Shown):
    id = serializers.IntegerField()
    reference = serializers.CharField()
    participant = serializers.CharField()
    resource = serializers.CharField()
    kind = serializers.CharField()
    product = serializers.CharField()
    market = serializers.CharField()
    ground = serializers.CharField()
    starts = serializers.DateField()
    text = serializers.CharField()
    asked_values = ReferenceVersionSerializer(many=True, help_text="Where it gives any.")
    attachments = FileSerializer(many=True)
    at = serializers.DateTimeField()
    limit = Document(allow_null=True, help_text="For reporting a change in capability.")
    is_late = serializers.BooleanField()
    state = serializers.CharField()
    values = serializers.SerializerMethodField(help_text="Those that are proposed, or were registered.")
    refusal = serializers.CharField()
    reviews = IndependentReviewSerializer(many=True)

    @extend_schema_field(ReferenceVersionSerializer(many=True))
    def get_values(self, asked: ChangeRequest) -> Any:
        return ReferenceVersionSerializer(answer.drafts() if (answer := asked.answer) else [], many=True).data


class Requests(Listing):
    """Participants' requests for changes, newest first, with their reviews."""

    readers: ClassVar[tuple[Any, ...]] = READERS
    serializer_class = ChangeRequestSerializer

    def visible(self) -> QuerySet[ChangeRequest]:
        return ChangeRequest.objects.select_related("participant").prefetch_related("attachments", "reviews__reports")


def submitting(user: User) -> Own:
    own = Own(user)
    if not own.submitting_for():
        raise Http404
    return own


class OwnRequests(Requests, Action):
    """Your requests for changes to reference values, newest first."""

    readers, status = (), 201
    body = body_of("NewChangeRequest", forms.RequestForm, resource=_RESOURCE)

    def find(self) -> Own:
        return submitting(self.user) if self.request.method == "POST" else Own(self.user)

    def visible(self) -> QuerySet[ChangeRequest]:
        return super().visible().filter(participant__in=self.found.participants)

    def act(self, given: dict[str, Any]) -> ChangeRequest:
        """Ask for a change to a reference value of yours."""
        return asking.send(self.user, given["resource"], **cleaned(forms.RequestForm(**self.bound(given))))


class ReviewOfRegistered(Action):
    """Ask for independent review of a reference value of yours that is in force."""

    serializer_class, status = ChangeRequestSerializer, 201
    body = body_of("NewReviewOfRegistered", forms.ReviewOfRegisteredForm, resource=_RESOURCE)

    def find(self) -> Own:
        return submitting(self.user)

    def act(self, given: dict[str, Any]) -> ChangeRequest:
        asked = cleaned(forms.ReviewOfRegisteredForm(**self.bound(given)))
        return reviews.ask_of_registered(self.user, resource=given["resource"], **asked)


class ReviewOfAnswer(Action):
    """Ask for independent review of the answer to your request."""

    serializer_class, status = ChangeRequestSerializer, 201
    body = body_of("NewReview", forms.ReviewForm)

    def find(self) -> ChangeRequest:
        return own_request(self.user, self.kwargs["pk"], to_write=True)

    def act(self, given: dict[str, Any]) -> ChangeRequest:
        return reviews.ask(self.user, self.found, **cleaned(forms.ReviewForm(**self.bound(given))))


class Withdraw(Action):
    """Withdraw a request of yours that is not decided, and is not under independent review."""

    serializer_class = ChangeRequestSerializer

    def find(self) -> ChangeRequest:
        return own_request(self.user, self.kwargs["pk"], to_write=True)

    def act(self, given: dict[str, Any]) -> ChangeRequest:
        changerequests.withdraw(self.user, self.found)
        return self.find()


class IntendedValuesSerializer(Shown):
    id = serializers.IntegerField()
    participant = serializers.CharField()
    at = serializers.DateTimeField()
    stage = serializers.CharField()
    is_waiting = serializers.BooleanField(help_text="They are not registered yet, and may be put to review.")
    resources = serializers.ListField(child=serializers.CharField())


class WholeIntendedValuesSerializer(IntendedValuesSerializer):
    values = ReferenceVersionSerializer(source="drafts", many=True)


class OwnIntentions(Listing):
    """What we have proposed for your resources without being asked, newest first."""

    serializer_class, filter_backends = IntendedValuesSerializer, ()

    def find(self) -> Own:
        return Own(self.user)

    def visible(self) -> list[Intention]:
        return intentions.for_participant(self.user)


class OwnIntention(Detail):
    """Values that we have proposed for your resources. Staff see that you have opened them."""

    serializer_class = WholeIntendedValuesSerializer

    def find(self) -> Intention:
        intention = own_intention(self.user, self.kwargs["pk"])
        intentions.note_opening(self.user, intention)
        return intention


class ReviewOfIntended(Action):
    """Ask for independent review of values that are to be registered, which holds them back."""

    serializer_class, status = ChangeRequestSerializer, 201
    body = body_of("NewReviewOfIntended", forms.ReviewOfIntendedForm)

    def find(self) -> Intention:
        return own_intention(self.user, self.kwargs["pk"], to_write=True)

    def act(self, given: dict[str, Any]) -> ChangeRequest:
        asked = cleaned(forms.ReviewOfIntendedForm(self.found, **self.bound(given)))
        return intentions.ask_for_review(self.user, self.found, **asked)


class AsAsked(Action):
    """Preview the values that a request gives, as a proposal that answers it."""

    writers, serializer_class, status = (Role.ANALYST,), WholeReferenceProposalSerializer, 201
    body = body_of("ProposalAsAsked")

    def find(self) -> ChangeRequest:
        return get_object_or_404(ChangeRequest, pk=self.kwargs["pk"])

    def act(self, given: dict[str, Any]) -> Proposal:
        return proposals.start_as_asked(self.user, self.found)


def _step(slug: str, action: request_pages.Action) -> type[Endpoint]:
    class Step(Action):
        __doc__, writers, serializer_class = f"{action.title}.", action.who, ChangeRequestSerializer
        body = body_of(f"ChangeRequest{slug.title()}", action.form)

        def find(self) -> ChangeRequest:
            return get_object_or_404(ChangeRequest, pk=self.kwargs["pk"])

        def act(self, given: dict[str, Any]) -> ChangeRequest:
            action.act(self.user, self.found, **cleaned(action.form(**self.bound(given))))
            return self.find()

    return Step


_ALL = "reference-values/requests/"
_ONE, _A_FILE = f"{_ALL}<int:pk>/", "A document of a request, or a reviewer's report."
ENDPOINTS: dict[str, type[Endpoint]] = {
    _ALL: Requests,
    f"{_ONE}files/<int:file_id>/": download(request_pages.attachment, "*/*", _A_FILE),
    **{f"{_ONE}{slug}/": _step(slug, action) for slug, action in request_pages.ACTIONS.items()},
    f"portal/{_ALL}": OwnRequests,
    f"portal/{_ONE}files/<int:file_id>/": download(value_views.attachment, "*/*", _A_FILE),
    f"portal/{_ONE}review/": ReviewOfAnswer,
    f"portal/{_ONE}withdraw/": Withdraw,
    f"{_ONE}as-asked/": AsAsked,
    "portal/reference-values/proposed/": OwnIntentions,
    "portal/reference-values/proposed/<int:pk>/": OwnIntention,
    "portal/reference-values/proposed/<int:pk>/review/": ReviewOfIntended,
    "portal/reference-values/reviews/": ReviewOfRegistered,
}

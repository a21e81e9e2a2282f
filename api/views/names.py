"""Correcting, merging and removing the names of participants and control entities."""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from rest_framework import serializers

from api.bodies import body_of
from api.endpoints import Action, Endpoint, Listing
from api.fields import Shown
from market.models import NameProposal
from market.names import changing, forms, uses


class NameSerializer(Shown):
    name = serializers.CharField()
    is_participant = serializers.BooleanField()
    is_control_entity = serializers.BooleanField()
    old_names = serializers.ListField(child=serializers.CharField())


class NameProposalSerializer(Shown):
    id = serializers.IntegerField()
    kind = serializers.CharField(help_text="`correction` or `merge`.")
    name = serializers.CharField()
    new_name = serializers.CharField()
    reason = serializers.CharField()
    by = serializers.CharField()
    at = serializers.DateTimeField()
    state = serializers.CharField(help_text="`waiting`, `approved` or `rejected`.")


class NameOutcomeSerializer(Shown):
    proposal = NameProposalSerializer(allow_null=True, help_text="Null if it is done, and needs no second person.")


class Names(Listing):
    """The current names, each with its old ones."""

    readers = changing.READERS
    serializer_class = NameSerializer
    filter_backends = ()

    def visible(self) -> list[uses.Name]:
        return uses.matching("")


class Proposals(Listing):
    """The changes of name that need, or needed, a second person."""

    readers = changing.READERS
    serializer_class = NameProposalSerializer
    filter_backends = ()

    def visible(self) -> QuerySet[NameProposal]:
        return NameProposal.objects.select_related("by")


class _Change(Action):
    writers = changing.EDITORS
    serializer_class = NameOutcomeSerializer


class Correct(_Change):
    body = body_of("NameCorrection", forms.CorrectionForm)

    def act(self, given: dict[str, Any]) -> dict[str, Any]:
        """Correct a name. For a participant with users or notices, more than its spelling needs a second person."""
        return {"proposal": changing.correct(self.user, **given)}


class Merge(_Change):
    body = body_of("NameMerge", forms.MergeForm)

    def act(self, given: dict[str, Any]) -> dict[str, Any]:
        """Propose that a duplicate be merged into the name that stays."""
        return {"proposal": changing.propose_merge(self.user, **given)}


class Remove(_Change):
    body = body_of("NameRemoval", forms.RemovalForm)

    def act(self, given: dict[str, Any]) -> dict[str, Any]:
        """Remove a participant, or an old name, that nothing uses."""
        changing.remove(self.user, **given)
        return {"proposal": None}


class _Decision(Action):
    serializer_class = NameProposalSerializer
    body = body_of("NameDecision", forms.DecisionForm)

    def find(self) -> NameProposal:
        return get_object_or_404(NameProposal, pk=self.kwargs["pk"])


class Approve(_Decision):
    writers = changing.DECIDERS

    def act(self, given: dict[str, Any]) -> NameProposal:
        """Approve someone else's proposal, which takes effect at once."""
        return changing.approve(self.user, self.found, **given)


class Reject(_Decision):
    def find(self) -> NameProposal:
        if not changing.may_reject(self.user, found := super().find()):
            raise PermissionDenied
        return found

    def act(self, given: dict[str, Any]) -> NameProposal:
        """Reject a proposal, or take back your own."""
        return changing.reject(self.user, self.found, **given)


ENDPOINTS: dict[str, type[Endpoint]] = {
    "names/": Names,
    "names/correct/": Correct,
    "names/merge/": Merge,
    "names/remove/": Remove,
    "names/proposals/": Proposals,
    "names/proposals/<int:pk>/approve/": Approve,
    "names/proposals/<int:pk>/reject/": Reject,
}

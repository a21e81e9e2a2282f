"""One action on many cases. Each row of the pages' table is an endpoint here too."""

from collections.abc import Sequence
from typing import Any

from django.http import Http404
from django.shortcuts import get_object_or_404
from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from accounts.models import Role
from accounts.roles import READERS
from api.bodies import body_of, cleaned, identifier, list_of
from api.endpoints import Action, Detail
from api.fields import JobSerializer, PersonSerializer, Shown
from api.views.actions import ISSUE_OPTIONS, amend_field
from api.views.cases import CaseSerializer, listed_for
from cases.forms.actions import ActionForm
from cases.models import BatchIssue, Case, CaseQuerySet
from cases.workflow import batches
from cases.workflow.actions import ActionPage, all_pages

MOST = 200  # all of a batch is written in one hold of the write lock
_CASES = list_of(body_of("SeenCase", ActionForm, case=identifier()), MOST)


def named_cases(visible: CaseQuerySet, place: str, named: Sequence[dict[str, Any]]) -> list[Case]:
    ids = [one["case"] for one in named]
    if len(set(ids)) < len(ids):
        raise ValidationError({place: "Name each case only once."})
    found = visible.in_bulk(ids)
    if len(found) < len(ids):
        raise Http404
    return [found[pk] for pk in ids]


class BatchSerializer(Shown):
    cases = CaseSerializer(many=True)


class BatchAction(Action):
    slug: str
    serializer_class = BatchSerializer

    def act(self, given: dict[str, Any]) -> Any:
        cases = named_cases(Case.objects.all().for_staff(self.user), "cases", given["cases"])
        values = cleaned(all_pages()[self.slug].form.for_batch(cases, **self.bound(given)))
        seen = [(case, one["seen"]) for case, one in zip(cases, given["cases"], strict=True)]
        batches.act(self.slug, seen, self.user, given.get("amend", False), **values)
        return {"cases": listed_for(self.user).filter(pk__in=[case.pk for case in cases])}


def _endpoint(slug: str, page: ActionPage) -> type[BatchAction]:
    name = f"Batch{slug.title().replace('-', '')}"
    body = body_of(
        name, page.form, cases=_CASES, seen=None, submission=None, amount=None, amend=amend_field(page, "empty")
    )
    described = {"__doc__": f"{page.title}\n\nOn all of the cases, or on none.", "writers": page.transition.who}
    return type(name, (BatchAction,), {"slug": slug, "body": body, **described})


ACTIONS = {slug: _endpoint(slug, page) for slug, page in all_pages().items()}


class IssuedSerializer(Shown):
    case = serializers.IntegerField()
    notice = serializers.CharField(allow_null=True)
    refusal = serializers.CharField(allow_null=True)


class BatchIssueSerializer(Shown):
    id = serializers.IntegerField()
    participant = serializers.CharField()
    by = PersonSerializer()
    at = serializers.DateTimeField()
    job = JobSerializer(allow_null=True)
    outcome = IssuedSerializer(many=True, allow_null=True, help_text="Null until its job is done.")


class StartIssuing(Action):
    """Issue several of one participant's drafts, with one email.

    They are issued in the background. One that is refused does not hold up the rest.
    """

    writers = (Role.APPROVER,)
    serializer_class, status = BatchIssueSerializer, 202
    body = body_of(
        "NewBatchIssue",
        draft_ids=serializers.ListField(child=identifier(), allow_empty=False, max_length=MOST),
        **ISSUE_OPTIONS,
    )

    def act(self, given: dict[str, Any]) -> BatchIssue:
        return batches.start_issuing(self.user, **given)


class BatchIssued(Detail):
    """How the issuing of a batch went."""

    readers = READERS
    serializer_class = BatchIssueSerializer

    def find(self) -> BatchIssue:
        return get_object_or_404(BatchIssue, pk=self.kwargs["pk"])

"""A participant's own cases. Nothing here tells of a draft, a rerun, a decision or a finding: notices do that."""

from typing import Any

import django_filters as filters
from django.db.models import Prefetch, QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from rest_framework import serializers

from api.bodies import body_of, cleaned, identifier, list_of
from api.endpoints import Action, Detail, Endpoint, Listing
from api.fields import Document, Dollars, Shown
from api.views.actions import take_action
from api.views.batches import MOST, named_cases
from api.views.cases import AboutCase, AboutCaseFilter, InformationRequestSerializer, ToldLimitChangeSerializer
from api.views.submissions import ATTACHMENTS, REQUESTS, OwnSubmissionSerializer, attached, requests_on, submissions_of
from cases.forms.replies import TextForm
from cases.forms.values import ValueForm
from cases.models import Case, CaseQuerySet, Submission
from cases.workflow import disagreements
from cases.workflow.actions import ActionPage, all_pages
from cases.workflow.withholding import representations
from market.models import Membership, Participant
from mpm_core.rulebook.amounts import dollars
from notices.models import Notice
from portal import standing
from portal.disagreeing import DisagreementForm
from portal.views import WaiverForm
from settlement import ledger


class OwnCaseSerializer(AboutCase):
    window_is_open = serializers.BooleanField()
    accepts_submissions = serializers.BooleanField(help_text="Whether one made now is on time.")
    reply_by = serializers.DateField(source="stands.reply_by", allow_null=True)
    standing = serializers.CharField(source="stands.label")
    amount_label = serializers.CharField(source="stands.amount_label")
    amount = Dollars(source="stands.amount_cents", allow_null=True)

    def to_representation(self, instance: Any) -> Any:
        instance.stands = standing.standing(instance)
        return super().to_representation(instance)


class ReplyingSerializer(Shown):
    scopes = serializers.ListField(child=Document(), help_text="The targets, markets and hours of the first notice.")
    grounds = serializers.DictField(child=serializers.CharField())
    unit = serializers.CharField()
    needs_documents = serializers.BooleanField()

    def to_representation(self, instance: Case) -> Any:
        kind = instance.kind
        if not kind.value_name:
            return None
        scopes = [ValueForm.values_of(scope) for scope in kind.scopes(instance.as_noticed)]
        told = {"grounds": dict(kind.grounds.choices), "unit": kind.value_unit, "needs_documents": kind.needs_documents}
        return super().to_representation({"scopes": scopes, **told})


class OwnWholeCaseSerializer(OwnCaseSerializer):
    information_requests = InformationRequestSerializer(many=True)
    limit_changes = ToldLimitChangeSerializer(many=True)
    replying = ReplyingSerializer(
        source="*", allow_null=True, help_text="What a request may ask for, if there can be any."
    )
    billed_beside = serializers.SerializerMethodField(help_text="What was billed besides `amount`, such as interest.")

    def get_billed_beside(self, case: Case) -> dict[str, str]:
        return {name: str(dollars(cents)) for name, cents in ledger.billed_beside(case).items()}


class OwnCaseFilter(AboutCaseFilter):
    representations_from = filters.DateFilter("representations_by", "gte")
    representations_to = filters.DateFilter("representations_by", "lte")


class OwnCases(Listing):
    """Your organisations' cases, newest first."""

    serializer_class = OwnCaseSerializer
    filterset_class = OwnCaseFilter

    def find(self) -> None:
        if not Participant.objects.of(self.user).exists():
            raise Http404

    def visible(self) -> CaseQuerySet:
        decisions = Prefetch("decision_notice", Notice.objects.only("number"))
        return standing.cases_of(self.user).prefetch_related(decisions).order_by("-first_notice")


class OfOwnCase(Endpoint):
    serializer_class: Any = OwnWholeCaseSerializer
    found: Case

    def find(self) -> Case:
        case = get_object_or_404(standing.cases_of(self.user), pk=self.kwargs["pk"])
        if self.request.method == "POST" and not case.participant.has_submitter(self.user):
            raise Http404
        return case


class OwnCase(OfOwnCase, Detail):
    """One of your cases."""


class OwnSubmissions(OfOwnCase, Listing, Action):
    """What you have submitted on a case."""

    serializer_class, status = OwnSubmissionSerializer, 201
    body = body_of(
        "NewSubmission",
        TextForm,
        requests=REQUESTS,
        attachments=ATTACHMENTS,
        is_answer=serializers.BooleanField(required=False, help_text="False keeps an open question open."),
    )

    def visible(self) -> QuerySet[Submission]:
        return submissions_of(self.found)

    def act(self, given: dict[str, Any]) -> Submission:
        """Submit representations, or answer a request for information.

        For submitters. A late one is kept, and waits for an approver. With attachments, send `requests` as JSON.
        """
        case = self.found
        requests, is_answer = requests_on(case, given.get("requests", ())), given.get("is_answer", True)
        made = representations.submit(case, self.user, given["text"], requests, attached(self, case), is_answer)
        return self.visible().get(pk=made.pk)


class Disagree(OfOwnCase, Action):
    """File a notice of disagreement with a charge.

    For submitters.
    """

    serializer_class, status = OwnSubmissionSerializer, 201
    body = body_of("Disagreement", DisagreementForm)

    def act(self, given: dict[str, Any]) -> Submission:
        made = disagreements.file([self.found], self.user, given["text"], attached(self, self.found))
        return submissions_of(self.found).get(pk=made.pk)


class Waive(OfOwnCase, Action):
    """Waive the rest of the time for representations.

    For submitters.
    """

    body = body_of("Waive", WaiverForm)

    def act(self, given: dict[str, Any]) -> Case:
        cleaned(WaiverForm(given))
        representations.waive(self.found, self.user)
        return self.find()


class OwnAction(OfOwnCase, Action):
    """What a workflow lets a participant do with one form."""

    slug: str

    def act(self, given: dict[str, Any]) -> Case:
        take_action(self.slug, self.found, self.user, self.bound(given))
        return self.find()


def _endpoint(slug: str, page: ActionPage) -> type[OwnAction]:
    name = f"Own{slug.title().replace('-', '')}"
    return type(
        name, (OwnAction,), {"slug": slug, "body": body_of(name, page.form), "__doc__": f"{page.title}\n\n{page.lead}"}
    )


ACTIONS = {slug: _endpoint(slug, page) for slug, page in all_pages(for_participants=True).items()}


class JointSubmissionSerializer(Shown):
    id = serializers.IntegerField()
    at = serializers.DateTimeField()
    cases = OwnCaseSerializer(many=True)


class OfOwnSubmitter(Endpoint):
    def find(self) -> None:
        if not self.user.memberships.filter(role=Membership.Role.SUBMITTER).exists():
            raise Http404


_IS_ANSWER = serializers.BooleanField(required=False, help_text="True if it answers this case's open question.")


class SubmitTogether(OfOwnSubmitter, Action):
    """Answer several notices with one submission, and one receipt.

    For submitters. All must be on time, and to the same participant. With attachments, send `answers` as JSON.
    """

    serializer_class, status = JointSubmissionSerializer, 201
    body = body_of(
        "NewJointSubmission",
        TextForm,
        answers=list_of(body_of("Answer", case=identifier(), requests=REQUESTS, is_answer=_IS_ANSWER), MOST),
        attachments=ATTACHMENTS,
        waive=serializers.BooleanField(required=False, help_text="Also waive the rest of the time on each."),
    )

    def act(self, given: dict[str, Any]) -> Any:
        cases = named_cases(standing.cases_of(self.user), "answers", given["answers"])
        answers = [
            (case, requests_on(case, answer.get("requests", ()), f"answers.{at}.requests"))
            for at, (case, answer) in enumerate(zip(cases, given["answers"], strict=True))
        ]
        attachments = attached(self, cases[0])
        answered = [answer["case"] for answer in given["answers"] if answer.get("is_answer")]
        waives = given.get("waive", False)
        made = representations.submit_together(answers, self.user, given["text"], attachments, answered, waives)
        return {"id": made.pk, "at": made.at, "cases": standing.cases_of(self.user).filter(submissions=made)}

"""Staff's actions on one case. Each row of the pages' table is an endpoint."""

from typing import Any

from django.http import Http404
from rest_framework import serializers

from accounts.models import Role, User
from accounts.roles import READERS
from api.bodies import body_of, cleaned, field_of, identifier
from api.endpoints import Action, Detail
from api.fields import Document, Dollars, PersonSerializer, Shown
from api.views.cases import OfCase
from api.views.notices import enclosures_in
from cases.assessment import changes
from cases.forms.actions import IssueForm
from cases.models import Case, DraftKind, State
from cases.registry import WORKFLOWS
from cases.workflow import amending, noticing, second_approval
from cases.workflow.actions import ActionPage, all_pages
from records import clock


def take_action(slug: str, case: Case, user: User, bound: dict[str, Any]) -> None:
    if not (page := case.workflow.actions.get(slug)):
        raise Http404
    values = cleaned(page.form(case, **bound))
    if bound["data"].get("amend"):
        amending.amend(page, case, user, **{name: value for name, value in values.items() if name in bound["data"]})
    else:
        page.function(case, user, **values)


def amend_field(page: ActionPage, unchanged: str) -> serializers.BooleanField | None:
    """Gives an action that drafts the field by which it amends instead."""
    help_text = f"Replace the pending draft of this kind. An optional field that is {unchanged} stays as it was."
    return serializers.BooleanField(required=False, help_text=help_text) if page.draft_kind else None


class PageAction(OfCase, Action):
    slug: str

    def act(self, given: dict[str, Any]) -> Case:
        take_action(self.slug, self.found, self.user, self.bound(given))
        return self.find()


def _endpoint(slug: str, page: ActionPage) -> type[PageAction]:
    name = slug.title().replace("-", "")
    states = ", ".join(f"`{state}`" for state in page.transition.sources)
    described = {"__doc__": f"{page.title}\n\n{page.lead} From: {states}.", "writers": page.transition.who}
    body = body_of(name, page.form, amend=amend_field(page, "left out"))
    return type(name, (PageAction,), {"slug": slug, "body": body, **described})


ACTIONS = {slug: _endpoint(slug, page) for slug, page in all_pages().items()}


class CautionsSerializer(Shown):
    no_activated_user = serializers.BooleanField(help_text="Issuing needs `served_otherwise`.")
    received_after_limit = serializers.BooleanField(help_text="Issuing needs `late_receipt_acknowledged`.")
    simulation_gap = serializers.BooleanField(help_text="Issuing needs `simulation_gap_acknowledged`.")
    late_submission = serializers.BooleanField(help_text="Issuing needs `late_refusal`.")
    stale = serializers.BooleanField(help_text="Issuing needs `stale_acknowledged`. Read `changes` first.")


_DRAFT_KINDS = {kind: notice.label for workflow in WORKFLOWS.values() for kind, notice in workflow.notices.items()}
_DRAFT_KINDS |= dict(DraftKind.choices)


class ApprovalSerializer(Shown):
    by = PersonSerializer()
    at = serializers.DateTimeField()
    comment = serializers.CharField()


class DraftSerializer(Shown):
    id = serializers.IntegerField(source="draft.pk")
    kind = serializers.ChoiceField(list(_DRAFT_KINDS.items()), source="draft.kind")
    by = PersonSerializer(source="draft.by")
    at = serializers.DateTimeField(source="draft.at")
    comment = serializers.CharField(source="draft.comment")
    amount = Dollars(source="draft.amount_cents", allow_null=True)
    finding = Document(source="draft.content.entry", allow_null=True, help_text="As the notice will show it.")
    enclosures = enclosures_in("draft.content")
    cautions = CautionsSerializer()
    action = serializers.CharField(help_text="The action that drafted it, which can `amend` it.")
    at_stake = Dollars(allow_null=True, help_text="The larger of what it states and what it gives up; null if unknown.")
    needs_two_approvers = serializers.BooleanField(help_text="One must `approve` it before another issues it.")
    first_approval = ApprovalSerializer(allow_null=True)
    changes = Document(allow_null=True, help_text="If the case is stale: how the day's latest assessment differs.")


class PendingDraft(OfCase, Detail):
    """The draft that awaits an approver.

    Its wording is in `draft.pdf`.
    """

    readers = READERS
    serializer_class = DraftSerializer

    def find(self) -> Any:
        case = super().find()
        if not case.draft or case.state == State.LAPSED:
            raise Http404
        pending = changes.between(case.kind, case.finding.entry, case.latest.entry) if case.is_stale else None
        return {
            "draft": case.draft,
            "cautions": noticing.cautions(case, clock.now()),
            "changes": pending,
            "action": amending.page_of_draft(case),
            "at_stake": second_approval.at_stake_cents(case),
            "needs_two_approvers": second_approval.is_needed(case),
            "first_approval": second_approval.first_approval(case),
        }


ISSUE_OPTIONS = {
    name: field_of(field, required=False) for name, field in IssueForm.base_fields.items() if name != "draft_id"
}


class Issue(OfCase, Action):
    """Issue the draft that you have read.

    The draft's `cautions` say which of the other fields are needed.
    """

    writers = (Role.APPROVER,)
    body = body_of("Issue", draft_id=identifier(), **ISSUE_OPTIONS)

    def act(self, given: dict[str, Any]) -> Case:
        noticing.issue_notice(self.found, self.user, **given)
        return self.find()

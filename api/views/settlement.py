"""Settlement batches, statements and their reconciliation, and both sides' view of a disagreement."""

from typing import Any

import django_filters as filters
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from rest_framework import serializers

from accounts.models import Role
from api.bodies import body_of, check_each, cleaned, identifier, list_of
from api.endpoints import Action, Detail, Endpoint, Listing, download
from api.fields import Dollars, FileSerializer, PersonSerializer, Shown, number_of
from api.views.batches import named_cases
from api.views.cases import AboutCaseFilter, CaseSerializer, OfCase, listed_for
from api.views.portal import JointSubmissionSerializer, OfOwnCase, OfOwnSubmitter
from api.views.submissions import attached
from cases.forms.actions import ActionForm
from cases.models import Case, CaseQuerySet
from cases.models.queries import TO_EXPORT
from cases.workflow import disagreements
from portal import standing
from portal.disagreeing import DisagreementForm
from settlement import exporting, forms, overtaking, reconciling, statements, views
from settlement.models import Batch, Posting, Statement


class PartSerializer(Shown):
    market = serializers.CharField()
    product = serializers.CharField(help_text="Or a kind of make-whole payment.")
    charge_type = serializers.CharField()
    amount = Dollars(source="cents")


class ToldStatementSerializer(Shown):
    reference = serializers.CharField()
    dated = serializers.DateField()
    amount = Dollars(source="amount_cents", help_text="Negative for a credit.")


class StatementSerializer(ToldStatementSerializer):
    id = serializers.IntegerField()


class PostingSerializer(Shown):
    id = serializers.IntegerField()
    batch = serializers.IntegerField(source="batch_id")
    is_voided = serializers.BooleanField(source="batch.is_voided")
    case = serializers.IntegerField(source="case_id")
    reference = serializers.CharField(source="case.reference")
    notice = serializers.CharField(source="notice.number")
    amount = Dollars(source="amount_cents", help_text="Negative for a credit.")
    parts = PartSerializer(many=True)
    statements = StatementSerializer(source="carried_by", many=True, help_text="Those that stand.")
    difference = Dollars(source="difference_cents", help_text="The statements less the amount; 0 until there is one.")


class SettlementBatchSerializer(Shown):
    id = serializers.IntegerField()
    number = serializers.CharField()
    at = serializers.DateTimeField()
    by = PersonSerializer()
    file = FileSerializer()
    amount = Dollars(source="amount_cents")
    stated = Dollars(source="stated_cents")
    is_voided = serializers.BooleanField()
    postings = PostingSerializer(many=True)


class VoidedBatchSerializer(SettlementBatchSerializer):
    cautions = serializers.SerializerMethodField(help_text="On cases with a later batch that counted on this one.")

    def get_cautions(self, batch: Batch) -> list[str]:
        return overtaking.cautions(batch)


class DueSerializer(CaseSerializer):
    to_export = Dollars(source="to_export_cents", help_text="Negative for a credit.")


class OfSettlement(Endpoint):
    readers, writers = views.STAFF, (Role.SETTLEMENTS,)

    def cases(self) -> CaseQuerySet:
        return Case.objects.all().for_staff(self.user)


class Due(OfSettlement, Listing):
    """The charges and credits that wait to be exported."""

    serializer_class = DueSerializer

    def visible(self) -> CaseQuerySet:
        return listed_for(self.user).filter(TO_EXPORT).by_deadline()


class SettlementBatches(OfSettlement, Listing, Action):
    """Settlement batches, newest first."""

    serializer_class, status = SettlementBatchSerializer, 201
    body = body_of("Export", cases=list_of(body_of("CaseToExport", ActionForm, case=identifier()), exporting.MOST))

    def visible(self) -> QuerySet[Batch]:
        return Batch.objects.for_lists().reverse()

    def act(self, given: dict[str, Any]) -> Batch:
        """Export charges and credits as a settlement batch.

        All of the cases go into it, or none is made.
        """
        cases = named_cases(self.cases(), "cases", given["cases"])
        seen = [(case, one["seen"]) for case, one in zip(cases, given["cases"], strict=True)]
        return self.visible().get(pk=exporting.export(seen, self.user).pk)


class OfBatch(OfSettlement):
    serializer_class = SettlementBatchSerializer

    def find(self) -> Batch:
        return get_object_or_404(Batch.objects.for_lists(), pk=self.kwargs["pk"])


class SettlementBatch(OfBatch, Detail):
    """One settlement batch, with its lines and their statements."""


class Void(OfBatch, Action):
    """Void a settlement batch that was rejected."""

    answer = VoidedBatchSerializer
    body = body_of("Void", forms.VoidForm)

    def act(self, given: dict[str, Any]) -> Batch:
        exporting.void(self.found, self.user, **cleaned(forms.VoidForm(given)))
        return self.find()


class BatchStatement(OfBatch, Action):
    """Record one statement for a settlement batch.

    `amounts` has what the statement shows for each case that it carries.
    """

    body = body_of(
        "BatchStatement",
        forms.AboutStatementForm,
        amounts=list_of(body_of("StatedAmount", forms.AmountForm, case=identifier()), exporting.MOST),
    )

    def act(self, given: dict[str, Any]) -> Batch:
        cases = named_cases(self.cases(), "amounts", given["amounts"])
        check_each("amounts", parts := [forms.AmountForm(one) for one in given["amounts"]])
        amounts = {case: part.cleaned_data["amount"] for case, part in zip(cases, parts, strict=True)}
        statements.record_batch(self.found, self.user, amounts=amounts, **cleaned(forms.AboutStatementForm(given)))
        return self.find()


class Postings(OfCase, Listing):
    """A case's charges and credits, each with its settlement batch and statements."""

    serializer_class: Any = PostingSerializer

    def visible(self) -> QuerySet[Posting]:
        return Posting.objects.for_lists().filter(case=self.found)


class RecordStatement(OfCase, Action):
    """Record a statement for one of a case's postings.

    A further one can be recorded while there is a difference.
    """

    writers = (Role.SETTLEMENTS,)
    serializer_class: Any = PostingSerializer
    body, status = body_of("NewStatement", forms.StatementForm), 201

    def act(self, given: dict[str, Any]) -> Posting:
        made = statements.record(user=self.user, **cleaned(forms.StatementForm(self.found, data=given)))
        return Posting.objects.for_lists().get(pk=made.posting_id)


class CorrectStatement(OfSettlement, Action):
    """Correct a statement that was recorded wrongly."""

    serializer_class = PostingSerializer
    body = body_of("StatementCorrection", forms.CorrectionForm)

    def find(self) -> Statement:
        return get_object_or_404(Statement, pk=self.kwargs["pk"])

    def act(self, given: dict[str, Any]) -> Posting:
        made = statements.correct(self.found, self.user, **cleaned(forms.CorrectionForm(given)))
        return Posting.objects.for_lists().get(pk=made.posting_id)


class ReconciledSerializer(Shown):
    case = serializers.IntegerField(source="pk")
    reference = serializers.CharField()
    participant = serializers.CharField()
    noticed = Dollars(source="noticed_cents", help_text="The second notice, as adjusted.")
    exported = Dollars(source="exported_cents")
    stated = Dollars(source="stated_cents")
    to_export = Dollars(source="unexported_cents")
    awaiting_statement = Dollars(source="awaited_cents")
    difference = Dollars(source="difference_cents", help_text="Stated, awaited and to export, less the notice.")


class ReconciledFilter(AboutCaseFilter):
    differs = filters.BooleanFilter(method="by_difference")

    def by_difference(self, cases: CaseQuerySet, name: str, value: bool) -> CaseQuerySet:
        return cases.filter(reconciling.DIFFERS if value else ~reconciling.DIFFERS)


class Reconciliation(OfSettlement, Listing):
    """Each charged case's notice against its settlement batches and statements."""

    serializer_class, filterset_class = ReconciledSerializer, ReconciledFilter

    def visible(self) -> CaseQuerySet:
        return reconciling.reconciled(self.cases()).select_related("participant").order_by("pk")


class FollowedSerializer(Shown):
    submission = serializers.IntegerField(source="submission.pk")
    received_on = serializers.DateField(source="submission.received_on")
    text = serializers.CharField(source="submission.text")
    outcome = serializers.ChoiceField(list(disagreements.OUTCOMES))
    answer = number_of("answer")
    reasons = serializers.CharField(source="answer.content.reasons", allow_null=True)


class _Disagreements(Listing):
    serializer_class: Any = FollowedSerializer

    def visible(self) -> list[disagreements.Disagreement]:
        return disagreements.of(self.found)


class Disagreements(_Disagreements, OfCase):
    """A case's notices of disagreement, each with its answer."""


class OwnDisagreements(_Disagreements, OfOwnCase):
    """Your notices of disagreement on a case, each with its answer."""


class OwnStatements(OfOwnCase, Listing):
    """The settlement statements that carried a case's charge, or its credit."""

    serializer_class = ToldStatementSerializer

    def visible(self) -> QuerySet[Statement]:
        return Statement.objects.standing().of(self.found)


class DisagreeTogether(OfOwnSubmitter, Action):
    """File one notice of disagreement with several charges.

    For submitters. All must be on time, and to the same participant. With attachments, send `cases` as JSON.
    """

    serializer_class, status = JointSubmissionSerializer, 201
    body = body_of(
        "JointDisagreement", DisagreementForm, cases=list_of(body_of("Contested", case=identifier()), exporting.MOST)
    )

    def act(self, given: dict[str, Any]) -> Any:
        own = standing.cases_of(self.user)
        cases = named_cases(own, "cases", given["cases"])
        made = disagreements.file(cases, self.user, given["text"], attached(self, cases[0]))
        return {"id": made.pk, "at": made.at, "cases": own.filter(submissions=made)}


ENDPOINTS: dict[str, type[Endpoint]] = {
    "settlement/due/": Due,
    "settlement/batches/": SettlementBatches,
    "settlement/batches/<int:pk>/": SettlementBatch,
    "settlement/batches/<int:pk>.csv": download(views.download, "text/csv", "A settlement batch's file."),
    "settlement/batches/<int:pk>/void/": Void,
    "settlement/batches/<int:pk>/statement/": BatchStatement,
    "settlement/statements/<int:pk>/correct/": CorrectStatement,
    "settlement/reconciliation/": Reconciliation,
    "cases/<int:pk>/postings/": Postings,
    "cases/<int:pk>/statement/": RecordStatement,
    "cases/<int:pk>/disagreements/": Disagreements,
    "portal/cases/<int:pk>/statements/": OwnStatements,
    "portal/cases/<int:pk>/disagreements/": OwnDisagreements,
    "portal/disagreements/": DisagreeTogether,
}

"""Settlement's part in `mpm verify`, and in a case's export for a tribunal."""

from collections.abc import Iterator

from django.db.models import F, Q

from cases.evidence.tribunal import Item, table
from cases.models import Case
from cases.workflow import transitions as shared
from mpm_core.rulebook.amounts import dollars
from records.models import Event
from records.verifying import Checks, compared
from settlement import exporting, reconciling
from settlement.models import Batch, Statement, Voiding
from ui.formatting import cents


def checks() -> Checks:
    return {"The settlement batches and statements": problems}


def problems() -> Iterator[str]:
    """A statement that differs from its batch is no fault in the record: the reconciliation shows those."""

    def logged(name: str, key: str, *verbs: str) -> Iterator[tuple[str, Event]]:
        return ((f"{name} {event.data[key]}", event) for event in Event.objects.filter(verb__in=verbs))

    batches, voidings = Batch.objects.select_related("file"), Voiding.objects.select_related("batch")
    yield from compared(
        ((f"Settlement batch {one}", {"sha256": one.file.sha256, "seal": one.seal}) for one in batches),
        logged("Settlement batch", "batch", exporting.EXPORTED),
    )
    yield from compared(
        ((f"The voiding of {one.batch}", {}) for one in voidings), logged("The voiding of", "batch", exporting.VOIDED)
    )
    yield from compared(
        ((f"Statement {one.pk}", {"seal": one.seal}) for one in Statement.objects.iterator()),
        logged("Statement", "statement", shared.RECORD_STATEMENT.verb, shared.CORRECT_STATEMENT.verb),
    )
    unequal = reconciling.reconciled(Case.objects.all()).filter(~Q(exported_cents=F("billed_cents")))
    for pk, kind, billed, exported in unequal.values_list("pk", "kind_key", "billed_cents", F("exported_cents")):
        reference = Case(pk=pk, kind_key=kind).reference
        yield f"Case {reference} is billed {cents(billed)}, but its settlement batches have {cents(int(exported))}."


def for_tribunal(case: Case, complete: bool) -> Iterator[Item]:
    """A batch's file names other participants, so only the complete export has it."""
    postings = list(case.postings.for_lists())
    lines = (
        {
            "at": posting.batch.at,
            "batch": posting.batch.number,
            "voided": "yes" if posting.batch.is_voided else "no",
            "notice": posting.notice.number,
            **{name: part[name] for name in ("charge_type", "market", "product")},
            "amount": dollars(part["cents"]),
        }
        for posting in postings
        for part in posting.parts
    )
    yield from table("settlement/lines.csv", "The case's lines in settlement batches", lines)
    statements = (
        {
            "at": one.at,
            "batch": posting.batch.number,
            "statement": one.reference,
            "dated": one.dated,
            "amount": dollars(one.amount_cents),
            "stands": "yes" if one.stands else "no",
        }
        for posting in postings
        for one in posting.statements.all()
    )
    yield from table("settlement/statements.csv", "The statements that carried them, as recorded", statements)
    for batch in (posting.batch for posting in postings if complete):
        yield Item(f"internal/settlement/{batch.file.name}", f"Settlement batch {batch}, whole", batch.file.read())

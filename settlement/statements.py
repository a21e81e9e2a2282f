"""Recording what settlement statements showed. The amount is the statement's own, so it may differ from the batch's."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal

from accounts.models import Role, User
from accounts.roles import require
from cases.models import Case
from cases.workflow import disagreements, machine
from cases.workflow import transitions as shared
from cases.workflow.casework import for_each, required
from mpm_core.rulebook.amounts import to_cents
from notices import service
from records import clock, events
from records.refusal import Refused
from settlement import ledger
from settlement.models import Batch, Posting, Statement
from ui.formatting import as_date, cents, long_date

RECORDED = events.Verb("settlement.stated", "Recorded the statement of {dated} for {count:case}")


def record(
    posting: Posting, user: User, reference: str, dated: date, amount: Decimal, seen: int | None = None
) -> Statement:
    """The first statement for a posting, or a further one while there is a difference."""
    with machine.apply(shared.RECORD_STATEMENT, posting.case, user, seen) as step:
        posting = Posting.objects.for_lists().get(pk=posting.pk)
        if posting.batch.is_voided:
            raise Refused(f"{posting.batch} has been voided, so no statement can carry it.")
        if not posting.needs_statement:
            raise Refused(f"The {posting.type} in {posting.batch} is already on a statement in full.")
        if not amount:
            raise Refused("The amount cannot be nothing. If the statement left it out, wait for one that has it.")
        made = Statement(posting=posting, reference=reference, dated=dated, amount_cents=to_cents(amount))
        return _save(step, user, made)


def record_batch(batch: Batch, user: User, reference: str, dated: date, amounts: Mapping[Case, Decimal]) -> None:
    """One statement for those of the batch's cases that it carried: for all of them, or for none."""
    require(user, Role.SETTLEMENTS)
    with events.writing():
        batch = Batch.objects.for_lists().get(pk=batch.pk)
        awaiting = {posting.case: posting for posting in batch.awaiting}
        if not awaiting:
            raise Refused(f"Nothing in {batch} is waiting for a statement.")
        if not amounts:
            raise Refused("Give the amount of at least one charge or credit.")
        _check(batch, reference, dated)

        def record_one(case: Case) -> None:
            if case not in awaiting:
                raise Refused(f"It is not waiting for a statement in {batch}.")
            record(awaiting[case], user, reference, dated, amounts[case])

        for_each(amounts, record_one)
        events.record(user, RECORDED, batch, reference, dated=long_date(dated), count=len(amounts))


def correct(statement: Statement, user: User, reference: str, dated: date, amount: Decimal, reason: str) -> Statement:
    """For one that was recorded wrongly. Both records stay."""
    with machine.apply(shared.CORRECT_STATEMENT, statement.posting.case, user) as step:
        if not Statement.objects.standing().filter(pk=statement.pk).exists():
            raise Refused("That record has already been corrected. Open the case to see what stands.")
        if (reference, dated, to_cents(amount)) == (statement.reference, statement.dated, statement.amount_cents):
            raise Refused("That is what is recorded already.")
        step.reason = required(reason, "a reason")
        made = Statement(posting=statement.posting, reference=reference, dated=dated, amount_cents=to_cents(amount))
        made.replaces = statement
        return _save(step, user, made)


def _check(batch: Batch, reference: str, dated: date) -> None:
    required(reference, "the statement's reference")
    if not as_date(batch.at) <= dated <= clock.today():
        raise Refused(f"The statement's date must be from {long_date(batch.at)}, when {batch} was exported, to today.")


def _save(step: machine.Step, user: User, statement: Statement) -> Statement:
    _check(statement.posting.batch, statement.reference, statement.dated)
    statement.by, statement.at = user, step.at
    statement.save()
    ledger.carry_to(step.case)
    if statement.amount_cents:
        step.case.allow_disagreement(disagreements.limit(step.case, statement.dated))
    step.data = {"amount": cents(statement.amount_cents), "dated": long_date(statement.dated)}
    step.data |= {"statement": statement.pk, "seal": statement.seal}
    service.tell(step.case.participant, events.subject_of(step.case), "update")
    return statement

"""Making a settlement batch, and voiding one that was rejected."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from accounts.models import Role, User
from accounts.roles import require
from cases.models import Case, CaseQuerySet
from cases.models.queries import TO_EXPORT
from cases.workflow import machine
from cases.workflow import transitions as shared
from cases.workflow.casework import for_each, required
from mpm_core.rulebook.amounts import dollars
from records import clock, events, files
from records.refusal import Refused
from settlement import ledger, overtaking, splitting
from settlement.models import Batch, Posting, Voiding
from settlement.registers import Use, codes_on
from ui import spreadsheets
from ui.formatting import cents

EXPORTED = events.Verb("settlement.exported", "Exported {batch}: {count:case}, for {amount}")
VOIDED = events.Verb("settlement.voided", "Voided {batch}, as rejected")

MOST = 200  # cases in a batch, all of which is made under the write lock
HEADERS = (
    *("batch", "line", "participant", "case", "kind", "resource", "dispatch_day", "notice", "notice_date"),
    *("type", "charge_type", "market", "product", "amount", "apply_by", "note"),
)


def due() -> CaseQuerySet:
    """Those with a limit come first."""
    return Case.objects.all().filter(TO_EXPORT).by_deadline()


def export(cases: Sequence[tuple[Case, int | None]], user: User) -> Batch:
    """Each case comes with the version that was seen. All of them go into the batch, or there is none."""
    require(user, Role.SETTLEMENTS)
    seen = dict(cases)
    if not 0 < len(seen) <= MOST:
        raise Refused(f"Select from 1 to {MOST} charges or credits.")
    with files.staging() as stage, events.writing():
        last = Batch.objects.last()
        batch = Batch(pk=last.pk + 1 if last else 1, by=user, at=clock.now())
        codes, postings = codes_on(batch.at.date()), []

        def prepare(case: Case) -> None:
            postings.append(_posting(batch, machine.check(shared.EXPORT, case, user, seen[case]), codes))

        for_each(sorted(seen, key=lambda case: case.pk), prepare)
        batch.file = stage(f"{batch.number}.csv", spreadsheets.to_csv(HEADERS, _lines(batch, postings)))
        batch.file.save()
        batch.save(force_insert=True)
        for posting in postings:
            with machine.apply(shared.EXPORT, posting.case, user) as step:
                posting.save()
                ledger.carry_to(step.case)
                step.data = {"batch": batch.number, "amount": cents(posting.amount_cents)}
        about: dict[str, Any] = {"batch": batch.number, "count": len(postings), "amount": cents(batch.amount_cents)}
        events.record(user, EXPORTED, batch, **about, sha256=batch.file.sha256, seal=batch.seal)
    return batch


def void(batch: Batch, user: User, reason: str) -> None:
    """Its file stays. Each case is left owing whatever its latest notice has beyond the batches that stand."""
    require(user, Role.SETTLEMENTS)
    with events.writing():
        batch = Batch.objects.for_lists().get(pk=batch.pk)
        if batch.is_voided:
            raise Refused(f"{batch.voiding.by} has already voided {batch}.")
        if stated := [posting.case.reference for posting in batch.postings.all() if posting.carried_by]:
            raise Refused(
                f"{batch} was not rejected: a statement is recorded for {', '.join(stated)}. If that was a mistake, "
                "correct the statement's amount to nothing first."
            )
        Voiding.objects.create(batch=batch, by=user, at=clock.now(), reason=required(reason, "a reason"))
        for posting in batch.postings.all():
            with machine.apply(shared.VOID_EXPORT, posting.case, user) as step:
                ledger.carry_to(step.case)
                step.reason, step.data = reason, {"batch": batch.number, "amount": cents(posting.amount_cents)}
        events.record(user, VOIDED, batch, reason, batch=batch.number)


def _posting(batch: Batch, case: Case, codes: Mapping[Use, str | None]) -> Posting:
    assert case.decision_notice and case.current_notice
    billed = Counter[splitting.Part]()
    for parts in case.postings.standing().values_list("parts", flat=True):
        billed.update({(part["market"], part["product"]): part["cents"] for part in parts if "note" not in part})
    codes = {**codes, **{(case.kind_key, *part): code for part, code in case.kind.fixed_codes.items()}}
    charge = splitting.charge_parts(case.decision_notice.content["entry"], case.kind_key)
    parts = [
        {"market": market, "product": product, "charge_type": codes[case.kind_key, market, product], "cents": amount}
        for (market, product), amount in splitting.difference_parts(charge, billed, case.amount_cents or 0).items()
    ]
    if missing := [f"{part['market']} {part['product']}" for part in parts if not part["charge_type"]]:
        raise Refused(f"An administrator must set a charge type code for {case.kind_key} {', '.join(missing)}.")
    parts += [
        {"market": "", "product": line.name, "charge_type": line.code, "cents": line.cents}
        | {"note": line.note, "is_participants": line.is_participants}
        for line in case.kind.further_lines(case)
    ]
    # A charge that is sent again rests on the notice that made it, not on the one that has since credited it.
    alike = [one for one in overtaking.to_make_good(case) if one.amount_cents * case.to_export_cents > 0]
    notice = alike[0].notice if alike else case.current_notice
    return Posting(batch=batch, case=case, notice=notice, amount_cents=case.to_export_cents, parts=parts)


def _lines(batch: Batch, postings: Sequence[Posting]) -> Iterator[tuple[Any, ...]]:
    notes = {posting.case: overtaking.explanation(posting.case) for posting in postings}
    parts = ((posting, part) for posting in postings for part in posting.parts)
    for line, (posting, part) in enumerate(parts, 1):
        case, notice = posting.case, posting.notice
        resource = case.subject if case.kind.subject_field != "participant" else None
        participant = notice.participant.name if part.get("is_participants", True) else None
        direction = "charge" if part["cents"] > 0 else "credit"
        yield (
            *(batch.number, line, participant, case.reference, case.kind_key, resource, case.day_id),
            *(notice.number, notice.issued_on, direction, part["charge_type"], part["market"], part["product"]),
            dollars(part["cents"]),
            case.apply_by if posting.amount_cents > 0 and not case.stated_on else None,
            part.get("note", notes[case]),
        )

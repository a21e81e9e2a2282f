"""A posting is overtaken when a later one of its case was worked out as if it had been billed.

Voiding it then leaves the later one standing alone, such as a credit of what was never charged.
"""

from cases.models import Case
from cases.workflow import transitions as shared
from records import events
from settlement.models import Batch, Posting
from ui.formatting import cents


def cautions(batch: Batch) -> list[str]:
    """What to know about voiding the batch, case by case. They are the same before and just after."""
    said = []
    for posting in batch.postings.all():
        others = posting.case.postings.standing().exclude(pk=posting.pk).select_related("batch")
        if later := [one for one in others if one.pk > posting.pk]:
            exported = " and ".join(f"{_in_words(one.amount_cents)} in {one.batch}" for one in later)
            left = (posting.case.amount_cents or 0) - sum(one.amount_cents for one in others)
            said.append(
                f"{posting.case.reference} has since had {exported}, which counted on this {posting.type}. If that "
                f"was rejected too, void it as well. If it stands, voiding {batch} leaves {_in_words(left)} to export."
            )
    return said


def _in_words(amount_cents: int) -> str:
    if not amount_cents:
        return "nothing"
    return f"a {'charge' if amount_cents > 0 else 'credit'} of {cents(abs(amount_cents))}"


def to_make_good(case: Case) -> list[Posting]:
    """The overtaken postings that were voided since the case's last export that stands."""
    postings = list(case.postings.select_related("batch__voiding"))
    standing = [one for one in postings if not one.batch.is_voided]
    overtaken = [one for one in postings if one.batch.is_voided and standing and one.pk < standing[-1].pk]
    if not overtaken:
        return []
    # Two things can be done in one instant, so the log gives their order.
    history = events.history(case)
    last_export = history.get(verb=shared.EXPORT.verb, data__batch=standing[-1].batch.number)
    voided = {event.data["batch"] for event in history.filter(verb=shared.VOID_EXPORT.verb, pk__gt=last_export.pk)}
    return [one for one in overtaken if one.batch.number in voided]


def explanation(case: Case) -> str:
    """For the file: why the amount to export is not what the case's latest notice would suggest."""
    if not (rejected := to_make_good(case)):
        return ""
    assert case.current_notice
    what = " and ".join(f"the {one.type} in {one.batch}" for one in rejected)
    return (
        f"Makes good {what}, which was rejected. The batches that stand come to {cents(case.billed_cents)} for this "
        f"case. This one brings that to {cents(case.amount_cents or 0)}, as notice {case.current_notice.number} says."
    )

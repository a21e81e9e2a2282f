"""One action on many of a participant's cases. Each keeps its own history, and its own notice."""

from collections.abc import Sequence
from typing import Any

from django.core.exceptions import PermissionDenied

from accounts.models import Role, User
from accounts.roles import require
from cases.models import BatchIssue, Case, Draft, Issuance
from cases.workflow import amending, casework, noticing
from notices import service
from records import clock, events, jobs
from records.refusal import Refused

STARTED = events.Verb("batch.started", "Approved {count} drafts together")


def act(slug: str, cases: Sequence[tuple[Case, int | None]], user: User, amend: bool = False, **values: Any) -> None:
    """Each case comes with the version that was seen. It is done to all of them, or to none.

    With `amend`, it replaces each case's pending draft, and a value that is empty stays as that draft has it.
    """
    seen = {case.pk: version for case, version in cases}

    def act_on(case: Case) -> None:
        if not (page := case.workflow.actions.get(slug)):
            raise Refused(f"That cannot be done to a case of {case.kind.label.lower()}.")
        if amend:
            amending.amend(page, case, user, seen[case.pk], **{name: value for name, value in values.items() if value})
        else:
            page.function(case, user, seen=seen[case.pk], **values)

    casework.for_each([case for case, _ in cases], act_on)


def start_issuing(user: User, draft_ids: Sequence[int], **options: Any) -> BatchIssue:
    """In the background, since each needs a PDF. `options` are those of `noticing.issue_notice`."""
    require(user, Role.APPROVER)
    with events.writing():
        named = Draft.objects.filter(pk__in=draft_ids).select_related("case")
        drafts = [draft for draft in named if draft.kind in draft.case.workflow.notices]
        if len(drafts) != len(set(draft_ids)) or len({draft.case.participant_id for draft in drafts}) != 1:
            raise Refused("A batch is one or more drafts of notices, all to the same participant.")
        batch = BatchIssue.objects.create(
            participant=drafts[0].case.participant, by=user, at=clock.now(), options=options
        )
        batch.drafts.add(*drafts)
        batch.job = jobs.enqueue(issue_batch, f"Issue {len(drafts)} notices to {batch.participant}", batch_id=batch.pk)
        batch.save()
        events.record(user, STARTED, batch, count=len(drafts), drafts=sorted(draft_ids))
    return batch


def issue_batch(batch_id: int) -> None:
    """A draft that is refused does not hold up the rest: each has its own limit."""
    batch = BatchIssue.objects.get(pk=batch_id)
    drafts, refusals = list(batch.drafts.order_by("case_id")), {}
    for done, draft in enumerate(drafts):
        jobs.report(f"{done} of {len(drafts)}")
        try:
            if not Issuance.objects.filter(draft=draft).exists():
                noticing.issue_notice(draft.case, batch.by, draft.pk, send_email=False, **batch.options)
        except (Refused, PermissionDenied) as refusal:
            refusals[draft.pk] = str(refusal) or f"{batch.by} is no longer an approver."
    with events.writing():
        issued = {
            one.draft_id: one.notice for one in Issuance.objects.filter(draft__in=drafts).select_related("notice")
        }
        outcome = [
            {
                "case": draft.case_id,
                "reference": draft.case.reference,
                "notice": issued[draft.pk].number if draft.pk in issued else None,
                "refusal": refusals.get(draft.pk),
            }
            for draft in drafts
        ]
        if BatchIssue.objects.filter(pk=batch_id, outcome__isnull=True).update(outcome=outcome):
            for notice in issued.values():
                service.tell(batch.participant, notice.subject)

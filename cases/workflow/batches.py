"""One action on many of a participant's cases. Each keeps its own history, and its own notice."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.core.exceptions import PermissionDenied

from accounts.models import Role, User
from accounts.roles import require
from cases.models import BatchIssue, Case, Draft, Issuance
from cases.workflow import amending, casework, noticing
from notices import service
from records import clock, events, jobs, sharing
from records.models import Job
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
    drafts = list(batch.drafts.order_by("case_id").values_list("pk", flat=True))
    issued, refusals = Issuance.objects.filter(draft__in=drafts), {}

    def issue(draft_id: int) -> None:
        jobs.report(f"{issued.count()} of {len(drafts)} issued")
        refusals[draft_id] = _issue(batch, draft_id)

    with sharing.shares() as shares:
        shares.offer(issue_share, [{"batch_id": batch_id, "draft_id": draft_id} for draft_id in drafts])
        try:
            for place, draft_id in enumerate(drafts):
                if shares.take_back(place):
                    issue(draft_id)
        finally:
            shares.wait()  # even if it is cancelled, the outcome must have what others were issuing
    for draft_id in sorted(set(drafts) - {*refusals, *issued.values_list("draft", flat=True)}, key=drafts.index):
        issue(draft_id)
    _finish(batch, refusals)


def issue_share(batch_id: int, draft_id: int) -> None:
    _issue(BatchIssue.objects.get(pk=batch_id), draft_id)


def wind_up(job: Job) -> None:
    """Ends a batch that was cancelled. The participant is still told of the notices that were issued."""
    batch = BatchIssue.objects.get(pk=job.arguments["batch_id"])
    reason = f"{job.cancelled_by} cancelled the batch. The draft was not issued."
    _finish(batch, dict.fromkeys(batch.drafts.values_list("pk", flat=True), reason))


def _issue(batch: BatchIssue, draft_id: int) -> str | None:
    """Gives the reason, if the draft is refused."""
    try:
        if not Issuance.objects.filter(draft=draft_id).exists():
            case = Case.objects.get(drafts=draft_id)
            noticing.issue_notice(case, batch.by, draft_id, send_email=False, **batch.options)
    except (Refused, PermissionDenied) as refusal:
        return str(refusal) or f"{batch.by} is no longer an approver."
    return None


def _finish(batch: BatchIssue, refusals: Mapping[int, str | None]) -> None:
    drafts = list(batch.drafts.select_related("case").defer("content").order_by("case_id"))
    with events.writing():
        issued = dict(Issuance.objects.filter(draft__in=drafts).values_list("draft", "notice__number"))
        outcome = [
            {
                "case": draft.case_id,
                "reference": draft.case.reference,
                "notice": issued.get(draft.pk),
                "refusal": None if draft.pk in issued else refusals.get(draft.pk),
            }
            for draft in drafts
        ]
        if BatchIssue.objects.filter(pk=batch.pk, outcome__isnull=True).update(outcome=outcome) and issued:
            subjects = [events.subject_of(draft.case) for draft in drafts if draft.pk in issued]
            service.tell_of_all(batch.participant, subjects)

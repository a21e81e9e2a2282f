"""Drafting and issuing a case's notices."""

from dataclasses import dataclass
from datetime import datetime

from accounts.models import User
from cases import transitions as t
from cases.casework import propose, required
from cases.content import Content, notice_content
from cases.models import Assessment, Case, DraftKind, Issuance
from market import rules
from mpm_core.rulebook.amounts import to_cents
from mpm_core.rulebook.deadlines import Deadline
from notices import issuing, service
from notices.letters import Letter
from notices.models import Notice, NoticeKind
from records import clock, events
from records.formatting import cents, long_date
from records.refusal import Refused

SUBMITTING = {
    DraftKind.FIRST: t.SUBMIT_FIRST,
    DraftKind.SECOND: t.SUBMIT_SECOND,
    DraftKind.DISCONTINUATION: t.SUBMIT_DISCONTINUATION,
}
ISSUING = {
    DraftKind.FIRST: t.ISSUE_FIRST,
    DraftKind.SECOND: t.ISSUE_SECOND,
    DraftKind.DISCONTINUATION: t.ISSUE_DISCONTINUATION,
}


def submit_first_notice(
    case: Case, user: User, history_confirmed: bool, comment: str = "", seen: int | None = None
) -> None:
    with events.writing():
        _submit(DraftKind.FIRST, case, user, "", comment, seen)
        if not history_confirmed:
            raise Refused("Confirm that the history that the finding rests on is complete.")


def submit_second_notice(case: Case, user: User, reasons: str = "", comment: str = "", seen: int | None = None) -> None:
    _submit(DraftKind.SECOND, case, user, reasons, comment, seen)


def submit_discontinuation(case: Case, user: User, reasons: str, comment: str = "", seen: int | None = None) -> None:
    _submit(DraftKind.DISCONTINUATION, case, user, required(reasons, "the reasons"), comment, seen)


def _submit(kind: DraftKind, case: Case, user: User, reasons: str, comment: str, seen: int | None) -> None:
    with t.apply(SUBMITTING[kind], case, user, seen) as step:
        draft = propose(step.case, user, kind, notice_content(step.case, kind, reasons), comment)
        step.reason, step.data = comment, {"draft": draft.pk, "amount": cents(step.case.finding.charge_cents)}


@dataclass(frozen=True)
class Cautions:
    """What an approver must answer for before issuing."""

    no_activated_user: bool
    received_after_limit: bool
    simulation_gap: bool


def cautions(case: Case, now: datetime) -> Cautions:
    limit = case.decision_by or case.first_notice_by
    charges = case.draft is not None and case.draft.kind != DraftKind.DISCONTINUATION
    return Cautions(
        no_activated_user=not case.participant.activated_users().exists(),
        received_after_limit=limit is not None and now >= rules.timeline(case.day_id).issue_by(limit),
        simulation_gap=charges and bool(case.finding.entry.get("simulation_gaps")),
    )


def issue_notice(
    case: Case,
    user: User,
    draft_id: int,
    *,
    served_otherwise: str = "",
    late_receipt_acknowledged: bool = False,
    simulation_gap_acknowledged: bool = False,
) -> Notice:
    """Issues the draft that was read, checking again all that submitting it checked."""
    draft = case.drafts.filter(pk=draft_id, kind__in=ISSUING).first()
    if not draft:
        raise Refused("This case has no such draft of a notice.")
    kind = DraftKind(draft.kind)

    def compose(now: datetime) -> Letter:
        if ISSUING[kind].is_for(case, user) and (done := Issuance.objects.filter(draft=draft).first()):
            raise Refused(f"{done.notice.issued_by} has already issued this draft, as {done.notice.number}.")
        current = t.check(ISSUING[kind], case, user)
        if current.draft_id != draft.pk:
            raise Refused("The draft that you read has been replaced. Read the new one before you issue it.")
        needed = cautions(current, now)
        if needed.no_activated_user and not served_otherwise.strip():
            raise Refused(f"{current.participant} has no activated user. Record how the notice is served instead.")
        if needed.received_after_limit and not late_receipt_acknowledged:
            day = long_date(rules.timeline(case.day_id).received_on(now))
            raise Refused(
                f"The notice would count as received on {day}, after the limit. Acknowledge that to issue it."
            )
        if needed.simulation_gap and not simulation_gap_acknowledged:
            raise Refused("The as-offered simulation is far from the settled price. Acknowledge that to issue it.")
        return letter(current, kind, draft.content, now, user)

    def commit(notice: Notice) -> None:
        with t.apply(ISSUING[kind], case, user) as step:
            current = step.case
            for name, limit in limits_set_by(current, kind, notice.issued_at).items():
                current.set_limit(name, limit)
            if kind == DraftKind.FIRST:
                current.first_notice, current.noticed, current.previous = notice, current.finding, None
            else:
                current.decision_notice = notice
            if kind == DraftKind.SECOND:
                current.kind.after_charge(current)
            assessment = Assessment.objects.filter(day=current.day_id).latest("revision")
            Issuance.objects.create(notice=notice, draft=draft, assessment=assessment)
            service.tell(current.participant, notice.subject)
            step.reason = served_otherwise and f"Served by other means: {served_otherwise}"
            step.data = {
                "number": notice.number,
                "amount": cents(notice.amount_cents or 0),
                "sha256": notice.pdf.sha256,
                "late_receipt_acknowledged": late_receipt_acknowledged,
                "simulation_gap_acknowledged": simulation_gap_acknowledged,
            }

    return issuing.issue(compose, commit)


def limits_set_by(case: Case, kind: DraftKind, now: datetime) -> dict[str, Deadline]:
    timeline = rules.timeline(case.day_id)
    if kind == DraftKind.FIRST:
        representations = timeline.representations(timeline.received_on(now))
        return {"representations_by": representations, "decision_by": timeline.decision(representations.ends)}
    if kind == DraftKind.SECOND and case.kind.has_application_limit:
        return {"apply_by": timeline.intertie_charge(now.date())}
    return {}


def letter(
    case: Case, kind: DraftKind, content: Content, now: datetime | None = None, by: User | None = None
) -> Letter:
    now = now or clock.now()
    notice_kind = NoticeKind(kind.value)
    limits = {**case.limits, **{name: limit.as_json() for name, limit in limits_set_by(case, kind, now).items()}}
    return Letter(
        kind=notice_kind,
        title=f"{notice_kind.label}: {case.kind.label.lower()}",
        template=f"notices/{kind.value}.html",
        participant=case.participant,
        subject=events.subject_of(case),
        dated=now.date(),
        content={**content, "limits": limits},
        signed_by=by,
        received_on=rules.timeline(case.day_id).received_on(now),
        amount_cents=to_cents(content["entry"]["charge"]) if "entry" in content else None,
    )

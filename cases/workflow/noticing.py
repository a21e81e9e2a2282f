"""Drafting and issuing a case's notices."""

from dataclasses import dataclass
from datetime import datetime
from functools import partial

from django.utils.text import capfirst

from accounts.models import User
from cases.assessment import assessing
from cases.evidence.bundles import build_bundles
from cases.evidence.seals import notice_seal
from cases.evidence.sharing import shared_bytes
from cases.models import Assessment, Case, Draft, DraftKind, Issuance
from cases.models.drafts import AMENDMENTS
from cases.workflow import disagreements, machine
from cases.workflow.casework import propose
from cases.workflow.content import Content, notice_content, with_current_names
from market import rules
from mpm_core.rulebook.amounts import to_cents
from mpm_core.rulebook.deadlines import Deadline
from notices import issuing, service
from notices.letters import Letter
from notices.models import Notice, NoticeKind
from records import clock, events, files
from records.models import StoredFile
from records.refusal import Refused
from ui.formatting import cents, long_date


def submit_notice(
    kind: str,
    case: Case,
    user: User,
    reasons: str = "",
    comment: str = "",
    seen: int | None = None,
    added: Content | None = None,
) -> None:
    """Puts a draft of one of the workflow's notices to the approvers. `added` is more content of the analyst's own."""
    with machine.apply(case.workflow.notices[kind].drafting, case, user, seen) as step:
        draft = propose(step.case, user, kind, notice_content(step.case, kind, reasons) | (added or {}), comment)
        step.reason, step.data = comment, {"draft": draft.pk, "amount": cents(step.case.finding.charge_cents)}


@dataclass(frozen=True)
class Cautions:
    """What an approver must answer for before issuing."""

    no_activated_user: bool
    received_after_limit: bool
    simulation_gap: bool
    late_submission: bool
    stale: bool = False


def cautions(case: Case, now: datetime) -> Cautions:
    kind = case.draft.kind if case.draft else None
    deadlines = (rule for rule in case.workflow.deadlines if rule.is_for_issuing and case.stored_state in rule.states)
    limit = None if kind in AMENDMENTS else next((rule.ends(case) for rule in deadlines), None)
    return Cautions(
        no_activated_user=not case.participant.activated_users().exists(),
        received_after_limit=limit is not None and now >= rules.timeline(case.day_id).issue_by(limit),
        simulation_gap=kind in (DraftKind.FIRST, DraftKind.SECOND) and bool(case.finding.entry.get("simulation_gaps")),
        late_submission=kind == DraftKind.SECOND and case.late_pending,
        stale=kind == DraftKind.DISCONTINUATION and case.is_stale,
    )


def issue_notice(
    case: Case,
    user: User,
    draft_id: int,
    *,
    served_otherwise: str = "",
    late_receipt_acknowledged: bool = False,
    simulation_gap_acknowledged: bool = False,
    late_refusal: str = "",
    stale_acknowledged: bool = False,
    send_email: bool = True,
) -> Notice:
    """Issues the draft that was read, checking again all that submitting it checked.

    `late_refusal` refuses whatever has come late by then, so that nobody can run out the clock.
    """
    draft = case.drafts.filter(pk=draft_id, kind__in=case.workflow.notices).first()
    if not draft:
        raise Refused("This case has no such draft of a notice.")
    kind, notice_type = draft.kind, case.workflow.notices[draft.kind]

    def refuse_if_issued() -> None:
        if notice_type.issuing.is_for(case, user) and (done := Issuance.objects.filter(draft=draft).first()):
            raise Refused(f"{done.notice.issued_by} has already issued this draft, as {done.notice.number}.")

    def compose(current: Case, now: datetime) -> Letter:
        if current.draft_id != draft.pk:
            raise Refused("The draft that you read has been replaced. Read the new one before you issue it.")
        needed = cautions(current, now)
        if needed.no_activated_user and not served_otherwise.strip():
            raise Refused(f"{current.participant} has no activated user. Record how the notice is served instead.")
        if needed.received_after_limit and not late_receipt_acknowledged:
            day = long_date(rules.timeline(case.day_id).received_on(now))
            raise Refused(
                f"The notice would count as received on {day}, after the deadline. Acknowledge that to issue it."
            )
        if needed.simulation_gap and not simulation_gap_acknowledged:
            raise Refused("The as-offered simulation is far from the LMP. Acknowledge that to issue it.")
        if needed.late_submission and not late_refusal.strip():
            raise Refused("A late submission is waiting. Admit it, or give your reason for refusing it.")
        if needed.stale and not stale_acknowledged:
            raise Refused(
                f"The case is stale: {_latest_in_words(current)}. Return the draft so that the case is rerun, or "
                "acknowledge what has changed to issue it."
            )
        return letter(current, kind, draft.content, now, user)

    # Checked here, to spare the slow work, and again under the lock.
    refuse_if_issued()
    checked = machine.check(notice_type.issuing, case, user)
    composed = compose(checked, clock.now())
    amount_cents = composed.amount_cents or 0
    assessment, bundles = _evidence(checked, draft, amount_cents)

    def commit(auditor: StoredFile, participant: StoredFile, store: issuing.Store) -> Notice:
        refuse_if_issued()
        with machine.apply(notice_type.issuing, case, user) as step:
            if step.case.latest_id != checked.latest_id and kind != DraftKind.CORRECTION:
                raise Refused("The day was assessed again while the notice was being made. Nothing was issued.")
            notice = store(compose(step.case, step.at))
            if kind == DraftKind.SECOND and step.case.late_pending:
                case.workflow.refuse_late_submissions(step, user, late_refusal)
            _take_effect(step.case, kind, notice, step.at)
            for whose, file in (("auditor", auditor), ("participant", participant)):
                file.name = f"{notice.number}-{whose}-bundle.zip"
                file.save()
            Issuance.objects.create(
                notice=notice,
                draft=draft,
                assessment=assessment,
                auditor_bundle=auditor,
                participant_bundle=participant,
                served_otherwise=served_otherwise,
            )
            if send_email:
                service.tell(step.case.participant, notice.subject)
            served = served_otherwise and f"Served by other means: {served_otherwise}"
            step.reason = "\n".join(filter(None, [served, step.reason and f"Refused as late: {step.reason}"]))
            step.data |= {
                "number": notice.number,
                "amount": cents(amount_cents),
                "sha256": notice.pdf.sha256,
                "seal": notice_seal(notice),
                "files": [auditor.sha256, participant.sha256],
                "late_receipt_acknowledged": late_receipt_acknowledged,
                "simulation_gap_acknowledged": simulation_gap_acknowledged,
            }
            if kind == DraftKind.DISCONTINUATION and step.case.is_stale:
                step.reason = f"{step.reason}\nAcknowledged that {_latest_in_words(step.case)}.".strip()
        return notice

    with files.staging() as stage:
        auditor = stage("bundle.zip", bundles[0], shared_bytes=shared_bytes(bundles[0]))
        participant = stage("bundle.zip", bundles[1])
        return issuing.issue(composed, partial(commit, auditor, participant))


def _latest_in_words(case: Case) -> str:
    charge = case.latest.charge_cents
    return f"the day's latest assessment {'gives no amount yet' if charge is None else f'gives {cents(charge)}'}"


def _evidence(case: Case, draft: Draft, amount_cents: int) -> tuple[Assessment, tuple[bytes, bytes]]:
    """The assessment behind a notice, and its bundles. Refuses unless both give the amount.

    An amount that people decided is a bound on the day as it now stands. If that would no longer give so much, it is a
    bound on the day behind the decision.
    """
    if case.current_notice and case.decision_notice_id and draft.kind == DraftKind.CORRECTION:
        earlier = case.current_notice.issuance
        return earlier.assessment, (earlier.auditor_bundle.read(), earlier.participant_bundle.read())
    assessment = Assessment.objects.filter(day=case.day_id).latest("revision")
    supported = 0 if case.latest.is_against_another_than(case.participant) else case.latest.charge_cents or 0
    is_decided = "entry" not in draft.content
    if is_decided and case.decision_notice and abs(supported) < abs(amount_cents):
        assessment = case.decision_notice.issuance.assessment
    if is_decided:
        return assessment, build_bundles(case, assessment, amount_cents, capped=True)
    return assessment, build_bundles(case, assessment, amount_cents)


def _take_effect(case: Case, kind: str, notice: Notice, composed_at: datetime) -> None:
    """The limits are counted from the same moment as those that the letter states."""
    for name, limit in limits_set_by(case, kind, composed_at).items():
        case.set_limit(name, limit)
    before = case.amount_cents
    case.current_notice, case.amount_cents = notice, notice.amount_cents or 0
    if not case.first_notice_id:
        case.first_notice, case.noticed, case.previous = notice, case.finding, None
    match notice.kind:
        case NoticeKind.CORRECTION if not case.decision_notice_id:
            case.noticed = case.finding  # the lower estimate, and the fewer lines, now bound the second notice
        case NoticeKind.SECOND | NoticeKind.DISCONTINUATION:
            case.decision_notice, case.late_pending = notice, False
        case NoticeKind.ADJUSTMENT:
            disagreements.after_adjustment(case, notice)
            if case.amount_cents != before:  # to reject a disagreement is not to deal with a flag
                case.reviewed = case.latest
    is_reversed_or_restored = notice.kind == NoticeKind.ADJUSTMENT and bool(before) != bool(case.amount_cents)
    if notice.kind == NoticeKind.SECOND or is_reversed_or_restored:
        case.kind.after_charge(case)
        assessing.queue_outdated_days()


def limits_set_by(case: Case, kind: str, now: datetime) -> dict[str, Deadline]:
    return case.workflow.deadlines_set_by(case, kind, now)


def letter(case: Case, kind: str, content: Content, now: datetime | None = None, by: User | None = None) -> Letter:
    """A correction is the notice that it corrects, written out again under a note of what was wrong."""
    now = now or clock.now()
    limits = {**case.limits, **{name: limit.as_json() for name, limit in limits_set_by(case, kind, now).items()}}
    form, corrects = case.workflow.notices[content["written_as"]], kind == DraftKind.CORRECTION
    content = case.workflow.at_issue(case, content)
    label = "Answer to a notice of disagreement" if content.get("disagreements") else capfirst(form.label)
    title = f"Corrected {label.lower()}" if corrects else label
    return Letter(
        kind=case.workflow.notices[kind].kind,
        title=f"{title}: {case.kind.label.lower()}",
        template=form.template,
        participant=case.participant,
        subject=events.subject_of(case),
        dated=now.date(),
        content={**with_current_names(content), "limits": limits},
        signed_by=by,
        received_on=rules.timeline(case.day_id).received_on(now),
        amount_cents=to_cents(content["entry"]["charge"]) if "entry" in content else content.get("adjusted_cents"),
        supersedes=case.current_notice if corrects else None,
    )

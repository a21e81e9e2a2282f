"""Carries an assessment's findings into the cases. Assessing a day again never makes a second case."""

from dataclasses import asdict
from typing import Any

from cases.assessment import citations, outage_effects
from cases.kinds import KINDS, Kind
from cases.kinds.base import Entry, ceiling_cents
from cases.models import Assessment, Case, DraftKind, Finding
from market.models import Participant
from market.names import aliases
from mpm_core.rulebook.amounts import to_cents
from records import events, prepared
from ui.formatting import cents, or_at_most

FOUND = events.Verb("case.found", "The assessment found: {outcome}")
BEGUN = events.Verb("case.begun", "Opened the case for what the participant sent")
CHANGED = events.Verb("case.finding_changed", "A new assessment of the day found: {outcome}")
REPRICED = events.Verb("case.ceiling_changed", "The settled prices changed, and the charge is now {ceiling}")
VOIDED = events.Verb("case.draft_voided", "The pending {draft} was voided, because the day's assessment changed")


@events.writing()
def record_findings(assessment: Assessment, result: dict[str, Any]) -> None:
    """Brings the day's cases up to date with an assessment, and opens one for each new finding."""
    earlier: dict[Case, Finding | None] = {}
    held = list(Case.objects.filter(day=assessment.day_id).select_related("finding", "latest"))
    for kind in KINDS.values():
        entries = kind.entries(result)
        for case in (case for case in held if case.kind_key == kind.key):
            earlier[case] = case.latest
            _update(case, assessment, entries.pop(case.subject, {}))
        prepared.expect(Case, len(entries))
        for subject, entry in entries.items():
            earlier[_create(kind, subject, assessment, entry)] = None
    outage_effects.record_effects(
        assessment, {case: was for case, was in earlier.items() if case.kind.has_availability}
    )


def outcome(finding: Finding) -> str:
    status = finding.status_label[0].lower() + finding.status_label[1:]
    has_amount = finding.status in (Finding.Status.WITHHOLDING, Finding.Status.AMOUNT_DUE)
    return f"{status}, {cents(finding.charge_cents)}" if has_amount else status


def adopt(case: Case, finding: Finding) -> None:
    """Has the case rest on this finding. The caller commits the case."""
    case.finding = finding
    case.ceiling_cents = case.latest_ceiling_cents if finding == case.latest else ceiling_cents(finding.entry)
    for name, value in asdict(case.kind.size(finding.entry)).items():
        setattr(case, name, value)
    if finding.entry and not _stays_with_its_participant(case):
        case.participant = Participant.objects.get(name=aliases.current(finding.entry["participant"]))
    case.held_by_another = finding.is_against_another_than(case.participant)
    if not case.held_by_another:
        case.control_entity = aliases.current(finding.entry.get("control_entity", case.control_entity))
    case.workflow.on_finding(case)


def _stays_with_its_participant(case: Case) -> bool:
    """A case stays with whoever has had its first notice, or has sent anything on it."""
    may_have_sent = case.pk and not case.workflow.starts_with_a_notice
    return bool(case.first_notice_id or (may_have_sent and case.submissions.exists()))


@events.needs_lock
def open_without_finding(kind: Kind, subject: str, assessment: Assessment, participant: Participant) -> Case:
    """Opens a case that a participant begins. The day's next assessment gives it its finding."""
    finding = _store(kind, assessment, {})
    case = Case(
        kind_key=kind.key,
        day_id=assessment.day_id,
        subject=subject,
        participant=participant,
        latest=finding,
        latest_ceiling_cents=0,
        stored_state=kind.workflow.first_state,
    )
    adopt(case, finding)
    case.commit(None, BEGUN, finding=finding.pk)
    return case


def _fingerprint(kind: Kind, assessment: Assessment, entry: Entry) -> str:
    return citations.fingerprint_of(kind, entry, assessment.rules, assessment.settings)


def _store(kind: Kind, assessment: Assessment, entry: Entry) -> Finding:
    charge = entry.get("charge", "0")
    unknown = [item for item in kind.items(entry) if item["chargeable"] and item["impact"] == "unknown"]
    finding = Finding(
        assessment=assessment,
        status=entry.get("status", kind.status_of_nothing),
        charge_cents=None if charge is None else to_cents(charge),
        lacks_only_settled_prices=bool(unknown) and all(item.get("periods") for item in unknown),
        entry=entry,
        fingerprint=_fingerprint(kind, assessment, entry),
    )
    return prepared.save(finding)


def _create(kind: Kind, subject: str, assessment: Assessment, entry: Entry) -> Case:
    finding = _store(kind, assessment, entry)
    case = Case(
        kind_key=kind.key,
        day_id=assessment.day_id,
        subject=subject,
        latest=finding,
        latest_ceiling_cents=ceiling_cents(entry),
        stored_state=kind.workflow.first_state,
    )
    adopt(case, finding)
    case.commit(None, FOUND, outcome=outcome(finding), finding=finding.pk)
    return case


def _follow(case: Case, latest: Finding, entry: Entry) -> None:
    """Takes the ceiling from the new entry, since a stored finding with the same fingerprint may have another."""
    case.workflow.catch_up(case)
    case.latest, case.latest_ceiling_cents = latest, ceiling_cents(entry)
    case.workflow.on_new_assessment(case)
    if not case.is_stale:
        case.ceiling_cents = case.latest_ceiling_cents


def _update(case: Case, assessment: Assessment, entry: Entry) -> None:
    found = _fingerprint(case.kind, assessment, entry)
    if found == case.latest.fingerprint:
        if ceiling_cents(entry) != case.latest_ceiling_cents:
            _follow(case, case.latest, entry)
            case.commit(None, REPRICED, ceiling=or_at_most(case.latest.charge_cents, case.latest_ceiling_cents))
        return
    charge_before = case.latest.charge_cents
    _follow(case, case.finding if found == case.finding.fingerprint else _store(case.kind, assessment, entry), entry)
    case.commit(None, CHANGED, outcome=outcome(case.latest), finding=case.latest.pk)
    # After a decision a case is never rerun, and a correction only restates. An adjustment weighs the latest charge.
    is_outdated = case.is_stale or (case.draft and case.draft.finding_id != case.finding_id)
    if case.draft and case.decision_notice_id:
        is_outdated = case.draft.kind == DraftKind.ADJUSTMENT and case.latest.charge_cents != charge_before
    if case.draft and is_outdated:
        case.workflow.void_draft(case, None, VOIDED)

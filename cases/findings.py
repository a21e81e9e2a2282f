"""Carries an assessment's findings into the cases. Assessing a day again never makes a second case."""

from typing import Any

from cases import citing, effects, timekeeping, transitions
from cases.kinds import KINDS, Kind
from cases.kinds.base import Entry
from cases.models import Assessment, Case, Finding, State
from market import rules
from market.models import Participant
from mpm_core.hashing import fingerprint
from mpm_core.rulebook.amounts import to_cents
from records import clock, events
from records.formatting import cents

FOUND = events.Verb("case.found", "The assessment found: {outcome}")
CHANGED = events.Verb("case.finding_changed", "A new assessment of the day found: {outcome}")
VOIDED = events.Verb("case.draft_voided", "The pending {draft} was voided, because the case is stale")


def record_findings(assessment: Assessment, result: dict[str, Any]) -> None:
    """The caller holds the write lock."""
    earlier: dict[Case, Finding | None] = {}
    for kind in KINDS.values():
        entries = {entry[kind.subject_field]: entry for entry in result[kind.key]}
        for case in Case.objects.filter(day=assessment.day_id, kind_key=kind.key).select_related("finding", "latest"):
            earlier[case] = case.latest
            _update(case, assessment, entries.pop(case.subject, {}))
        for subject, entry in entries.items():
            earlier[_create(kind, subject, assessment, entry)] = None
    effects.record_effects(assessment, {case: was for case, was in earlier.items() if case.kind.has_availability})


def outcome(finding: Finding) -> str:
    status = finding.get_status_display().lower()
    return f"{status}, {cents(finding.charge_cents)}" if finding.status == Finding.Status.WITHHOLDING else status


def adopt(case: Case, finding: Finding) -> None:
    case.finding = finding
    # Once a first notice is out, the case stays with whoever received it.
    if finding.entry and not case.first_notice_id:
        case.participant = Participant.objects.get(name=finding.entry["participant"])
    case.control_entity = finding.entry.get("control_entity", case.control_entity)
    if case.stored_state == State.FINDING:
        case.first_notice_by, case.limits = None, {}
        if finding.may_be_charged:
            start_clock(case)


def start_clock(case: Case) -> None:
    if not case.first_notice_by:
        case.set_limit("first_notice_by", rules.timeline(case.day_id).first_notice())


def _fingerprint(kind: Kind, assessment: Assessment, entry: Entry) -> str:
    """A first notice bars the lines that passed. While they still pass that changes nothing, so it is left out."""
    items = {
        name: [{**item, "chargeable": None} if item["impact"] == "pass" else item for item in entry.get(name, ())]
        for name in kind.noticed
    }
    return fingerprint([{**entry, **items}, citing.basis(kind, entry, assessment.rules, assessment.settings)])


def _store(kind: Kind, assessment: Assessment, entry: Entry) -> Finding:
    charge = entry.get("charge", "0")
    unknown = [item for item in kind.items(entry) if item["chargeable"] and item["impact"] == "unknown"]
    return Finding.objects.create(
        assessment=assessment,
        status=entry.get("status", Finding.Status.CLEARED),
        charge_cents=None if charge is None else to_cents(charge),
        lacks_only_settled_prices=bool(unknown) and all(item.get("periods") for item in unknown),
        entry=entry,
        fingerprint=_fingerprint(kind, assessment, entry),
    )


def _create(kind: Kind, subject: str, assessment: Assessment, entry: Entry) -> Case:
    finding = _store(kind, assessment, entry)
    case = Case(kind_key=kind.key, day_id=assessment.day_id, subject=subject, latest=finding)
    adopt(case, finding)
    case.commit(None, FOUND, outcome=outcome(finding), finding=finding.pk)
    return case


def _update(case: Case, assessment: Assessment, entry: Entry) -> None:
    found = _fingerprint(case.kind, assessment, entry)
    if found == case.latest.fingerprint:
        return
    timekeeping.catch_up(case)
    before = outcome(case.finding)
    case.latest = case.finding if found == case.finding.fingerprint else _store(case.kind, assessment, entry)
    # Past the limit it would only lapse, and pass for a deadline that was missed.
    in_time = clock.today() <= rules.timeline(case.day_id).first_notice().ends
    if (
        case.stored_state == State.DISMISSED
        and in_time
        and case.latest.may_be_charged
        and outcome(case.latest) != before
    ):
        case.stored_state = State.FINDING  # what was dismissed is not what is now found
    if case.stored_state in (State.FINDING, State.DISMISSED):
        adopt(case, case.latest)
    case.commit(None, CHANGED, outcome=outcome(case.latest), finding=case.latest.pk)
    # After a decision a case is never rerun, so nothing that is drafted then can turn stale.
    if case.draft and case.is_stale and not case.decision_notice_id:
        voided, case.draft = case.draft, None
        case.stored_state = transitions.state_by_date(case)
        case.commit(None, VOIDED, draft=voided.get_kind_display())

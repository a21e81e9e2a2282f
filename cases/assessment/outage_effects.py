"""What an assessment did to a day's physical findings, and which outage tickets did it."""

from collections.abc import Mapping

from cases.assessment import gap_subjects
from cases.models import Assessment, Case, Finding, State
from cases.models.states import UNDECIDED
from mpm_core.assessment.gaps import may_concern
from mpm_core.dayfolder import Day
from mpm_core.rulebook.amounts import to_kilowatts
from mpm_core.words import plural
from records import events
from referencequantities import citing, outages, outcomes
from referencequantities.layouts import WORKINGS
from referencequantities.outcomes import Effect, What

EXPLAINED = events.Verb("case.explained", "Closed the finding, which is explained by {wording}")
LOWERED = events.Verb("case.quantity_lowered", "Its reference quantity is lowered by {wording}")
_VERBS: dict[What | None, events.Verb] = {"closed": EXPLAINED, "changed": LOWERED, "stale": LOWERED}


def record_effects(assessment: Assessment, cases: Mapping[Case, Finding | None]) -> None:
    """Each case is given with its latest finding before this assessment, if it had one."""
    changed = any(case.latest != before for case, before in cases.items())
    if not changed and not outcomes.is_awaited(assessment.day_id):
        return
    kept, effects = assessment.assembled_day(WORKINGS.name), []
    for case, before in cases.items():
        what, tickets = _what(case, before), _lowering(kept, case, before)
        if tickets and what in _VERBS:
            wording = f"outage {plural('ticket', len(tickets))} {', '.join(tickets)}"
            events.record(None, _VERBS[what], case, wording=wording, tickets=tickets, finding=case.latest_id)
        if case.latest.may_be_charged and case.stored_state in UNDECIDED:
            workings = citing.workings_of(kept, case.subject, case.latest.entry["lines"])
            if waiting := citing.undecided_tickets(workings):
                what, tickets = "undecided", waiting
        if what:
            about = case.latest.status_label
            if not tickets and untested(case, assessment):
                about = "Perhaps only for lack of data"
            effects.append(
                Effect(
                    case=case.pk, reference=case.reference, subject=case.subject, what=what, now=about, tickets=tickets
                )
            )
    outcomes.note(assessment.day_id, effects)


def explanation(case: Case) -> str:
    """The tickets that closed a finding, for as long as it stays closed."""
    if case.stored_state != State.FINDING or case.finding.may_be_charged:
        return ""
    event = events.history(case).filter(verb=EXPLAINED, data__finding=case.finding_id).last()
    # One of them may have been withdrawn since, while something else keeps the finding closed.
    standing = {row["ticket"] for row in outages.approved(case.day_id, case.subject)} if event else set()
    return str(event.data["wording"]) if event and standing.issuperset(event.data["tickets"]) else ""


def untested(case: Case, assessment: Assessment | None = None) -> list[str]:
    """A finding also goes when data that it rested on goes. These are the day's gaps that may then be the cause."""
    if case.latest.entry:
        return []
    gaps = gap_subjects.gaps_of(assessment or case.day.assessments.latest("revision"))
    return [gap for gap in gaps if may_concern(gap, case.subject)]


def _what(case: Case, before: Finding | None) -> What | None:
    now = case.latest
    if now == before:
        return None
    if case.stored_state != State.FINDING:
        return "stale" if case.is_stale and (case.stored_state in UNDECIDED or case.is_flagged) else None
    if now.may_be_charged:
        return "changed" if before and before.may_be_charged else "found"
    return "closed" if before and (before.may_be_charged or not now.entry) else None


def _lowering(kept: Day, case: Case, before: Finding | None) -> list[str]:
    """The tickets in those of the earlier lines whose reference quantity has fallen."""
    lines = before.entry.get("lines", []) if before and before != case.latest else []
    paired = zip(lines, citing.workings_of(kept, case.subject, lines), strict=True) if lines else ()
    return citing.tickets_in(
        working
        for line, working in paired
        if working and (working["quantity_kw"] or 0) < to_kilowatts(line["reference_mw"])
    )

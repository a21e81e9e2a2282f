"""The two days behind a notice: all that was assessed, and the part of it that is the recipient's."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from mpm_core.assessment.assessors import ASSESSORS, Assessor
from mpm_core.assessment.result import Finding, Result
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.rule_values import with_rule_values
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.amounts import to_cents


@dataclass(frozen=True)
class Subject:
    """Whom a notice is about."""

    kind: str  # an assessor's key
    name: str  # as its findings have it in that assessor's `subject_field`
    participant: str

    @property
    def assessor(self) -> Assessor[Any]:
        return ASSESSORS[self.kind]

    def finding(self, result: Result) -> Finding | None:
        subject_of = self.assessor.subject_of
        return next((finding for finding in result.findings(self.kind) if subject_of(finding) == self.name), None)

    def charge_cents(self, result: Result) -> int | None:
        """Zero where nothing failed; none where a price is missing."""
        if not (finding := self.finding(result)):
            return 0
        return None if finding.charge is None else to_cents(finding.charge)


def complete_copy(day: Day, rules: Mapping[str, Row], subject: Subject, decided_cents: int | None = None) -> Day:
    """Makes the auditor's copy, which recomputes the subject's charge by itself.

    `day` holds the simulated prices that were used, and `rules` is as its result's JSON has it.
    """
    for assessor in ASSESSORS.values():
        day = assessor.without_strays(day)
    if decided_cents is not None:
        assessor = subject.assessor
        decided = {assessor.subject_field: subject.name, "amount_cents": decided_cents}
        day = assessor.without_strays(day.with_rows(assessor.decided_amounts, [decided]))
    if len(day.table(layout.DEMAND)):  # a price that was missing must stay missing
        options = day.rows(layout.SIMULATOR) or [{}]
        day = day.with_rows(layout.SIMULATOR, [{**options[0], "fills_in": False}])
    return with_rule_values(day, rules)


def own_copy(complete: Day, result: Result, subject: Subject) -> Day:
    """Makes the participant's copy from a complete copy and that copy's result."""
    topics = (f"{subject.kind}.", "policy.", *subject.assessor.other_rules)
    rules = (row for row in complete.rows(layout.RULE_VALUES) if row["rule"].startswith(topics))
    own = Day(complete.dispatch_day, complete.settings).with_rows(layout.RULE_VALUES, rules)
    return subject.assessor.own_copy(
        own, complete, name=subject.name, participant=subject.participant, finding=subject.finding(result)
    )

"""The review of congestion credits in the table of assessors, with its gaps and what a participant's copy holds."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from mpm_core import credits
from mpm_core.assessment.assessors import Assessor
from mpm_core.assessment.gaps import MOST_PLACES, Gap, gap, place_of
from mpm_core.credits import FacilityReview, findings
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import credit_files as files
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.rulebook.rules import Rules
from mpm_core.words import first_few


@dataclass(frozen=True, kw_only=True)
class CreditFinding(FacilityReview):
    status: str  # amount_due, nothing_due or lacks_data
    charge: Decimal | None  # the adjustment, or any lower amount that was decided since


def gaps_in(reviews: Sequence[FacilityReview]) -> list[str]:
    gaps = []
    for lack, what in findings.LACKS.items():
        lacking = ((one, line) for one in reviews for line in one.lines if line.why == lack)
        gaps += gap(
            what, ((place_of(one.facility, f"constrained {line.constrained}"), line.hour) for one, line in lacking)
        )
    if new := [one.facility for one in reviews if not one.has_history]:
        what = "No row for an earlier day, so the history is not known"
        gaps.append(Gap(f"{what}: {first_few(new, MOST_PLACES)}.", new, what=what))
    return gaps


def _needs_a_case(review: FacilityReview) -> bool:
    """Without its history, only what the first screen excludes outside a watch zone is known to be clear."""
    outcomes = {line.outcome for line in review.lines}
    if not review.has_history:
        return bool(outcomes if review.watch_zone else outcomes - {findings.EXCLUDED})
    return bool(outcomes & {findings.ADJUSTED, findings.UNKNOWN})


class CreditAssessor(Assessor[CreditFinding]):
    key = files.CREDITS.key
    subject_field = "facility"
    decided_amounts = files.DECIDED_AMOUNTS
    own_tables = (files.FACILITIES, files.INTERVALS, files.FACILITY_OFFERS, files.REVIEW_PRICES, files.AGREED_AMOUNTS)

    def applies_to(self, day: Day) -> bool:
        return day.has(files.CREDITS)

    def assess(self, day: Day, rules: Rules) -> tuple[list[CreditFinding], list[str]]:
        if not credits.applies(rules):
            return [], [Gap(f"{credits.why_not_reviewed(rules)}.")]
        reviews = list(filter(_needs_a_case, credits.review(day, rules)))
        return [self._finding(day, review) for review in reviews], gaps_in(reviews)

    def _finding(self, day: Day, review: FacilityReview) -> CreditFinding:
        status = "lacks_data" if review.adjustment is None else "amount_due" if review.adjustment else "nothing_due"
        return CreditFinding(**vars(review), status=status, charge=self.capped(day, review.facility, review.adjustment))

    def is_any_tested(self, day: Day, rules: Rules) -> bool:
        return len(day.table(files.INTERVALS)) > 0

    def without_strays(self, day: Day) -> Day:
        known = distinct(day.table(files.FACILITIES)["facility"])
        return day.with_rows_of(day, (files.INTERVALS, *files.NAMING_FACILITIES), "facility", known)

    def own_copy(self, own: Day, complete: Day, *, name: str, participant: str, finding: CreditFinding | None) -> Day:
        """The competitors' MW are theirs, so the copy says only how the third screen came out."""
        own = super().own_copy(own, complete, name=name, participant=participant, finding=finding)
        for file in (files.FACTORS, files.BUSINESS_DAYS):
            own = own.with_rows(file, complete.rows(file))
        is_theirs = finding is not None and len(own.table(files.FACILITIES)) > 0
        screened = (
            {"facility": name, "hour": line.hour, "interval": at, "competitive": line.outcome == findings.COMPETITIVE}
            for line in (finding.lines if finding and is_theirs else ())
            if line.outcome in (findings.COMPETITIVE, findings.ADJUSTED)
            for at in line.intervals
        )
        return own.with_rows(files.ATTESTED_COMPETITION, screened)

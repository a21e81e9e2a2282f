"""A review of one facility's credits on one trade day, as a kind of case."""

from collections.abc import Iterator

from cases.kinds.base import Entry, FurtherLine, Kind, Part, only
from cases.models import Case
from cases.models.sizes import Size
from credits import FEATURE, settling, supply
from market import rules
from mpm_core import credits
from mpm_core.credits.findings import ADJUSTED, UNKNOWN
from mpm_core.credits.history import PER_HOUR
from mpm_core.dayfolder import Day, Problem
from mpm_core.dayfolder.tables.credit_files import CREDITS, FACILITIES
from mpm_core.rulebook.amounts import to_cents, to_kilowatts

_OF_ENTRY = (
    *("facility", "participant", "kind", "watch_zone", "uncontested", "persistent", "significant", "periods"),
    *("unbroken_intervals", "durations", "has_history", "credits", "calculated", "agreed_amount", "charge"),
)
_OF_LINE = (
    *("hour", "intervals", "constrained", "market_mw", "dispatch_mw", "market_price", "credit", "cause", "price"),
    *("outcome", "why", "limit", "references", "agreed", "steps", "amount"),
)


class CreditReview(Kind):
    key, label, prefix, subject_field = CREDITS.key, "Congestion credit", "CC", "facility"
    holders = FACILITIES
    workflow_key, feature = "credit_review", FEATURE
    finding_template = "credits/finding.html"
    subject_template = "credits/letters/subject.html"
    nothing_found = "On the day's present values, every constrained interval is stopped by a screen."
    status_of_nothing = "nothing_due"
    history_statement = "I have checked that the facility's earlier days are all loaded"
    fixed_codes = {settling.REVISION: settling.REVISION_CODE}

    def disclose(self, case: Case) -> Entry:
        entry = case.finding.entry
        return {**only(entry, *_OF_ENTRY), "lines": [only(line, *_OF_LINE) for line in entry["lines"]]}

    def cited(self, entry: Entry) -> tuple[str, ...]:
        return ("credits.screen.", "credits.history.", *(["credits.watch."] if entry["watch_zone"] else []))

    def size(self, entry: Entry) -> Size:
        lines = [line for line in entry.get("lines", ()) if line["outcome"] in (ADJUSTED, UNKNOWN)]
        kilowatts = [abs(to_kilowatts(line["dispatch_mw"]) - to_kilowatts(line["market_mw"])) for line in lines]
        each_interval = (size * len(line["intervals"]) for size, line in zip(kilowatts, lines, strict=True))
        hours = {line["hour"] for line in lines}
        return Size(max(kilowatts, default=0), sum(each_interval) // PER_HOUR, len(hours))

    def unfit(self, day: Day) -> Iterator[Problem]:
        if day.has(CREDITS) and not credits.applies(in_force := rules.rulebook().on(day.dispatch_day)):
            yield Problem("day.toml", f"dispatch_day {credits.why_not_reviewed(in_force)}")

    def with_registers(self, day: Day) -> Day:
        return supply.with_registers(day) if day.has(CREDITS) else day

    def with_casework(self, day: Day) -> Day:
        return supply.with_casework(day) if day.has(CREDITS) else day

    def chargeable_parts(self) -> list[Part]:
        return []

    def charged_parts(self, entry: Entry) -> dict[Part, int]:
        return {settling.REVISION: to_cents(entry["charge"])}

    def further_lines(self, case: Case) -> list[FurtherLine]:
        return settling.further_lines(case)


CREDIT_REVIEW = CreditReview()

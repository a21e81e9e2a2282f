"""What the day-ahead engine did in a finding's simulations, read from the day's record of them.

It is other participants' data. So it is no part of a finding, and is shown only to staff.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal

from mpm_core.assessment.gaps import Gap
from mpm_core.assessment.impact import price_impact
from mpm_core.assessment.intertie import PRICES
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_of, rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.run_files import (
    CONFIRMED,
    HELD_PRICES,
    SIMULATED_ADJUSTMENTS,
    SIMULATED_CHANGES,
    SIMULATED_RUNS,
    TURNED,
    UNFINISHED,
)
from mpm_core.engines.runs import adjustment_sentence
from mpm_core.rulebook.amounts import dollars, megawatts, to_cents
from mpm_core.rulebook.rules import Rules

UNCHECKED = "The check at a tenth of the solver's gap did not finish"
_RECHECKS = {
    None: "No failed hour depends on a changed commitment, so the runs needed no second check.",
    CONFIRMED: (
        "A verdict depends on a changed commitment, so both runs were repeated at a tenth of the solver's gap. "
        "Every verdict held."
    ),
    TURNED: (
        "A verdict depended on a changed commitment, and a verdict turned when both runs were repeated at a tenth of "
        "the solver's gap. The tighter runs stand, and these figures are theirs."
    ),
    UNFINISHED: (
        "A verdict depends on a changed commitment, and the check at a tenth of the solver's gap did not finish. So "
        "this simulation gives no prices. Raise work_limit under [simulator] in day.toml, or get prices from the "
        "operator's engine."
    ),
}


@dataclass(frozen=True)
class Solved:
    """What a run cost, and the share of that by which it may lie above the least cost."""

    cost: Decimal
    gap: Decimal

    @property
    def gap_percent(self) -> Decimal:
        """Rounds up, so that it is still a bound."""
        return (self.gap * 100).quantize(Decimal("0.001"), ROUND_CEILING)


@dataclass(frozen=True)
class CommitmentChange:
    """The hours in which a unit is on in only one of the two runs."""

    resource: str
    only_as_offered: list[int]
    only_in_reference: list[int]


@dataclass(frozen=True)
class ChangedHour:
    hour: int
    as_offered_mw: Decimal
    reference_mw: Decimal


@dataclass(frozen=True)
class ScheduleChange:
    """How one schedule differs in the reference run. Participant and direction are for interties."""

    resource: str
    participant: str | None
    direction: str | None
    product: str
    hours: list[ChangedHour]
    raised_mwh: Decimal
    lowered_mwh: Decimal

    @property
    def hour_numbers(self) -> list[int]:
        return [one.hour for one in self.hours]


@dataclass(frozen=True)
class HeldLine:
    """A line's impact test in one simulation, and the same with the as-offered commitments held."""

    hour: int
    product: str
    zone: str | None
    direction: str | None
    as_offered: Decimal
    reference: Decimal
    fails: bool
    held: Decimal
    fails_if_held: bool


@dataclass(frozen=True)
class EngineRecord:
    """One day-ahead simulation."""

    owner: str
    condition: str
    engine_version: str
    recheck: str | None
    as_offered: Solved | None  # the run that these figures are from, if the day has a record of it
    reference: Solved
    lines: list[HeldLine]
    commitments: list[CommitmentChange]
    schedules: list[ScheduleChange]  # those that moved the most come first
    adjustments: list[str]

    @property
    def recheck_sentence(self) -> str:
        return _RECHECKS[self.recheck]

    @property
    def is_intertie(self) -> bool:
        return self.condition == PRICES


def records_behind(day: Day, entry: Row, rules: Rules) -> list[EngineRecord]:
    """Gives the record of each simulation that the engine ran for a finding. `entry` is the finding as JSON."""
    owner = entry.get("control_entity") or entry["participant"]
    runs = {(row["owner"], row["condition"]): row for row in day.rows(SIMULATED_RUNS)}
    lines_under = defaultdict(list)
    for line in entry["lines"]:
        for condition in line.get("reference_by_condition", [PRICES]) if line["market"] == "DAM" else ():
            lines_under[condition].append(line)

    records = []
    for condition, lines in sorted(lines_under.items()):
        if not (run := runs.get((owner, condition))):
            continue
        changes = _rows_for(day, SIMULATED_CHANGES, run)
        held = _rows_for(day, HELD_PRICES, run)
        records.append(
            EngineRecord(
                owner=owner,
                condition=condition,
                engine_version=run["engine_version"],
                recheck=run["recheck"],
                as_offered=_as_offered(run, first=runs.get((None, None))),
                reference=_solved(run),
                lines=list(_held_lines(lines, held, entry.get("resource"), rules)),
                commitments=_commitments(changes),
                schedules=_schedules(changes),
                adjustments=_adjustments(day, run),
            )
        )
    return records


def unfinished_rechecks(day: Day) -> list[str]:
    """Gives a gap for the simulations that have no prices because they could not be checked."""
    owners = sorted({row["owner"] for row in day.rows(SIMULATED_RUNS) if row["recheck"] == UNFINISHED and row["owner"]})
    if not owners:
        return []
    held = rows_of(rows_with(day.table(layout.RESOURCES), "control_entity", owners))
    sentence = (
        f"{UNCHECKED}: the day-ahead simulations of {', '.join(owners)} give no prices until it does. "
        "Raise work_limit under [simulator] in day.toml."
    )
    return [Gap(sentence, [*owners, *(row["resource"] for row in held)], what=UNCHECKED)]


def _rows_for(day: Day, file: layout.Layout, run: Row) -> list[Row]:
    owned = rows_with(day.table(file), "owner", [run["owner"]])
    return rows_of(rows_with(owned, "condition", [run["condition"]]))


def _solved(run: Row) -> Solved:
    return Solved(cost=dollars(run["cost_cents"]), gap=Decimal(str(run["gap"])))


def _as_offered(run: Row, first: Row | None) -> Solved | None:
    if run["recheck"] != TURNED:
        return _solved(first) if first else None
    tighter = {"cost_cents": run.get("as_offered_cost_cents"), "gap": run.get("as_offered_gap")}
    return None if tighter["gap"] is None else _solved(tighter)


def _held_lines(lines: list[Row], held: list[Row], resource: str | None, rules: Rules) -> Iterator[HeldLine]:
    """Leaves out a line that has no prices, or has them from the operator's engine."""
    by_place = {(row["hour"], row["resource"], row["zone"], row["product"]): row for row in held}
    for line in lines:
        row = by_place.get((line["hour"], resource, line.get("zone"), line["product"]))
        if not row or line["engine"] != layout.BUILT_IN:
            continue
        reference = line.get("reference_by_condition", {}).get(row["condition"], line["reference"])
        yield HeldLine(
            hour=line["hour"],
            product=line["product"],
            zone=line.get("zone"),
            direction=line.get("direction"),
            as_offered=Decimal(line["as_offered"]),
            reference=Decimal(reference),
            fails=_fails(line, to_cents(reference), rules),
            held=dollars(row["held_cents"]),
            fails_if_held=_fails(line, row["held_cents"], rules),
        )


def _fails(line: Row, reference_cents: int, rules: Rules) -> bool:
    pair = {"as_offered_cents": to_cents(line["as_offered"]), "reference_cents": reference_cents}
    return price_impact("DAM", [pair], [0], rules[line["impact_rule"]]).periods[0].failed


def _commitments(changes: list[Row]) -> list[CommitmentChange]:
    by_unit: dict[str, CommitmentChange] = {}
    for row in sorted(changes, key=lambda row: (row["resource"], row["hour"])):
        if row["as_offered_on"] != row["reference_on"]:
            unit = by_unit.setdefault(row["resource"], CommitmentChange(row["resource"], [], []))
            hours = unit.only_as_offered if row["as_offered_on"] else unit.only_in_reference
            hours.append(row["hour"])
    return list(by_unit.values())


def _schedules(changes: list[Row]) -> list[ScheduleChange]:
    by_schedule = defaultdict(list)
    for row in sorted(changes, key=lambda row: row["hour"]):
        if row["as_offered_kw"] != row["reference_kw"]:
            by_schedule[row["resource"], row["participant"], row["direction"], row["product"]].append(row)
    found = []
    for (resource, participant, direction, product), rows in by_schedule.items():
        moves = [row["reference_kw"] - row["as_offered_kw"] for row in rows]
        found.append(
            ScheduleChange(
                resource=resource,
                participant=participant,
                direction=direction,
                product=product,
                hours=[
                    ChangedHour(row["hour"], megawatts(row["as_offered_kw"]), megawatts(row["reference_kw"]))
                    for row in rows
                ],
                raised_mwh=megawatts(sum(move for move in moves if move > 0)),
                lowered_mwh=megawatts(-sum(move for move in moves if move < 0)),
            )
        )
    return sorted(found, key=lambda one: (-one.raised_mwh - one.lowered_mwh, one.resource, one.product))


def _adjustments(day: Day, run: Row) -> list[str]:
    """Words what was adjusted in either run, and says so where it was in only one."""
    every = [row for row in day.rows(SIMULATED_ADJUSTMENTS) if row["market"] == "DAM"]
    as_offered = [adjustment_sentence(row) for row in every if not row["owner"]]
    reference = [adjustment_sentence(row) for row in _rows_for(day, SIMULATED_ADJUSTMENTS, run) if row in every]
    return [
        *(sentence if sentence in reference else f"As offered only: {sentence}" for sentence in as_offered),
        *(f"In the reference run only: {sentence}" for sentence in reference if sentence not in as_offered),
    ]

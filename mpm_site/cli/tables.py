"""An assessment as tables for a terminal."""

from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table

from mpm_core.assessment import Result
from mpm_core.assessment.assessors import ASSESSORS
from mpm_core.assessment.engine_record import EngineRecord, records_behind
from mpm_core.assessment.intertie.findings import IntertieFinding
from mpm_core.assessment.physical.findings import PhysicalFinding
from mpm_core.assessment.result import Finding, plain
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.rule_values import rulebook_of
from mpm_core.dayfolder.tables.run_files import SIMULATED_RUNS
from mpm_core.engines.labels import other_engines
from mpm_core.rulebook.amounts import format_dollars, format_number
from mpm_core.words import counted, first_few
from ui.labels import condition_label, constraint_label, hours_label, market_product_hour

WIDE_ENOUGH = 200  # a table that is squeezed to fit would cut its figures short
MOST_LISTED = 8  # of the units whose commitments or schedules changed


def print_result(result: Result, day: Day | None = None) -> None:
    """Given the `day` that was assessed, it also says what the day-ahead engine did for each finding."""
    console = Console(markup=False, highlight=False, emoji=False, width=WIDE_ENOUGH)
    console.print(f"Dispatch day {result.dispatch_day}", style="bold")
    for key, assessor in ASSESSORS.items():
        for finding in result.findings(key):
            if key in _WORKINGS:
                _WORKINGS[key](console, finding)
                if day and len(day.table(SIMULATED_RUNS)):
                    for record in records_behind(day, plain(finding), rulebook_of(day).on(day.dispatch_day)):
                        _print_record(console, record)
            else:
                _print_summary(console, key, assessor.subject_of(finding), finding)
    if not any(result.findings(key) for key in ASSESSORS):
        console.print(f"\n{_without_findings(result)}")
    if result.unscreened:
        console.print("\nThere is no conditions.csv, or it has no rows", style="bold")
        for sentence in result.unscreened:
            console.print(f"- {sentence}", soft_wrap=True)
    if result.gaps:
        console.print("\nGaps in the data", style="bold")
        for gap in result.gaps:
            console.print(f"- {gap}", soft_wrap=True)


def _without_findings(result: Result) -> str:
    if not result.gaps and not result.unscreened:
        return "Nothing failed a conduct test." if result.any_tested else "No offer met the conditions for a test."
    if result.any_tested:
        return "Nothing that could be tested failed a conduct test. The day is not clear."
    return "Nothing could be tested. The day is not clear."


def _print_summary(console: Console, key: str, subject: str, finding: Finding) -> None:
    console.print(f"\n{subject} ({finding.participant}, {key}): {finding.status.replace('_', ' ')}", style="bold")
    console.print(f"Charge {money(finding.charge)}")


def _print_physical(console: Console, finding: PhysicalFinding) -> None:
    status = finding.status.replace("_", " ")
    console.print(f"\n{finding.resource} ({finding.participant}, {finding.control_entity}): {status}", style="bold")
    rows = (
        (
            market_product_hour(vars(line)),
            condition_label(line.condition),
            *map(format_number, (line.reference_mw, line.offered_mw, line.shortfall_mw)),
            impact_label(line.impact),
            _amount(line.amount, line.chargeable),
        )
        for line in finding.lines
    )
    headers = ("Failed hour", "Condition", "Reference MW", "Offered MW", "Short MW", "Impact", "Amount")
    console.print(table_of(headers, rows, text_columns=2))
    for market, limit in {line.market: line.energy_limit for line in finding.lines if line.energy_limit}.items():
        daily, offered, left = map(format_number, (limit.daily_mwh, limit.offered_mwh, limit.left_mwh))
        cut = f"{market} energy shortfalls are cut to the {left} MWh left: {daily} MWh a day, less {offered} offered."
        console.print(cut, soft_wrap=True)
    _print_charge(console, f"Base charge {money(finding.base_charge)} x multiplier {finding.multiplier}", finding)
    for fact in finding.attested:
        console.print(f"Attested: {fact}", soft_wrap=True)


def _print_intertie(console: Console, finding: IntertieFinding) -> None:
    console.print(f"\n{finding.participant} (interties): {finding.status.replace('_', ' ')}", style="bold")
    lines = [
        (
            market_product_hour(vars(line)),
            line.resource,
            line.level.basis.replace("_", " "),
            *map(money, (line.reference_level, line.limit)),
            format_number(line.failed_mw),
            impact_label(line.impact),
            _amount(line.amount, line.chargeable),
        )
        for line in finding.lines
    ]
    if lines:
        names = ("Failed hour", "Resource", "Level from")
        console.print(table_of((*names, "Level", "Fails above", "Failed MW", "Impact", "Amount"), lines, len(names)))
    payments = [
        (
            market_product_hour(vars(payment)),
            payment.resource,
            *map(money, (payment.actual, payment.reference)),
            impact_label(payment.impact),
            _amount(payment.amount, payment.chargeable),
        )
        for payment in finding.make_whole
    ]
    if payments:
        headers = ("Payment", "Resource", "Actual", "At reference levels", "Impact", "Amount")
        console.print(table_of(headers, payments, text_columns=2))
    parts = f"Price charge {money(finding.price_charge)} + make-whole charge {money(finding.make_whole_charge)}"
    _print_charge(console, parts, finding)


# By assessor. The findings of any other are printed as a summary.
_WORKINGS: dict[str, Callable[[Console, Any], None]] = {"physical": _print_physical, "intertie": _print_intertie}


def _print_charge(console: Console, working: str, finding: PhysicalFinding | IntertieFinding) -> None:
    bound = "amount decided," if finding.charge == finding.decided_amount else "estimate of"
    capped = f", capped at the {bound} {money(finding.charge)}" if finding.charge_before_cap else ""
    console.print(f"{working} = {money(finding.charge_before_cap or finding.charge)}{capped}")
    if finding.charge is None and finding.ceiling is not None:
        console.print(f"The charge is at most {money(finding.ceiling)}")
    for label in other_engines(line.engine for line in finding.lines):
        console.print(f"Note: This rests on prices from the {label} simulator.")
    if far := len(finding.simulation_gaps):
        console.print(f"Note: The as-offered simulation is far from the LMP in {far} of the charged hours.")
    if violated := sorted(
        {f"{one.name} ({constraint_label(one.kind)})" for one in finding.constraints if one.violation_mw}
    ):
        console.print(f"Note: Violated in a simulation: {', '.join(violated)}.", soft_wrap=True)
    for warning in finding.warnings:
        console.print(f"Note: {warning}", soft_wrap=True)


def _print_record(console: Console, record: EngineRecord) -> None:
    under = "" if record.is_intertie else f", {condition_label(record.condition)}"
    gap = format_number(record.reference.gap_percent)
    console.print(f"Day-ahead engine{under}: the reference run is within {gap}% of the least cost.")
    notes = [record.recheck_sentence]
    for unit in record.commitments[:MOST_LISTED]:
        if unit.only_as_offered:
            notes.append(f"{unit.resource} is on in {hours_label(unit.only_as_offered)} only as offered.")
        if unit.only_in_reference:
            notes.append(f"{unit.resource} is on in {hours_label(unit.only_in_reference)} only in the reference run.")
    if len(record.commitments) > MOST_LISTED:
        notes.append(f"In all, the commitments of {counted(len(record.commitments), 'unit')} changed.")
    if moved := list(dict.fromkeys(schedule.resource for schedule in record.schedules)):
        notes.append(f"Schedules changed, the largest first: {first_few(moved, MOST_LISTED)}.")
    for note in (*notes, *record.adjustments):
        console.print(f"- {note}", soft_wrap=True)
    if record.commitments and record.lines:
        rows = (
            (
                ", ".join(filter(None, [market_product_hour({"market": "DAM", **vars(line)}), line.zone])),
                *map(money, (line.as_offered, line.reference, line.held)),
                "fail" if line.fails_if_held else "pass",
            )
            for line in record.lines
        )
        headers = ("Failed hour", "As offered", "Reference", "Commitments held", "Impact if held")
        console.print(table_of(headers, rows, text_columns=1))


def table_of(headers: Sequence[str], rows: Iterable[Sequence[str]], text_columns: int) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for at, header in enumerate(headers):
        table.add_column(header, justify="left" if at < text_columns else "right", overflow="fold")
    for row in rows:
        table.add_row(*row)
    return table


def impact_label(impact: str) -> str:
    return "not run" if impact == "unknown" else impact


def _amount(amount: Decimal | None, chargeable: bool) -> str:
    return money(amount) if chargeable else "not in first notice"


def money(amount: Decimal | None) -> str:
    return "unknown" if amount is None else format_dollars(amount)

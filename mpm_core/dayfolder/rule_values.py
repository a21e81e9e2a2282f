"""`rule_values.csv`: the values that a day was assessed under, which outlast any change to the rulebook."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal

from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import rows_of
from mpm_core.dayfolder.tables.day import Day, Row
from mpm_core.dayfolder.tables.problems import Problem, quoted, suggestion
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.rulebook.rules import PERIOD_UNITS, Rule, Rulebook, standard_rulebook

LONGEST_PERIOD = 1000
LARGEST_PERCENT = 10_000
LARGEST_FACTOR = 1000  # a charge is a product of several, and must keep every digit
_AMOUNT_UNITS = ("$", "%")  # a margin may be stated in either


def rulebook_of(day: Day) -> Rulebook:
    """The standard rulebook, with the day's own values in place of all that it has for those rules."""
    own = {row["rule"]: _rule(row) for row in day.rows(layout.RULE_VALUES)}
    return Rulebook((*(rule for rule in standard_rulebook().entries if rule.key not in own), *own.values()))


def with_rule_values(day: Day, rules: Mapping[str, Row]) -> Day:
    """`rules` is as a result's JSON has it."""
    rows = (
        {
            **rule,
            "rule": key,
            "starts": date.fromisoformat(rule["starts"]),
            **{name: " ".join(rule[name].split()) for name in ("title", "citation")},
        }
        for key, rule in sorted(rules.items())
    )
    return day.with_rows(layout.RULE_VALUES, rows)


def check(sheet: Sheet, dispatch_day: date | None) -> None:
    standard = {rule.key: rule for rule in standard_rulebook().entries}
    for number, row in zip(sheet.rows.tolist(), rows_of(sheet.table), strict=True):
        faults = _faults(_rule(row), standard, dispatch_day)
        sheet.problems += [Problem(sheet.file, message, number, column) for column, message in faults]


def _faults(rule: Rule, standard: Mapping[str, Rule], dispatch_day: date | None) -> Iterator[tuple[str, str]]:
    if rule.key not in standard:
        yield "rule", f"{quoted(rule.key)} is not a rule{suggestion(rule.key, standard)}"
        return
    usual = standard[rule.key].unit
    if rule.unit not in (units := next((ones for ones in (PERIOD_UNITS, _AMOUNT_UNITS) if usual in ones), (usual,))):
        yield "unit", f"{quoted(rule.unit)} is not a unit of {rule.key}; use {' or '.join(units)}"
    elif rule.unit in PERIOD_UNITS and rule.value not in range(1, LONGEST_PERIOD + 1):
        yield "value", f"{rule.value} is not a whole number from 1 to {LONGEST_PERIOD}"
    elif rule.unit == "times" and rule.value > LARGEST_FACTOR:
        yield "value", f"{rule.value} is above {LARGEST_FACTOR}"
    if rule.percent and rule.percent > LARGEST_PERCENT:
        yield "percent", f"{rule.percent} is above {LARGEST_PERCENT}"
    if dispatch_day and rule.starts > dispatch_day:
        yield "starts", f"{rule.starts} is after the dispatch day, {dispatch_day}"


def _rule(row: Row) -> Rule:
    percent = None if row["percent"] is None else Decimal(row["percent"])
    return Rule(row["rule"], row["title"], row["starts"], Decimal(row["value"]), row["unit"], row["citation"], percent)

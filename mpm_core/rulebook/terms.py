"""What a new value of a rule may be, and which date selects it."""

import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from itertools import pairwise

from mpm_core.rulebook.amounts import format_number
from mpm_core.rulebook.calendar import BusinessCalendar
from mpm_core.rulebook.rules import YES_OR_NO, Rule, Rules, standard_text

# By unit: the least, the most and the decimal places, unless the rule's `accepts` says otherwise.
_USUAL = {
    "$": (0, 999_999, 2),
    "MW": (0, 99_999, 3),
    "%": (0, 100, 2),
    "times": (0, 99, 3),
    "days": (1, 1000, 0),
    "hours": (1, 8760, 0),
    "minutes": (0, 1440, 0),
    "o'clock": (0, 23, 0),
    "participants": (1, 99, 0),
    "business days": (1, 1000, 0),
    "calendar days": (1, 1000, 0),
    "months": (1, 120, 0),
    YES_OR_NO: (0, 1, 0),
}
_PERCENT = (0, 1000, 2)
REMINDERS = ("reminder.first", "reminder.second", "reminder.escalation", "reminder.last")


@dataclass(frozen=True)
class Terms:
    units: tuple[str, ...]
    percent: bool = False  # it may be "the lesser of a percentage and" its value
    least: Decimal | int | None = None
    most: Decimal | int | None = None
    decimals: int | None = None

    def faults(self, value: Decimal, unit: str, percent: Decimal | None) -> Iterator[tuple[str, str]]:
        """Each with the part that is at fault."""
        if unit not in self.units:
            yield "unit", f"Use {' or '.join(self.units)}."
            return
        own = zip((self.least, self.most, self.decimals), _USUAL[unit], strict=True)
        if fault := _outside(value, *(usual if given is None else given for given, usual in own)):
            yield "value", fault
        if percent is not None and (fault := _outside(percent, *_PERCENT) if self.percent else "This rule takes none."):
            yield "percent", fault


def _outside(value: Decimal, least: Decimal | int, most: Decimal | int, decimals: Decimal | int) -> str | None:
    if value.is_finite() and least <= value <= most and value == round(value, int(decimals)):
        return None
    span = f"from {format_number(Decimal(least))} to {format_number(Decimal(most))}"
    return f"Give a number {span}, with at most {decimals} decimals." if decimals else f"Give a whole number {span}."


@cache
def terms() -> dict[str, Terms]:
    """Of every rule, in the rulebook's order."""
    found = {}
    for key, rule in tomllib.loads(standard_text(), parse_float=Decimal).items():
        accepts = rule.get("accepts", {})
        found[key] = Terms(tuple(accepts.pop("units", [rule["values"][-1]["unit"]])), **accepts)
    return found


def conflicts(rules: Rules) -> Iterator[str]:
    """Where values that are each sensible make no sense together."""

    def reach(key: str) -> int:
        return (rules.day - BusinessCalendar().before(rules.day, rules[key])).days

    def named(rule: Rule) -> str:
        return f"“{rule.label}” ({rule.wording})"

    for service in ("energy", "reserve"):
        floor, cap = rules[f"simulator.{service}_floor"], rules[f"simulator.{service}_cap"]
        if floor.value >= cap.value:
            yield f"{named(floor)} must be below {named(cap)}."
    if rules["intertie.level.days"].value > reach("intertie.level.window"):
        yield f"{named(rules['intertie.level.days'])} must fit within {named(rules['intertie.level.window'])}."
    for earlier, later in pairwise(REMINDERS):
        if reach(earlier) < reach(later):
            yield f"{named(rules[earlier])} must not be shorter than {named(rules[later])}."


@dataclass(frozen=True)
class Topic:
    slug: str
    title: str
    prefixes: tuple[str, ...]
    applies: str = "A dispatch day keeps the values in force on it."
    feature: str = ""  # the optional procedure that it belongs to


_OWN_DAY = "Each is taken as it stood on the day that it is counted from."
_TODAY = "These apply from their start date, to every case."
TOPICS = (
    Topic("limits", "Deadlines", ("limit.", "policy.receipt", "policy.dismissal", "policy.disagreement")),
    Topic("physical", "Physical withholding", ("physical.", "reading.")),
    Topic("quantities", "Reference values", ("limit.capability", "limit.review", "limit.undocumented"), _OWN_DAY),
    Topic("levels", "Fuel requests and non-financial levels", ("fuel_request.", "non_financial.")),
    Topic("intertie", "Intertie economic withholding", ("intertie.",)),
    Topic("economic", "Ex-ante mitigation and make-whole payments", ("economic.",)),
    Topic("credits", "Review of congestion credits", ("credits.",), feature="credits"),
    Topic("designations", "Designations", ("designation.",), _OWN_DAY),
    Topic("simulator", "Simulation", ("simulator.", "policy.simulation_gap")),
    Topic("approvals", "Second approver", ("approval.",), _TODAY),
    Topic("reminders", "Reminders", ("reminder.", "policy.unopened_notice"), _TODAY),
)


def topic_of(key: str) -> Topic:
    """The one with the longest prefix that fits."""
    fits = [(prefix, topic) for topic in TOPICS for prefix in topic.prefixes if key.startswith(prefix)]
    return max(fits, key=lambda fit: len(fit[0]))[1]


def is_assessed(key: str) -> bool:
    """Whether assembling or assessing a day may read it."""
    tests = ("physical.", "reading.", "intertie.", "economic.", "credits.")
    return key.startswith((*tests, "simulator.", "policy.simulation_gap", "designation.global."))

"""The rulebook: every threshold and limit, with the day that it starts and its citation."""

import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path

from mpm_core.rulebook.amounts import format_dollars, format_number

PERIOD_UNITS = ("business days", "calendar days", "months")
YES_OR_NO = "yes or no"  # 1 or 0
UNITS = ("$", "MW", "%", "times", "days", "hours", "minutes", "o'clock", "participants", *PERIOD_UNITS, YES_OR_NO)


class RuleError(ValueError):
    """A rule is malformed, or has no value on the day asked for."""


def worded(value: Decimal, unit: str) -> str:
    number = format_number(value)
    special = {
        "$": format_dollars(value).removesuffix(".00"),
        "%": f"{number}%",
        "o'clock": f"{number}:00",
        "times": f"{number} times",
        YES_OR_NO: "yes" if value else "no",
    }
    return special.get(unit, f"{number} {unit.removesuffix('s') if value == 1 else unit}")


@dataclass(frozen=True)
class Rule:
    key: str
    title: str
    starts: date
    value: Decimal
    unit: str
    citation: str
    percent: Decimal | None = None  # makes the rule "the lesser of this share of something and `value`"

    def __post_init__(self) -> None:
        if not self.citation.strip():
            raise RuleError(f"The value of {self.key} from {self.starts} has no citation.")
        if self.unit not in UNITS:
            raise RuleError(f"The value of {self.key} from {self.starts} has the unknown unit {self.unit!r}.")

    def allowance(self, base: Decimal) -> Decimal:
        """How far something may stray from `base` before it fails."""
        if self.unit == "%":
            return abs(base) * self.value / 100
        return self.value if self.percent is None else min(abs(base) * self.percent / 100, self.value)

    @property
    def label(self) -> str:
        return rule_label(self.title)

    @property
    def wording(self) -> str:
        amount = worded(self.value, self.unit)
        return amount if self.percent is None else f"the lesser of {format_number(self.percent)}% and {amount}"


class Rules:
    """The values in force on one day. It remembers which were read, so that a result can cite them."""

    def __init__(self, day: date, in_force: Mapping[str, Rule]) -> None:
        self.day = day
        self.used: dict[str, Rule] = {}
        self._in_force = in_force

    def __getitem__(self, key: str) -> Rule:
        if key not in self._in_force:
            raise RuleError(f"The rulebook has no value of {key} for {self.day}.")
        return self.used.setdefault(key, self._in_force[key])

    def all(self) -> list[Rule]:
        return list(self._in_force.values())


@dataclass(frozen=True)
class Rulebook:
    entries: tuple[Rule, ...]

    @classmethod
    def parse(cls, text: str) -> "Rulebook":
        return cls(
            tuple(
                Rule(
                    key=key,
                    title=rule["title"],
                    starts=entry["from"],
                    value=Decimal(entry["value"]),
                    unit=entry["unit"],
                    citation=entry.get("citation", ""),
                    percent=Decimal(entry["percent"]) if "percent" in entry else None,
                )
                for key, rule in tomllib.loads(text, parse_float=Decimal).items()
                for entry in rule["values"]
            )
        )

    def amended(self, entries: Iterable[Rule]) -> "Rulebook":
        """Of two values with one start, the later entry holds."""
        return Rulebook((*self.entries, *entries))

    def until(self, rule: Rule) -> date | None:
        """The day from which a later value takes its place."""
        return min(
            (one.starts for one in self.entries if one.key == rule.key and one.starts > rule.starts), default=None
        )

    @property
    def starts(self) -> date:
        return min(rule.starts for rule in self.entries)

    def on(self, day: date) -> Rules:
        started = sorted((rule for rule in self.entries if rule.starts <= day), key=lambda rule: rule.starts)
        if not started:
            raise RuleError(f"No rules were in force on {day}: the rulebook starts on {self.starts}.")
        return Rules(day, {rule.key: rule for rule in started})


def standard_text() -> str:
    return Path(__file__).with_name("rules.toml").read_text(encoding="utf-8")


def rule_label(title: str) -> str:
    """What pages and notices call the rule that has this title in results and bundles."""
    return _labels().get(title, title)


@cache
def _labels() -> dict[str, str]:
    return {rule["title"]: rule["label"] for rule in tomllib.loads(standard_text()).values() if "label" in rule}


@cache
def standard_rulebook() -> Rulebook:
    return Rulebook.parse(standard_text())

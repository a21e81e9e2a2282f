"""Reads back the rule values and settings that a notice states."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from mpm_core.rulebook.rules import Rule, Rules
from mpm_core.rulebook.settings import Settings


def rules_of(dispatch_day: date, cited: Mapping[str, Mapping[str, Any]]) -> Rules:
    """`cited` is as a result's JSON has it."""
    rules = {
        key: Rule(
            key=key,
            title=rule["title"],
            starts=date.fromisoformat(rule["starts"]),
            value=Decimal(rule["value"]),
            unit=rule["unit"],
            citation=rule["citation"],
            percent=None if rule["percent"] is None else Decimal(rule["percent"]),
        )
        for key, rule in cited.items()
    }
    return Rules(dispatch_day, rules)


def settings_of(stated: Mapping[str, Any]) -> Settings:
    values: dict[str, Any] = {name: Decimal(one) if isinstance(one, str) else one for name, one in stated.items()}
    return Settings(**values)

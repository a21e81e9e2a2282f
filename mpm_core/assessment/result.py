"""The result of an assessment. Its JSON is a public interface: add keys, never change them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, is_dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from mpm_core import __version__
from mpm_core.assessment.intertie.findings import IntertieFinding
from mpm_core.assessment.physical.findings import PhysicalFinding
from mpm_core.rulebook.rules import Rule
from mpm_core.rulebook.settings import Settings


@dataclass(frozen=True)
class Result:
    dispatch_day: date
    physical: Sequence[PhysicalFinding]
    intertie: Sequence[IntertieFinding]
    gaps: Sequence[str]
    settings: Settings
    rules: Mapping[str, Rule]
    version: str = __version__
    any_tested: bool = True  # whether anything was put to a conduct test
    unscreened: Sequence[str] = ()  # what is in doubt because the day's conditions are not known

    def as_json(self) -> dict[str, Any]:
        document = plain(self)
        for key, rule in self.rules.items():
            document["rules"][key]["wording"] = rule.wording
        return document


def plain(value: Any) -> Any:
    """Dataclasses as JSON data, with numbers as decimal strings."""
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, date):
        return value.isoformat()
    if is_dataclass(value):
        return {field.name: plain(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    return [plain(item) for item in value]

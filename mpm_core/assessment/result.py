"""The result of an assessment. Its JSON is a public interface: add keys, never change them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields, is_dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Any, ClassVar, Protocol

from mpm_core import __version__
from mpm_core.assessment.intertie.findings import IntertieFinding
from mpm_core.assessment.physical.findings import PhysicalFinding
from mpm_core.rulebook.rules import Rule
from mpm_core.rulebook.settings import Settings


class Finding(Protocol):
    """What every assessor's finding has, besides the field that names its subject. It is a dataclass."""

    @property
    def participant(self) -> str: ...

    @property
    def status(self) -> str: ...

    @property
    def charge(self) -> Decimal | None:
        """None where it cannot be worked out."""


@dataclass(frozen=True)
class Result:
    FINDING_FIELDS: ClassVar = ("physical", "intertie")  # released as fields; later assessors' are in `others`

    dispatch_day: date
    physical: Sequence[PhysicalFinding]
    intertie: Sequence[IntertieFinding]
    gaps: Sequence[str]
    settings: Settings
    rules: Mapping[str, Rule]
    version: str = __version__
    any_tested: bool = True  # whether anything was put to a conduct test
    unscreened: Sequence[str] = ()  # what is in doubt because the day's conditions are not known
    others: Mapping[str, Sequence[Finding]] = field(default_factory=dict, kw_only=True)

    def findings(self, key: str) -> Sequence[Finding]:
        """Returns one assessor's findings."""
        return getattr(self, key) if key in self.FINDING_FIELDS else self.others.get(key, ())

    def with_findings(self, key: str, findings: Sequence[Finding]) -> "Result":
        """Returns this result with one assessor's findings replaced."""
        changed: dict[str, Any] = {key: findings}
        if key in self.FINDING_FIELDS:
            return replace(self, **changed)
        return replace(self, others={**self.others, **changed})

    def as_json(self) -> dict[str, Any]:
        """Returns plain data, with each assessor's findings under its key."""
        document = plain(self)
        document.update(document.pop("others"))
        for key, rule in self.rules.items():
            document["rules"][key]["wording"] = rule.wording
        return document


def plain(value: Any) -> Any:
    """Dataclasses as JSON data, with numbers as decimal strings."""
    if isinstance(value, Decimal):
        return text if "E" not in (text := str(value)) else f"{value:f}"  # the same, but `str` is much quicker
    if value is None or isinstance(value, (str, int)):
        return value
    if (names := _field_names(value.__class__)) is not None:
        document = {name: plain(getattr(value, name)) for name in names}
        for name in getattr(value, "LEFT_OUT_IF_NONE", ()):
            if document[name] is None:
                del document[name]
        return document
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    return [plain(item) for item in value]


@cache
def _field_names(kind: type) -> list[str] | None:
    return [part.name for part in fields(kind)] if is_dataclass(kind) else None

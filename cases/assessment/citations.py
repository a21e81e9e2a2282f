"""The rule values that a finding rests on, which its notices cite."""

from collections.abc import Iterator, Mapping
from typing import Any

from cases.kinds.base import Entry, Kind
from cases.kinds.compared_keys import SETTINGS, declared
from cases.models import Case
from mpm_core.hashing import fingerprint


def cited_rules(kind: Kind, entry: Entry, used: Mapping[str, Any]) -> dict[str, Any]:
    """`used` is an assessment's `rules`."""
    keys = set(_rule_keys(entry)) | {key for key in used if key.startswith(kind.cited(entry))}
    return {key: used[key] for key in sorted(keys)}


def basis(kind: Kind, entry: Entry, used: Mapping[str, Any], settings: Mapping[str, Any]) -> list[Any]:
    """With another basis the same figures are another finding, or a notice would cite values that no longer hold."""
    if not entry:
        return []
    cited = {key: [rule["wording"], rule["citation"]] for key, rule in cited_rules(kind, entry, used).items()}
    return [cited, declared(settings, SETTINGS) if kind.has_readings else None]


def fingerprint_of(kind: Kind, entry: Entry, used: Mapping[str, Any], settings: Mapping[str, Any]) -> str:
    """The hash by which two findings of a case are the same. It is stored, so what it covers must stay as it is."""
    entry = declared(entry, kind.compared_keys)
    # A first notice bars the lines that passed. While they still pass that changes nothing, so it is left out.
    items = {
        name: [{**item, "chargeable": None} if item["impact"] == "pass" else item for item in entry.get(name, ())]
        for name in kind.noticed
    }
    return fingerprint([{**entry, **items}, basis(kind, entry, used, settings)])


def changed_values(case: Case) -> list[tuple[Any, Any]]:
    """The values that its finding cites, each beside the other one that the day's latest assessment used."""
    if not case.is_stale or not case.finding.entry:
        return []
    cited, now = cited_rules(case.kind, case.finding.entry, case.finding.assessment.rules), case.latest.assessment.rules
    return [(rule, now[key]) for key, rule in cited.items() if now.get(key, rule) != rule]


def _rule_keys(value: Any) -> Iterator[str]:
    if isinstance(value, dict):
        for key, item in value.items():
            yield from [item] if key.endswith("rule") and item else _rule_keys(item)
    elif isinstance(value, list):
        for item in value:
            yield from _rule_keys(item)

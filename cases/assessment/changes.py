"""What differs between two findings of one case, line by line."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from cases.kinds import Kind
from cases.kinds.base import Entry
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.amounts import ZERO_DOLLARS
from ui.formatting import money

_IMPACTS = {"fail": "fails", "pass": "passes", "unknown": "not run"}
_HOLDERS = {"participant": "Held by", "control_entity": "Market control entity"}
_PRICES = {"as_offered": "Simulated as-offered LMP", "reference": "Simulated reference LMP", "settled": "LMP"}


def between(kind: Kind, before: Entry, after: Entry, *, only_noticed: bool = False) -> dict[str, Any]:
    """With `only_noticed`, nothing is said of lines that the participant was never shown."""
    old, new = (_by_name(kind, entry) for entry in (kind.only_charged(before) if only_noticed else before, after))
    rows = []
    for name in [*old, *(() if only_noticed else (name for name in new if name not in old))]:
        (was, figures_before), (now, figures_after) = (side.get(name, ({}, {})) for side in (old, new))
        if not now:
            why = ["No longer fails the conduct test"]
        elif not was:
            why = ["Now fails the conduct test" + ("" if now["chargeable"] else ", but was not in the first notice")]
        else:
            why = list(_differences(figures_before, figures_after))
        if why or _amount(was) != _amount(now):
            rows.append({"name": name, "before": _amount(was), "after": _amount(now), "why": why})
    totals = [entry.get("charge", "0.00") for entry in (before, after)]
    multipliers = [entry.get("multiplier") for entry in (before, after)]
    steps = list(_steps(kind, before, after))
    return {
        "rows": rows,
        "before": totals[0],
        "after": totals[1],
        "difference": None if None in totals else f"{Decimal(totals[1]) - Decimal(totals[0]):f}",
        "multipliers": multipliers if all(multipliers) and multipliers[0] != multipliers[1] else None,
        "steps": steps,
        "rest": _rest([*rows, *steps], *totals),
        "facts": [] if only_noticed else list(_facts(before, after)),
    }


def _steps(kind: Kind, before: Entry, after: Entry) -> Iterator[Row]:
    """What lies between the lines and the charge, so that a reader can add the table up."""
    if not kind.noticed or None in (before.get("charge", "0"), after.get("charge", "0")):
        return
    was, now = (_Sums.of(kind, entry) for entry in (before, after))
    if was.lower_market != now.lower_market:
        why = "An hour is charged only in the market where it comes to more"
        yield {"name": "The lower market", "why": why, "before": was.lower_market, "after": now.lower_market}
    if max(before.get("multiplier", 1), after.get("multiplier", 1)) > 1 and was.multiplied != now.multiplied:
        why = "What the persistence multiplier adds"
        yield {"name": "Persistence", "why": why, "before": was.multiplied, "after": now.multiplied}
    if was.capped != now.capped:
        why = "A charge never exceeds the first notice's estimate"
        yield {"name": "The cap", "is_cap": True, "why": why, "before": was.capped, "after": now.capped}


def _rest(listed: list[Row], before: str | None, after: str | None) -> Row | None:
    """The part of each charge that the table does not list, so that both of its columns add up."""
    if not listed or before is None or after is None:
        return None
    rest = {
        side: Decimal(charge) - sum(Decimal(row[side] or 0) for row in listed)
        for side, charge in (("before", before), ("after", after))
    }
    return {side: f"{amount:f}" for side, amount in rest.items()} if any(rest.values()) else None


class _Sums(NamedTuple):
    """What each step adds to a finding's lines, in dollars."""

    lower_market: str
    multiplied: str
    capped: str

    @classmethod
    def of(cls, kind: Kind, entry: Entry) -> "_Sums":
        lines = sum((Decimal(_amount(item) or 0) for item in kind.items(entry)), ZERO_DOLLARS)
        charge = Decimal(entry.get("charge", ZERO_DOLLARS))
        uncapped = Decimal(entry.get("charge_before_cap") or charge)
        base = Decimal(entry.get("base_charge") or uncapped)
        return cls(f"{base - lines:f}", f"{uncapped - base:f}", f"{charge - uncapped:f}")


def _facts(before: Entry, after: Entry) -> Iterator[str]:
    for key, label in _HOLDERS.items():
        if before.get(key) and after.get(key) and before[key] != after[key]:
            yield f"{label}: from {before[key]} to {after[key]}"


def _amount(item: Row) -> str | None:
    return item["amount"] if item and item["chargeable"] else "0.00"


def _by_name(kind: Kind, entry: Entry) -> dict[str, tuple[Row, dict[str, Any]]]:
    named = {}
    for item in kind.items(entry):
        name, figures = kind.compared(item)
        periods = item.get("periods", ())
        prices = {label: [period[key] for period in periods] for key, label in _PRICES.items()} if periods else {}
        named[name] = (item, {**figures, **prices, "Impact test": _IMPACTS[item["impact"]]})
    return named


def _differences(before: dict[str, Any], after: dict[str, Any]) -> Iterator[str]:
    for label in before:
        was, now = before[label], after.get(label, before[label])
        if was == now:
            continue
        if isinstance(was, str):
            yield f"{label}: from {was} to {now}"
        elif len(was) == 1:
            yield f"{label}: from {money(was[0])} to {money(now[0])}"
        else:
            yield f"{label}: changed in {sum(a != b for a, b in zip(was, now, strict=True))} of {len(was)} intervals"

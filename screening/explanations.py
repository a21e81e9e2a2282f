"""Explains an assessed day, and lays the answer out for a page."""

from collections import defaultdict
from dataclasses import dataclass

from market.names import aliases
from mpm_core.assessment.tracing import explaining
from mpm_core.assessment.tracing.explaining import Explanation
from mpm_core.assessment.tracing.steps import Trail
from mpm_core.assessment.tracing.trace import Trace
from mpm_core.dayfolder.tables.layout import HOURS
from ui.labels import market_product


def explain(trace: Trace, resource: str, hour: int | None = None, market: str = "", product: str = "") -> Explanation:
    """Explains a name. A trader that has been renamed answers to any of its names."""
    names, current = explaining.names_in(trace.day), aliases.current_names()
    if resource not in names:
        wanted = current.get(resource, resource)
        resource = next((name for name in names if current.get(name, name) == wanted), resource)
    return explaining.explain(trace, resource, hour, market or None, product or None)


@dataclass(frozen=True)
class Strip:
    """One series of offers or payments through the day."""

    label: str
    hours: list[Trail | None]


def label_of(trail: Trail) -> str:
    whose = f", {trail.participant} on {trail.resource}" if trail.kind == "intertie" else ""
    return market_product(vars(trail)) + whose


def strips(whole_day: Explanation) -> list[Strip]:
    by_label: dict[str, dict[int, Trail]] = defaultdict(dict)
    for trail in whole_day.trails:
        by_label[label_of(trail)][trail.hour] = trail
    return [Strip(label, [trails.get(hour) for hour in HOURS]) for label, trails in by_label.items()]

"""How non-financial levels are worded on pages."""

from decimal import Decimal

from django import template

from mpm_core.levels.non_financial import PARAMETERS, Parameter
from referencequantities.models import Version

register = template.Library()


@register.simple_tag
def parameters() -> list[tuple[str, Parameter]]:
    return list(PARAMETERS.items())


@register.filter
def in_unit(value: Decimal, about: Parameter) -> str:
    return about.worded(value)


@register.filter
def phrases(version: Version) -> list[str]:
    """One for each parameter and thermal state, such as "Minimum load: 90 MW in summer, 100 MW in winter"."""
    values: dict[str, list[str]] = {}
    for row in version.rows:
        about = PARAMETERS[row["parameter"]]
        name = ", ".join(filter(None, (about.label, row.get("thermal_state"))))
        season = f" in {row['season']}" if "season" in row else ""
        values.setdefault(name, []).append(about.worded(Decimal(row["value"])) + season)
    return [f"{name}: {', '.join(some)}" for name, some in values.items()]

"""What may be said against new non-financial levels, or new operating data, before they are registered."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache

from market import rules
from mpm_core.dayfolder.tables.day import Row
from mpm_core.levels.non_financial import PARAMETERS, rejections
from network.registers import UNITS
from records import clock
from referencelevels.nonfinancial.daily import in_season, operating_data
from referencequantities import holdings, versions
from referencequantities.layouts import SEASONS
from referencequantities.models import Kind, Version


def cautions(drafts: Sequence[Version]) -> Iterator[tuple[Version, str]]:
    if not (drafts := [draft for draft in drafts if draft.kind == Kind.OPERATING]):
        return
    resources, values = holdings.resources(), rules.rulebook().on(clock.today())
    units_on = cache(lambda day: {row["resource"]: row for row in UNITS.on(day)})
    for draft in drafts:
        unit = units_on(max(draft.starts, clock.today())).get(draft.resource)
        named = {row["parameter"] for row in draft.rows} & PARAMETERS.keys()
        for season in SEASONS:
            held = in_season(draft, season)
            for name in sorted(named - {name for name, _ in held}):
                yield draft, f"{PARAMETERS[name].label} has no level in {season}, and will not be checked then."
            for one in rejections(operating_data(resources.get(draft.resource), unit), held, values):
                yield draft, f"In {season} the market would reject what is in the registers. {one}"


def about_operating_data(rows: list[Row]) -> Iterator[str]:
    """Checks new rows of the register of operating data against the levels in force, today or on their nearest day."""
    levels_on = cache(lambda day: {one.resource: one for one in versions.in_force(Kind.OPERATING, day).values()})
    values = rules.rulebook().on(clock.today())
    for row in rows:
        day = max(min(clock.today(), row["ends"] or date.max), row["starts"] or date.min)
        seasons = defaultdict(list)
        for season in SEASONS:
            held = in_season(levels_on(day).get(row["resource"]), season)
            for rejection in rejections(operating_data(None, row), held, values):
                seasons[rejection].append(season)
        for rejection, named in seasons.items():
            when = f" in {named[0]}" if len(named) == 1 else ""
            yield f"The market would reject the operating data of {row['resource']}{when}. {rejection}"

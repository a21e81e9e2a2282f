"""Starts a day from the stored closing state of the day before, where its upload gives no initial state."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from datetime import date

from market import archive
from market.models import DispatchDay
from mpm_core.assessment.gaps import Gap
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.checking.assembled import day_ahead_hours
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.day_ahead_files import INTERCHANGE, UNITS
from mpm_core.rulebook.amounts import format_number, megawatts
from mpm_core.rulebook.calendar import ONE_DAY
from mpm_core.words import counted, first_few
from network import units
from network.models import ClosingState
from network.standing import Standing
from ui.formatting import long_date

UNKNOWN = "The initial state is unknown"  # the `what` of its gap
_NET_IMPORT = "initial_net_import_kw"
_MOST_NAMED = 5


@dataclass
class Started:
    day: Day
    sources: dict[layout.Layout, str] = field(default_factory=dict)
    gaps: list[str] = field(default_factory=list)


def is_carried_into(dispatch_day: date) -> bool:
    """Says whether a day is loaded, and may need the closing state of the day before it."""
    if not (version := archive.current_version(dispatch_day)):
        return False
    if not version.tables.filter(name=layout.DEMAND.name).exists():
        return False
    files = (UNITS, INTERCHANGE, layout.SIMULATOR)
    own = archive.restore(dispatch_day, {}, version.tables.filter(name__in=[file.name for file in files]))
    standing = Standing([UNITS, INTERCHANGE])
    in_use = units.in_use(own.rows(UNITS), standing.on(UNITS, dispatch_day))
    has_limit = bool(len(own.table(INTERCHANGE)) or standing.on(INTERCHANGE, dispatch_day))
    return bool(_without_state(in_use, own.rows(UNITS))) or (has_limit and _options(own).get(_NET_IMPORT) is None)


def carried_into(day: Day, own_units: Sequence[Row]) -> Started:
    """Fills in the initial state that the day's files do not give, and says what stays unknown. It runs no solver."""
    wanted = _without_state(day.rows(UNITS), own_units)
    wants_import = len(day.table(INTERCHANGE)) > 0 and _options(day).get(_NET_IMPORT) is None
    if not (wanted or wants_import) or not (hours := day_ahead_hours(day)):
        return Started(day)
    before = day.dispatch_day - ONE_DAY
    closing, why_unknown = _closing_before(day.dispatch_day, first_hour=min(hours))
    started = Started(day)
    if closing:
        where = f"from the end of {long_date(before)}, by {closing.get_source_display()}"
        if known := wanted & closing.resources.keys():
            rows = [
                {**row, **closing.resources[row["resource"]]} if row["resource"] in known else row
                for row in day.rows(UNITS)
            ]
            started.day = started.day.with_rows(UNITS, rows)
            started.sources[UNITS] = f"The initial state of {counted(len(known), 'unit')} is {where}."
        if wants_import and closing.net_import_kw is not None:
            started.day = started.day.with_rows(
                layout.SIMULATOR, [{**_options(day), _NET_IMPORT: closing.net_import_kw}]
            )
            net_import = format_number(megawatts(closing.net_import_kw))
            started.sources[INTERCHANGE] = f"The initial net import, {net_import} MW, is {where}."
        wanted, wants_import = wanted - known, False
        why_unknown = f"{long_date(before)} has no such resource"
    started.gaps = _gaps(day, wanted, wants_import, why_unknown)
    return started


def _options(day: Day) -> Row:
    return next(iter(day.rows(layout.SIMULATOR)), {})


def _without_state(in_use: Sequence[Row], own: Sequence[Row]) -> set[str]:
    """Names the units whose state is not given. A file that gives any unit's speaks for all its rows, blank or not."""
    given = {row["resource"] for row in own} if units.gives_state(own) else set()
    return {row["resource"] for row in in_use} - given


def _closing_before(dispatch_day: date, first_hour: int) -> tuple[ClosingState | None, str]:
    """Gives the state in the hour before the first that is cleared, or else why it is unknown."""
    before = dispatch_day - ONE_DAY
    if first_hour != layout.HOURS[0]:
        return None, f"this day's demand and offers start only in hour {first_hour}"
    if closing := ClosingState.objects.filter(day=before).first():
        return (closing, "") if closing.source else (None, f"{long_date(before)} {closing.why_unknown}")
    if DispatchDay.objects.filter(pk=before, versions__isnull=False).exists():
        return None, f"{long_date(before)} has not been cleared yet"
    return None, f"{long_date(before)} is not loaded"


def _gaps(day: Day, unknown: Collection[str], lacks_import: bool, why: str) -> list[str]:
    """Words one gap for all that is unknown and could move a price."""
    kinds = {row["resource"]: row["kind"] for row in day.rows(layout.RESOURCES)}
    rows = [row for row in day.rows(UNITS) if row["resource"] in unknown]
    committed = {row["resource"] for row in rows if kinds.get(row["resource"]) == "non_quick_start"}
    ramping = {
        row["resource"] for row in rows if row["ramp_up"] is not None or row["ramp_down"] is not None
    } - committed
    assumed, remedies = [], []
    if committed:
        assumed.append(f"{first_few(sorted(committed), _MOST_NAMED)} began the day off")
    if ramping:
        assumed.append(f"no ramp limit holds {first_few(sorted(ramping), _MOST_NAMED)} in the first hour")
    if assumed:
        remedies.append(f"initial_mw and initial_hours in {UNITS.path}")
    if lacks_import:
        assumed.append("net imports are free in the first hour")
        remedies.append("initial_net_import_mw in day.toml")
    if not assumed:
        return []
    sentence = (
        f"{UNKNOWN}, because {why}: the built-in engine's day-ahead prices rest on a guess, "
        f"that {', and that '.join(assumed)}. Load the day before with its schedules, or give "
        f"{', and '.join(remedies)}."
    )
    return [Gap(sentence, what=UNKNOWN)]

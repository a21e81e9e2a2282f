"""What the designations give a day: its areas, the conditions of each hour, and its intertie zones."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date

from django.db.models import Min

from designations import globalhours, mismatches, standing
from designations.criteria.hours import DAY, Bindings, Constraints, hour_bit, is_cut_short
from designations.kinds import KINDS
from designations.kinds.areas import Area, areas_on
from designations.models import DCA_DAM, DCA_RTM, NCA, UNCOMPETITIVE, BindingDay, Decision
from designations.registers import RESERVE_AREAS
from intertie.registers import ZONES
from market.supply import Supply
from mpm_core.assessment import extent
from mpm_core.assessment.gaps import About, Gap, gap
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS, MARKET_NAMES
from mpm_core.rulebook.rules import Rules
from mpm_core.words import counted, first_few, hour_ranges
from records.remembering import remembered
from ui.formatting import long_date

_RUNS = {NCA: ("DAM", "PD"), DCA_DAM: ("DAM",), DCA_RTM: ("PD",)}
_UNRECORDED = "No designation is recorded for this day or an earlier one"
NO_CONDITIONS = (
    f"{_UNRECORDED}, and the day has no conditions.csv. Add that file; or record the designations, and load the "
    "shadow prices and the prices at the reference interties."
)
NO_ZONES = (
    f"{_UNRECORDED}, so it is not known which interties were uncompetitive, and no intertie offer was tested. Record "
    "the designations, or add intertie_zones.csv."
)


@dataclass
class DesignatedArea:
    """One list of members, and the designation that applies to it in each run and hour."""

    name: str
    designated_as: str
    kind: str
    members: list[str]
    hours: dict[tuple[str, int], Decision] = field(default_factory=dict)


def supply(day: Day) -> Iterator[Supply]:
    areas, reserve = designated_areas(day.dispatch_day), RESERVE_AREAS.on(day.dispatch_day)
    rows = [{"area": area.name, "kind": area.kind, "resource": name} for area in areas for name in area.members]
    rows += [{"area": row["area"], "kind": "RESERVE", "resource": row["resource"]} for row in reserve]
    sources = [source for area in areas for source in _sources(area)]
    sources += [f"{name} is a reserve area in the register." for name in sorted({row["area"] for row in reserve})]
    yield Supply(layout.AREAS, rows, sources, _absent_members(day, rows))
    yield _conditions(day, areas, reserve)
    yield _zones(day)


def unscreened(day: Day, rules: Rules) -> list[str]:
    """For an assembled day that brought no conditions: what is in doubt because none could be worked out here."""
    return [] if has_designations(day.dispatch_day) else extent.unscreened(day, rules)


def has_designations(day: date) -> bool:
    """Until the first, an installation cannot tell that nothing was designated from that nothing was entered."""
    return (first := _first_designated()) is not None and first <= day


@remembered(Decision)
def _first_designated() -> date | None:
    return Decision.objects.aggregate(first=Min("effective_on"))["first"]


def within_designations(day: Day, file: layout.Layout = layout.CONDITIONS) -> tuple[Day, list[str]]:
    """For a day that took its areas from here: its own conditions cannot test one while it was not designated."""
    rows = day.rows(file)
    if not (binding := [row for row in rows if row["condition"] == "binding"]):
        return day, []
    supplied = distinct(day.table(layout.AREAS)["area"])
    names = {
        (name, *period): area.name
        for area in designated_areas(day.dispatch_day)
        if area.name in supplied
        for name in (area.name, area.designated_as)
        for period in area.hours
    }
    members = defaultdict(list)
    for row in day.rows(layout.AREAS):
        members[row["area"]].append(row["resource"])
    kept, outside = [row for row in rows if row["condition"] != "binding"], []
    for row in binding:
        if name := names.get((row["area"], row.get("market", "PD"), row["hour"])):
            kept.append({**row, "area": name})
        elif file is layout.COMMITMENT_CONDITIONS:  # the run's conditions are still known
            kept.append({**row, "condition": layout.NO_CONDITION, "area": None})
        else:
            outside.append((About(f"{row['area']} {row['market']}", members[row["area"]]), row["hour"]))
    left_out = gap("Binding, but not designated then, so not tested as a constrained area", outside)
    return day.with_rows(file, kept), left_out


def designated_areas(day: date) -> list[DesignatedArea]:
    by_name: dict[str, list[DesignatedArea]] = defaultdict(list)
    for kind, runs in _RUNS.items():
        for name, course in standing.courses(kind).items():
            lists = by_name[name]
            if kind != NCA and lists and lists[0].kind == "NCA":
                continue  # the thresholds are the same, and a narrow area has them in every hour
            for hour, decision in zip(HOURS, course.on(day), strict=True):
                if decision:
                    area = _with_members(lists, decision)
                    area.hours |= {(run, hour): decision for run in runs}
    return [area for lists in by_name.values() for area in lists]


def _with_members(lists: list[DesignatedArea], decision: Decision) -> DesignatedArea:
    """A day has one list of members for each name, but a dynamic area's may differ by market or change in the day."""
    members = sorted(decision.members)
    if not (area := next((one for one in lists if one.members == members), None)):
        name = f"{decision.name} ({len(lists) + 1})" if lists else decision.name
        lists.append(area := DesignatedArea(name, decision.name, "NCA" if decision.kind == NCA else "DCA", members))
    return area


def _absent_members(day: Day, rows: list[Row]) -> list[str]:
    """A member that was renamed, removed or mistyped matches no resource, and would go untested without a word."""
    if not len(day.table(layout.OFFERS)):
        return []
    resources = distinct(day.table(layout.RESOURCES)["resource"])
    absent = set(mismatches.absent_members([row["resource"] for row in rows], resources, day.dispatch_day))
    places = sorted(f"{row['resource']} in {row['area']}" for row in rows if row["resource"] in absent)
    named = first_few(places, mismatches.MOST_NAMED)
    sentence = f"Not among the day's resources, so not tested as a member of its area: {named}."
    return [Gap(sentence, absent)] if places else []


def _cited(decision: Decision) -> str:
    action = decision.get_action_display().lower()
    published = f"published on {long_date(decision.published_at)} (report version {decision.version})"
    return f"{action} from {decision.effective}, {published}"


def _sources(area: DesignatedArea) -> Iterator[str]:
    hours = defaultdict(set)
    for (_, hour), decision in area.hours.items():
        hours[decision].add(hour)
    for decision, during in hours.items():
        part = f" in {hour_ranges(during)}" if len(during) < DAY else ""
        yield f"{area.name} is {KINDS[decision.kind].noun}{part}: {_cited(decision)}."


def _conditions(day: Day, areas: list[DesignatedArea], reserve: list[Row]) -> Supply:
    """Works out the day's market power conditions.

    Keep its gaps' wording: price matching stores each sentence, and takes one that is gone for data that has come.
    """
    offered = globalhours.offered_hours(day)
    areas, unsupplied = _present(day, areas)
    parts = [_binding(day.dispatch_day, areas, offered), _global(day, offered)]
    gaps = [one for part in parts for one in part.gaps]
    if offered and unsupplied:
        gaps.append(f"Not designated here on this day, so no binding hours were worked out: {', '.join(unsupplied)}.")
    has_reserve_areas = reserve or "RESERVE" in distinct(day.table(layout.AREAS)["kind"])
    if has_reserve_areas and set(distinct(day.table(layout.OFFERS)["product"])) & set(layout.RESERVES):
        gaps.append("No conditions.csv, so the minimums and maximums of the reserve areas are not known.")
    rows = [row for part in parts for row in part.rows]
    return Supply(layout.CONDITIONS, rows, [one for part in parts for one in part.sources], gaps)


def _present(day: Day, areas: list[DesignatedArea]) -> tuple[list[DesignatedArea], list[str]]:
    """Those that the day will have, since a condition may name no other; and its own that are not designated here."""
    if not (own := day.rows(layout.AREAS)):
        resources = set(distinct(day.table(layout.RESOURCES)["resource"]))
        return [area for area in areas if resources.intersection(area.members)], []
    named = {row["area"] for row in own if row["kind"] != "RESERVE"}
    ours = [replace(area, name=area.designated_as) for area in areas if area.designated_as in named]
    return ours, sorted(named - {area.name for area in ours})


def _binding(day: date, areas: list[DesignatedArea], offered: set[tuple[str, int]]) -> Supply:
    if not areas:
        return Supply(layout.CONDITIONS, [], [])
    held = {row.market: row for row in BindingDay.objects.current().filter(day=day)}
    bindings, registered = {market: row.bindings for market, row in held.items()}, areas_on(day)
    rows, unknown, renamed, used = [], [], [], set()
    for area in areas:
        for (run, hour), decision in sorted(area.hours.items()):
            market, is_bound = verdict(bindings, run, hour, decision.constraints)
            used.add(market)
            if is_bound:
                rows.append({"market": run, "hour": hour, "condition": "binding", "area": area.name, "value_cents": 0})
            elif (run, hour) not in offered:
                continue
            elif not market:
                unknown.append((About(f"{area.name} {run}", area.members), hour))
            else:
                successors = mismatches.successors(decision, registered.get(decision.name, Area()).constraints)
                if verdict(bindings, run, hour, successors)[1]:
                    renamed.append((About(f"{area.name} {run}", area.members), hour))
    sources = [_price_source(row) for market, row in sorted(held.items()) if market in used]
    constraints = {name for area in areas for decision in area.hours.values() for name in decision.constraints}
    if sources and (cut := sorted(filter(is_cut_short, constraints))):
        named = first_few(cut, mismatches.MOST_NAMED)
        sources.append(f"These names are cut short, so they match whatever number follows the ~: {named}.")
    gaps = gap("No shadow prices, so not tested as a constrained area", unknown)
    gaps += gap(
        "A constraint bound under a name that the register has but the designation lacks, so not tested", renamed
    )
    return Supply(layout.CONDITIONS, rows, sources, gaps)


def verdict(bindings: Mapping[str, Bindings], run: str, hour: int, constraints: Constraints) -> tuple[str, bool]:
    """The market whose shadow prices decide that hour, and whether it bound. No market, if the hour is not known."""
    # The IESO publishes no shadow prices of pre-dispatch, so those of real time stand in.
    for market in (run, "RTM") if run == "PD" else (run,):
        if market in bindings:
            hours = bindings[market].of(constraints)
            if not hours.unknown & hour_bit(hour):
                return market, bool(hours.bound & hour_bit(hour))
    return "", False


def _price_source(row: BindingDay) -> str:
    files = first_few(row.file_names, 1)
    standing_in = ", standing in for those of pre-dispatch" if row.market == "RTM" else ""
    unknown = f" They do not give {hour_ranges(row.unknown_hours)}." if row.unknown_hours else ""
    return f"Binding hours come from the {MARKET_NAMES[row.market]} shadow prices in {files}{standing_in}.{unknown}"


def _global(day: Day, offered: set[tuple[str, int]]) -> Supply:
    found = globalhours.from_prices(day)
    rows = [
        {"market": run, "hour": hour, "condition": "global", "value_cents": congestion}
        for (run, hour), congestion in found.holding.items()
    ]
    is_priced = len(found.unknown) < len(layout.MARKETS) * DAY
    # Before the first designation, `unscreened` names what the lack of these prices leaves in doubt.
    if not found.locations or not (is_priced or has_designations(day.dispatch_day)):
        untested = "Global market power in energy is not tested: there are no prices at the reference interties."
        return Supply(layout.CONDITIONS, [], [untested] if offered else [])
    places = ", ".join(f"{zone} ({location or 'no pricing location'})" for zone, location in found.locations.items())
    sources = [f"Global market power is worked out from the prices at the reference interties: {places}."]
    missing = f"No complete prices at {places}, so not tested for global market power in energy"
    return Supply(layout.CONDITIONS, rows, sources if is_priced else [], gap(missing, found.unknown & offered))


def _zones(day: Day) -> Supply:
    zones, designated = ZONES.on(day.dispatch_day), standing.in_force(UNCOMPETITIVE, day.dispatch_day)
    rows = [
        {"zone": row["zone"], "pricing_location": row["pricing_location"], "uncompetitive": row["zone"] in designated}
        for row in zones
    ]
    sources = [f"The register had {counted(len(rows), 'zone')} on this day."] if rows else []
    if rows and not designated:
        sources.append("None is designated uncompetitive, so no intertie offer is tested.")
    sources += [f"{name} is an uncompetitive intertie: {_cited(one)}." for name, one in designated.items()]
    lost = sorted(designated.keys() - {row["zone"] for row in zones})
    gaps = [
        f"{name} is uncompetitive, but is not in the register of zones on this day, so not tested." for name in lost
    ]
    if len(day.table(layout.INTERTIE_OFFERS)) and not has_designations(day.dispatch_day):
        gaps.append(NO_ZONES)
    return Supply(layout.INTERTIE_ZONES, rows, sources, gaps)

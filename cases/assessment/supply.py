"""Gives a day what its upload leaves out, from the registers as they stood on that day."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from datetime import date
from operator import itemgetter

import pyarrow as pa

import designations.supply
import network.supply
import referencelevels.supply
import referencequantities.supply
from cases.assessment import origins
from cases.assessment.network_tables import with_network
from market import registers, rules
from market.supply import Supply
from mpm_core.assessment.gaps import Gap
from mpm_core.assessment.physical.persistence import persistence
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.checking.checks import NAMING_RESOURCES, NAMING_ZONES
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import UNLISTED, distinct, positions
from mpm_core.dayfolder.tables.day import Row
from mpm_core.words import counted


def _resources(day: Day) -> Iterator[Supply]:
    rows = registers.resources_on(day.dispatch_day)
    yield Supply(layout.RESOURCES, rows, [f"The {len(rows):,} resources that were in the register on this day."])


def with_registered_tables(day: Day) -> Day:
    brings_areas = len(day.table(layout.AREAS)) > 0
    # In this order, since each may read what the one before it gave.
    for supplier in (
        _resources,
        designations.supply.supply,
        referencequantities.supply.quantities,
        referencelevels.supply.supply,
    ):
        for supply in list(supplier(day)):
            day = _with_supply(day, supply)
    if not brings_areas:
        day, left_out = designations.supply.within_designations(day)
        day = origins.noted(day, layout.CONDITIONS, origins.GAP, left_out)
        day, _ = designations.supply.within_designations(day, layout.COMMITMENT_CONDITIONS)
    return _with_earlier_notices(with_network(_without_strangers(day)))


def registered_tables(dispatch_day: date) -> Mapping[str, pa.Table]:
    """What the names in a bare day's files are checked against."""
    day = Day(dispatch_day)
    for supplier in (_resources, designations.supply.supply):
        for supply in list(supplier(day)):
            day = day.with_rows(supply.layout, supply.rows)
    tables = {**day.tables, **network.supply.registered_tables(dispatch_day)}
    return {name: table for name, table in tables.items() if len(table)}


def _with_supply(day: Day, supply: Supply) -> Day:
    if supply.layout in NAMING_RESOURCES:
        known = {None, *distinct(day.table(layout.RESOURCES)["resource"])}
        supply = replace(supply, rows=[row for row in supply.rows if row.get("resource") in known])
    return origins.with_supply(day, supply)


def _without_strangers(day: Day) -> Day:
    """A bare day was checked against the registers when it came, but they may have been corrected since."""
    for column, source, files in (
        ("resource", layout.RESOURCES, NAMING_RESOURCES),
        ("zone", layout.INTERTIE_ZONES, NAMING_ZONES),
    ):
        known = distinct(day.table(source)[column])
        for file in files:
            table = day.table(file)
            if (strangers := positions(table[column], known) == UNLISTED).any():
                names = distinct(table.filter(strangers)[column])
                day = replace(day, tables={**day.tables, file.name: table.filter(~strangers)})
                sentence = (
                    f"The rows of {file.file} for {', '.join(names)} are left out: the register has no such {column} "
                    "on this day."
                )
                day = origins.noted(day, file, origins.GAP, [Gap(sentence, names if column == "resource" else ())])
    return day


def _with_earlier_notices(day: Day) -> Day:
    """Unlike the other registers, this one adds to the upload: a notice counts wherever it is recorded."""
    entities = set(distinct(day.table(layout.RESOURCES)["control_entity"]))
    registered, uploaded = registers.EARLIER_NOTICES.on(day.dispatch_day), day.rows(layout.HISTORY)
    dates = itemgetter("control_entity", "dispatch_day", "second_notice_date")
    unlisted = sorted(set(map(dates, uploaded)) - set(map(dates, registers.EARLIER_NOTICES.rows() if uploaded else ())))
    if unlisted:
        note = f"The register of earlier notices lacks {len(unlisted):,} of these, which count for this day only."
        day = origins.noted(day, layout.HISTORY, origins.DIFFERENCE, [note])
    given = _under_entities(uploaded, entities)
    registered = _under_entities(registered, entities)
    day = origins.noted(day, layout.HISTORY, origins.GAP, _uncounted(day, [*given, *registered]))
    if not (held := [row for row in registered if row["control_entity"] in entities]):
        return day if given == uploaded else day.with_rows(layout.HISTORY, registers.merged_notices(given))
    merged = registers.merged_notices([*given, *held])
    source = f"{counted(len(held), 'earlier second notice')} from the register, as well as any in the upload."
    return origins.noted(day.with_rows(layout.HISTORY, merged), layout.HISTORY, origins.SOURCE, [source])


def _under_entities(notices: list[Row], entities: Collection[str]) -> list[Row]:
    """The day's own resources outrank the registers on who is a control entity."""
    placed = zip(notices, registers.under_entities(notices), strict=True)
    return [row if row["control_entity"] in entities else one for row, one in placed]


def _uncounted(day: Day, notices: list[Row]) -> list[str]:
    """Notices under the name of one of the day's participants, where no register says who controlled it then."""
    resources = day.rows(layout.RESOURCES)
    entities = {row["control_entity"] for row in resources}
    entity_of = {row["participant"]: row["control_entity"] for row in resources if row["participant"] not in entities}
    if not (notices := [row for row in notices if row["control_entity"] in entity_of]):
        return []
    values = rules.rulebook().on(day.dispatch_day)
    names = {
        row["control_entity"]
        for row in notices
        if persistence([row], values, day.settings).notices
        and not registers.CONTROL.on(row["dispatch_day"], row["control_entity"])
    }
    return [
        f"An earlier second notice is under the participant {name}, and does not count for {entity_of[name]}. Say in "
        f"the register of market control entities who controlled {name} on that notice's dispatch day."
        for name in sorted(names)
    ]

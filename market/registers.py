"""Who is in the market and what they hold, over time."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from datetime import date
from functools import cache
from typing import Any

from accounts.models import User
from market.control import Control
from market.models import Participant
from market.names import aliases
from market.registry.register import ENDS, STARTS, Implied, Register
from mpm_core.dayfolder.checking.checks import (
    check_defined,
    check_min_load,
    check_notice_dates,
    doubt_energy_limits,
    has,
)
from mpm_core.dayfolder.tables import cells, layout
from mpm_core.dayfolder.tables.columns import BLANK, is_given, positions, rows_of
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import PARTICIPANT, Column, Layout
from mpm_core.dayfolder.tables.problems import quoted, suggestion
from mpm_core.dayfolder.text.csv_text import header_name
from mpm_core.dayfolder.text.sheets import Sheet
from mpm_core.rulebook.calendar import ONE_DAY
from mpm_core.words import first_few
from records import clock

# In the order in which the detailed design (3.9.2) tries them.
GROUNDS = ("offer_agreement", "voting_majority", "appoints_directors", "profit_share", "general_partner", "itself")
_GROUND = Column("ground", cells.choice(*GROUNDS))
_ENTITY = Column("control_entity", cells.NAME)
FUELS = ("gas", "oil", "biofuel", "uranium", "water", "wind", "sunlight", "electricity")
_FUEL = Column("fuel", cells.open_choice(*FUELS), optional=True, sparse=True)
_CHARGING = Column("charging_resource", cells.NAME, optional=True, sparse=True)
_GROUND_HELP = "Why that entity has control: the first of these that applies."
_NEAR = 0.85
_MOST_NAMED = 10


def _optional(column: Column) -> Column:
    return replace(column, optional=True)


def _participants() -> set[str]:
    return set(Participant.objects.values_list("name", flat=True))


def named_entities(but: str = "") -> set[str]:
    """The control entities that any register names, leaving out the rows of the participant `but`."""
    rows = (*CONTROL.rows(), *RESOURCES.rows(), *EARLIER_NOTICES.rows())
    return {row["control_entity"] for row in rows if row["control_entity"] and row.get("participant") != but}


def _check_spelling(sheet: Sheet, column: str, known: Collection[str]) -> None:
    """One company under two spellings would be two companies."""
    spelling = {header_name(name): name for name in (*reversed(sheet.names.get(column, [])), *known)}
    others = [name for name in sheet.names.get(column, ()) if name not in known and spelling[header_name(name)] != name]
    sheet.refuse(
        has(sheet, column, *others),
        column,
        lambda row: (
            f"{quoted(row[column])} is spelt {quoted(spelling[header_name(row[column])])} elsewhere. If that is wrong, "
            "fix it under Names"
        ),
    )


def _check_names(sheet: Sheet) -> None:
    if "participant" in sheet.names:
        _check_spelling(sheet, "participant", _participants())
    if "control_entity" in sheet.names:
        _check_spelling(sheet, "control_entity", named_entities() | _participants())


def _check_storage(sheet: Sheet) -> None:
    """The generating side of a storage unit names its charging side, which is a load."""
    if not sheet.names.get(_CHARGING.name):
        return
    kinds = {row["resource"]: row["kind"] for row in (*RESOURCES.rows(), *rows_of(sheet.table))}
    check_defined(sheet, _CHARGING.name, sorted(name for name in kinds if kinds[name] == "load"), "a registered load")
    sheet.refuse(
        is_given(sheet.table[_CHARGING.name]) & has(sheet, "kind", "load"),
        _CHARGING.header,
        lambda _: "is given for a load; name the load on the row of the generating side",
    )


def _technologies(rows: list[Row]) -> Iterator[str]:
    for name in sorted({row["technology"] for row in rows} - {None, *layout.TECHNOLOGIES}):
        hint = suggestion(name, layout.TECHNOLOGIES) or f". These have one: {', '.join(layout.TECHNOLOGIES)}."
        yield f"The technology {quoted(name)} has no usual method{hint}"
    storage = (row for row in rows if row["technology"] == "storage" and row["kind"] != "load")
    if unlimited := sorted({row["resource"] for row in storage if row["daily_kwh"] is None}):
        yield f"With no daily MWh, these are tested as if they could run all day: {first_few(unlimited, _MOST_NAMED)}."


def _about_resources(rows: list[Row]) -> Iterator[str]:
    yield from _left_with_the_seller(rows)
    yield from _technologies(rows)


def _check_resources(sheet: Sheet) -> None:
    _check_names(sheet)
    check_min_load(sheet)
    doubt_energy_limits(sheet)
    _check_storage(sheet)
    has_entity, has_ground = (positions(sheet.table[name], ()) != BLANK for name in ("control_entity", "ground"))
    sheet.refuse(has_ground & ~has_entity, "control_entity", lambda _: "is blank, but the row gives a ground for it")


def _check_notices(sheet: Sheet) -> None:
    _check_names(sheet)
    check_notice_dates(sheet)


def _new_participants(rows: list[Row]) -> Iterator[str]:
    known = _participants()
    if not (new := sorted({row["participant"] for row in rows} - known)):
        return
    yield f"New participants: {', '.join(new)}."
    yield from (f"{quoted(name)} is new{near}" for name in new if (near := suggestion(name, known, _NEAR)))


def _overridden(rows: list[Row]) -> Iterator[str]:
    """An imported resources.csv names an entity on every row, and each of those outranks the participant's."""
    yield from _new_participants(rows)
    resources = cache(RESOURCES.on)
    for row in rows:
        held = (one for one in resources(row["starts"] or clock.today()) if one["participant"] == row["participant"])
        if others := [one["resource"] for one in held if one["control_entity"] not in (None, row["control_entity"])]:
            yield (
                f"{row['control_entity']} will not control {', '.join(others)}, for which the register of resources "
                "names another entity. To follow the participant, blank it there."
            )


def _sold(before: Row, row: Row) -> tuple[Row, list[str]]:
    """Change starts from the seller's row, so an entity that is left as it was is the seller's."""
    entity, buyer = row["control_entity"], row["participant"]
    if buyer == before["participant"] or not entity or entity != before["control_entity"]:
        return row, []
    control = control_on(row["starts"] or clock.today())
    if (theirs := control.of_participant(buyer, without=row["resource"])) == entity:
        return row, []
    caution = (
        f"{row['resource']} follows its buyer: its market control entity is now {theirs}. "
        f"If {entity} still controls it, use “Fix an error” on the new row."
    )
    return {**row, "control_entity": None if theirs == control.inherited(buyer) else theirs, "ground": None}, [caution]


def _left_with_the_seller(rows: list[Row]) -> Iterator[str]:
    """For a sale that is imported, added or entered as a correction."""
    yield from _new_participants(rows)
    control, by_resource = cache(control_on), defaultdict(list)
    for row in (*RESOURCES.rows(), *rows):
        by_resource[row["resource"]].append(row)
    for row in rows:
        name, buyer, entity = row["resource"], row["participant"], row["control_entity"]
        earlier = (one for one in by_resource[name] if (one["starts"] or date.min) <= (row["starts"] or date.min))
        if not entity or not (sellers := [one for one in earlier if one["participant"] != buyer]):
            continue
        seller = max(sellers, key=lambda one: one["starts"] or date.min)
        then = control(row["starts"] or clock.today())
        if entity == then.of_resource(seller) and entity != (theirs := then.of_participant(buyer, without=name)):
            yield (
                f"{name} passes from {seller['participant']} to {buyer}, but {entity} stays its market control "
                f"entity. If it follows {buyer}, that should be {theirs}."
            )


def _inherited(rows: list[Row], on: date) -> Iterator[dict[str, Implied]]:
    """As on that day, or on the nearest day that the row covers."""
    listed = cache(lambda day: Control(CONTROL.on(day), ()))
    for row in rows:
        control, holder = listed(max(min(on, row["ends"] or on), row["starts"] or date.min)), row["participant"]
        source = "its participant's" if holder in control.listed else "the participant itself"
        yield {} if row["control_entity"] else {_ENTITY.header: Implied(control.inherited(holder), source)}


def _unknown_entities(rows: list[Row]) -> Iterator[str]:
    for name, entity in sorted(
        {(row["control_entity"], one["control_entity"]) for row, one in zip(rows, under_entities(rows), strict=True)}
    ):
        if entity != name:
            yield f"{name} is a participant. Its notices count for {entity}, which controlled it on their days."
    known = _participants() | {row["control_entity"] or row["participant"] for row in CONTROL.rows() + RESOURCES.rows()}
    for name in sorted({row["control_entity"] for row in rows} - known):
        yield f"No registered resource is controlled by {quoted(name)}{suggestion(name, known, _NEAR) or '.'}"


def _add_participants(user: User | None, rows: list[Row]) -> None:
    new = sorted({row["participant"] for row in rows} - _participants())
    Participant.objects.bulk_create(Participant(name=name) for name in new)


_OF_PARTICIPANTS: dict[str, Any] = {"cautions": _new_participants, "after": _add_participants}

PARTICIPANTS = Register(
    Layout("participants", (PARTICIPANT, STARTS), (Column("address", cells.TEXT, optional=True), ENDS)),
    title="Participants",
    noun="a participant",
    lead="Generators, loads and traders, and the address printed on their notices.",
    help={"participant": "Exactly as the market data spells it."},
    is_assessed=False,
    check=_check_names,
    **_OF_PARTICIPANTS,
)
CONTACTS = Register(
    Layout(
        "contacts",
        (PARTICIPANT, Column("name", cells.NAME), STARTS),
        (*(Column(header, cells.NAME, optional=True) for header in ("position", "email", "phone")), ENDS),
    ),
    title="Contacts",
    noun="a contact",
    lead="Whom to call or write to. Being listed here does not let anyone sign in.",
    is_assessed=False,
    check=_check_names,
    **_OF_PARTICIPANTS,
)
CONTROL = Register(
    Layout("control_entities", (PARTICIPANT, STARTS), (_ENTITY, _GROUND, ENDS)),
    title="Market control entities",
    noun="a market control entity",
    lead="Who controls each participant, and on what ground. A participant that is not listed controls itself.",
    help={"ground": _GROUND_HELP},
    check=_check_names,
    cautions=_overridden,
    after=_add_participants,
)
RESOURCES = Register(
    Layout(
        "resources",
        (layout.RESOURCE, STARTS),
        (
            *(column for column in layout.RESOURCES.values if column != _ENTITY and not column.sparse),
            *(_optional(_ENTITY), _optional(_GROUND), ENDS),
            *(layout.TECHNOLOGY, _FUEL, layout.DAILY_ENERGY, _CHARGING, layout.COMMITMENT_LEAD),
        ),
    ),
    title="Resources",
    noun="a resource",
    lead="Each resource's holder, size and pricing location. A day's resources.csv can be imported as it is.",
    help={
        "pricing_location": "As the price reports name it.",
        "control_entity": "Leave it blank unless it differs from the participant's.",
        "ground": _GROUND_HELP,
        "technology": "It decides which method is proposed for the reference quantity.",
        "daily_mwh": "The most energy that it can supply in a day, as for a battery. Blank if there is no limit.",
        "charging_resource": "For the generating side of a storage unit: the load through which it charges.",
        "commitment_lead_hours": "With an offer guarantee: how many hours ahead pre-dispatch can last commit it.",
    },
    check=_check_resources,
    cautions=_about_resources,
    after=_add_participants,
    carried=_sold,
    implied=_inherited,
)
EARLIER_NOTICES = Register(
    replace(layout.HISTORY, name="earlier_notices"),
    title="Earlier second notices",
    noun="an earlier notice",
    lead="Second notices for physical withholding that were not issued here. Without them a multiplier is too low.",
    span=lambda row: (min(row["second_notice_date"], date.max - ONE_DAY) + ONE_DAY, None),
    check=_check_notices,
    cautions=_unknown_entities,
)
REGISTERS = (PARTICIPANTS, CONTACTS, CONTROL, RESOURCES, EARLIER_NOTICES)


def address_of(participant: str) -> str:
    """Today's address, or blank if none is registered."""
    return next((row["address"] or "" for row in PARTICIPANTS.on(clock.today(), participant)), "")


def controllers(day: date) -> dict[str, str]:
    """Each participant's control entity, by its old names too. One that is not here controls itself."""
    listed = {row["participant"]: row["control_entity"] for row in CONTROL.on(day)}
    return listed | {old: listed.get(name, name) for old, name in aliases.current_names().items()}


def control_on(day: date) -> Control:
    return Control(CONTROL.on(day), RESOURCES.on(day))


def resources_on(day: date) -> list[Row]:
    """As `resources.csv` would have them, each with its control entity worked out."""
    control = Control(CONTROL.on(day), ())
    return [{**row, "control_entity": control.of_resource(row)} for row in RESOURCES.on(day)]


def under_entities(notices: list[Row]) -> list[Row]:
    """A notice that is recorded under a participant's name counts for whoever controlled it on the notice's day."""
    if not notices:
        return []
    participants, control, resources = _participants(), CONTROL.rows(), RESOURCES.rows()
    on = cache(lambda day: Control(CONTROL.in_force(control, day), RESOURCES.in_force(resources, day)))
    return [
        {**row, "control_entity": on(row["dispatch_day"]).behind(row["control_entity"], row["resource"])}
        if row["control_entity"] in participants
        else row
        for row in notices
    ]


def without_grounds(day: date) -> list[str]:
    """The resources that name a control entity for which no ground is recorded."""
    entities = controllers(day)
    return [
        row["resource"]
        for row in RESOURCES.on(day)
        if not row["ground"]
        and row["control_entity"] not in (None, entities.get(row["participant"], row["participant"]))
    ]


def merged_notices(rows: list[Row]) -> list[Row]:
    """Each notice once. A row that names no resource may repeat one that does, and either may know of a reversal."""

    def key(row: Row) -> tuple[object, ...]:
        return tuple(row[column.name] for column in layout.HISTORY.key)

    reversed_ones = {key(row) for row in rows if row["reversed"]}
    named = {key({**row, "resource": None}) for row in rows if row["resource"]}
    kept = {key(row): row for row in rows if key(row) not in named}
    return [
        {**row, "reversed": not reversed_ones.isdisjoint((one, key({**row, "resource": None})))}
        for one, row in kept.items()
    ]

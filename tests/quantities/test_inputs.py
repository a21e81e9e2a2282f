"""A change to an input of a day raises its revision in the same transaction, and so turns its case stale."""

from datetime import date, datetime, timedelta
from functools import partial
from unittest import mock

import pytest

from cases.assessment import assembling
from cases.models import Case
from intertie import schedules
from intertie.registers import BOUNDARY_RESOURCES, ZONES
from intertie.registers import REGISTERS as INTERTIE_REGISTERS
from market import archive
from market.models import DispatchDay
from market.registry import changes, importing
from mpm_core.rulebook.calendar import TORONTO
from records import events
from referencequantities import hourly, layouts, proposals
from referencequantities.generators import reports
from referencequantities.generators.register import GENERATORS
from referencequantities.registers import OUTAGES, OWN_QUANTITIES, REGISTERS
from tests import days
from tests.core import generators
from tests.designations import making
from tests.quantities import desk
from tests.quantities.desk import PLAIN
from tests.replay import built_once

# Each physical day takes its reference quantity in another way.
BY_TABLE, BY_TEMPERATURE, BY_SERIES, OWN = (date(2026, 6, day) for day in (27, 28, 29, 30))
EARLIER, LATER = date(2026, 6, 30), date(2026, 7, 1)  # the intertie days
LEVEL = "resource,product,price,quantity_mw\nHYDRO,ENERGY,{},150\n"
TICKET = "HYDRO,T-HELD,2026-06-27 23:00,2026-06-28 01:00"  # the last hour of one day, and the first of the next


def around_midnight(day, **replaced):
    """`days.networked` in hours 1 and 24, which the built-in simulator prices."""
    folder = days.networked(day, reference_levels=None, **replaced)
    for name, text in folder.items():
        header, _, rows = text.partition("\n")
        if "DAM,18," in rows:
            folder[name] = f"{header}\n{rows.replace('DAM,18,', 'DAM,1,')}{rows.replace('DAM,18,', 'DAM,24,')}"
    return folder


@built_once
def physical(office):
    desk.resources(office, "HYDRO,,Birch Power,quick_start,150,HUB\n")
    desk.register(office, LEVEL.format(40), kind="level")
    desk.register(
        office,
        "resource,product,starts,method,temperature_c,quantity_mw\nHYDRO,ENERGY,2026-01-01,,,90\n"
        f"HYDRO,ENERGY,{BY_TEMPERATURE},,0,100\nHYDRO,ENERGY,{BY_TEMPERATURE},,40,60\n"
        f"HYDRO,ENERGY,{BY_SERIES},series,,\n",
    )
    desk.temperatures(office, f"HYDRO,{BY_TEMPERATURE},1,,10\nHYDRO,{BY_TEMPERATURE},24,,10\n")
    desk.series(office, f"HYDRO,{BY_SERIES},24,,90\n")
    imported(GENERATORS, "generator,resource\nMILL,HYDRO\n")(office)
    capability(90)(office)
    desk.outages(office, f"{TICKET},2", f"HYDRO,T-OWN,{OWN},{OWN} 24:00,3")
    for day in (BY_TABLE, BY_TEMPERATURE, BY_SERIES):
        office.opened(office.load(around_midnight(day, reference_quantities=None)))
    office.opened(office.load(around_midnight(OWN)))


@built_once
def intertie(office):
    making.zone(office)
    making.decide(office, "uncompetitive", name="North Tie", published_at=datetime(2026, 1, 5, tzinfo=TORONTO))
    history = days.HISTORY_HEADER + days.schedules(range(5, 21))
    schedules.import_history(office.analyst, date(2026, 3, 1), date(2026, 6, 28), ("h.csv", history.encode()))
    for day in (EARLIER, LATER):
        folder = days.intertie(day, intertie_zones=None, intertie_history=None)
        office.opened(office.load(folder, "Cedar Trading", history_is_complete=False))


def version(text, starts, kind="quantity"):
    def register(office):
        proposals.register(office.approver, desk.proposed(office, text, starts, kind))

    return register


def hourly_values(layout, header, row):
    return lambda office: hourly.import_values(office.analyst, layout, ("h.csv", f"{header}\n{row}\n".encode()))


temperature = partial(hourly_values, layouts.TEMPERATURES, "station,dispatch_day,hour,market,temperature_c")
series = partial(hourly_values, layouts.SERIES, "resource,dispatch_day,hour,market,quantity_mw")


def capability(in_hour_1):
    report = generators.daily(BY_SERIES, {"MILL": ("HYDRO", {"Capability": [in_hour_1]})})
    return lambda office: reports.keep("report.xml", report.encode())


def imported(register, text):
    return lambda office: importing.import_file(office.analyst, register, ("rows.csv", text.encode()))


def outage(row, status=""):
    return imported(OUTAGES, f"resource,ticket,start,end,unavailable_mw,status,kind\n{row},{status},derate\n")


def removal(register):
    """Of its first row."""
    return lambda office: changes.remove(office.analyst, register, register.rows()[0]["entry"], "A mistake.")


def correction(register, **values):
    """Of its first row."""

    def correct(office):
        row = register.rows()[0]
        changes.edit(office.analyst, register, row["entry"], {**row, **values})

    return correct


def scheduled(day):
    text = days.HISTORY_HEADER + days.schedules([0], price=300, day=day)
    return lambda office: schedules.import_history(office.analyst, day, day, ("h.csv", text.encode()))


def unscheduled(day):
    return lambda office: schedules.import_history(office.analyst, day, day, None)


def loaded_with_schedules(day):
    def load(office):
        history = days.HISTORY_HEADER + days.schedules([0], price=300, day=day)
        office.load(days.intertie(day, intertie_history=history), history_is_complete=False)

    return load


NONE = "resource,product,method,quantity_mw\nHYDRO,ENERGY,none,\n"
NEXT_MIDNIGHT = {
    "start": datetime.fromisoformat("2026-06-28 23:00-05:00"),
    "end": datetime.fromisoformat("2026-06-29 00:00-05:00"),
}

# Each change: the set-up, what is done, and the days whose cases must turn stale.
CHANGES = {
    "a version, until the next": (physical, version(PLAIN + "HYDRO,ENERGY,85\n", date(2026, 6, 1)), {BY_TABLE}),
    "a version in place of one": (physical, version(PLAIN + "HYDRO,ENERGY,85\n", BY_TEMPERATURE), {BY_TEMPERATURE}),
    "a version that ends the last": (physical, version(NONE, BY_SERIES), {BY_SERIES}),
    "a version that a day's own value equals": (physical, version(PLAIN + "HYDRO,ENERGY,90\n", OWN), {OWN}),
    "a level curve": (physical, version(LEVEL.format(45), BY_SERIES, "level"), {BY_SERIES, OWN}),
    "a temperature": (physical, temperature(f"HYDRO,{BY_TEMPERATURE},24,,15"), {BY_TEMPERATURE}),
    "a market's own temperature": (physical, temperature(f"HYDRO,{BY_TEMPERATURE},1,DAM,15"), {BY_TEMPERATURE}),
    "a temperature removed": (physical, temperature(f"HYDRO,{BY_TEMPERATURE},1,,"), {BY_TEMPERATURE}),
    "a series": (physical, series(f"HYDRO,{BY_SERIES},1,,85"), {BY_SERIES}),
    "a series' value removed": (physical, series(f"HYDRO,{BY_SERIES},24,,"), {BY_SERIES}),
    "a generator report": (physical, capability(85), {BY_SERIES}),
    "a generator's name removed": (physical, removal(GENERATORS), {BY_SERIES}),
    "a ticket to midnight": (physical, outage("HYDRO,T,2026-06-28 23:00,2026-06-29,5"), {BY_TEMPERATURE}),
    "a ticket to a second past midnight": (
        physical,
        outage("HYDRO,T,2026-06-28 23:00,2026-06-29 00:00:01,5"),
        {BY_TEMPERATURE, BY_SERIES},
    ),
    "a ticket in daylight time, on the day before": (
        physical,
        outage("HYDRO,T,2026-06-29 00:10 EDT,2026-06-29 00:50 EDT,5"),
        {BY_TEMPERATURE},
    ),
    "a ticket with no end": (physical, outage("HYDRO,T,2026-06-29,,70"), {BY_SERIES, OWN}),
    "a ticket withdrawn": (physical, outage(f"{TICKET},2", "withdrawn"), {BY_TABLE, BY_TEMPERATURE}),
    "a ticket removed": (physical, removal(OUTAGES), {BY_TABLE, BY_TEMPERATURE}),
    "a ticket cut short": (physical, outage("HYDRO,T-HELD,2026-06-27 23:00,2026-06-28,2"), {BY_TEMPERATURE}),
    "a ticket imported for other days": (
        physical,
        outage("HYDRO,T-HELD,2026-06-29,2026-06-30,2"),
        {BY_TABLE, BY_TEMPERATURE, BY_SERIES},
    ),
    "a ticket corrected to other days": (physical, correction(OUTAGES, **NEXT_MIDNIGHT), {BY_TABLE, BY_TEMPERATURE}),
    "days' own values are before outages": (physical, imported(OWN_QUANTITIES, "net_of_outages\nno\n"), {OWN}),
    "schedules before both windows": (intertie, scheduled(EARLIER - timedelta(91)), set()),
    "schedules on a window's first day": (intertie, scheduled(EARLIER - timedelta(90)), {EARLIER}),
    "schedules on a window's last day": (intertie, scheduled(EARLIER), {LATER}),
    "schedules withdrawn": (intertie, unscheduled(date(2026, 6, 20)), {EARLIER, LATER}),
    "an unknown day had no schedules": (intertie, unscheduled(date(2026, 6, 29)), {EARLIER, LATER}),
    "schedules that a day brings": (intertie, loaded_with_schedules(date(2026, 6, 29)), {EARLIER, LATER}),
    "a zone's new location": (
        intertie,
        imported(ZONES, f"zone,starts,pricing_location\nNorth Tie,{LATER},X\n"),
        {LATER},
    ),
    "a zone ended": (intertie, correction(ZONES, ends=EARLIER), {LATER}),
    "a zone's row for an earlier period": (
        intertie,
        imported(ZONES, "zone,starts,ends,pricing_location\nNorth Tie,2026-05-01,2026-05-02,TIE\n"),
        {EARLIER, LATER},
    ),
    "a zone removed": (intertie, removal(ZONES), {EARLIER, LATER}),
    "a boundary resource, which only designations read": (intertie, removal(BOUNDARY_RESOURCES), set()),
}


def revisions():
    return dict(DispatchDay.objects.values_list("date", "revision"))


def inputs(dispatch_days):
    return {day: archive.fingerprints(assembling.assemble(archive.current_version(day))) for day in dispatch_days}


def differing(before, after):
    return {day for day in before if before[day] != after[day]}


@pytest.mark.parametrize("name", CHANGES)
def test_a_changed_input_turns_the_case_of_each_day_that_it_reaches_stale(office, name):
    set_up, change, reached = CHANGES[name]
    set_up(office)
    revisions_before, raise_revision, within = revisions(), archive.raise_revision, []
    inputs_before = inputs(revisions_before)

    def watched(raised, **options):
        within.append(events.holds_the_lock())
        raise_revision(raised, **options)

    with mock.patch.object(archive, "raise_revision", watched):
        change(office)
    assert within and all(within)
    assert reached <= differing(inputs_before, inputs(revisions_before)) <= differing(revisions_before, revisions())
    office.work()  # only the jobs that the change itself queued
    assert {case.day_id for case in Case.objects.all() if case.is_stale} == reached


def test_the_table_has_every_register_of_these_apps():
    assert {*REGISTERS, *INTERTIE_REGISTERS} == {OUTAGES, OWN_QUANTITIES, GENERATORS, ZONES, BOUNDARY_RESOURCES}

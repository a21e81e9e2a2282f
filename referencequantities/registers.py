"""Outage tickets, and whether the reference quantities that days bring are net of them."""

from collections.abc import Iterator
from datetime import date, timedelta

from accounts.models import Role, User
from market.models import RegisterChange
from market.registry.register import ENDS, STARTS, Register, Span, catalogue
from mpm_core.dayfolder.checking import checks
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.columns import MISSING, integers
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ANY_MARKET, RESOURCE, Column, Layout
from mpm_core.dayfolder.text.sheets import Sheet
from records import events
from referencequantities import holdings, outcomes
from referencequantities.generators.register import GENERATORS
from referencequantities.methods import mw
from referencequantities.models import Import
from ui.formatting import long_date

APPROVED = "approved"
STATUSES = (APPROVED, "pending", "rejected", "cancelled", "withdrawn")
MOST_CAUTIONS = 20


def _days(row: Row) -> Span:
    return row["start"].date(), row["end"] and (row["end"] - timedelta(seconds=1)).date()


def _check(sheet: Sheet) -> None:
    checks.check_defined(sheet, "resource", sorted(holdings.resources()), holdings.KNOWN)
    start, end = (integers(sheet.table[name]) for name in ("start", "end"))
    sheet.refuse(
        (end != MISSING) & (end <= start),
        "end",
        lambda row: f"{row['end']:%Y-%m-%d %H:%M} is not after the start; a date alone means 00:00 on that day",
    )


def _cautions(rows: list[Row]) -> Iterator[str]:
    known = holdings.resources()
    large = [row for row in rows if row["unavailable_kw"] > known.get(row["resource"], {}).get("capacity_kw", 0)]
    for row in large[:MOST_CAUTIONS]:
        yield f"Ticket {row['ticket']} takes out {mw(row['unavailable_kw'])}, more than {row['resource']} has."
    if endless := sorted({row["ticket"] for row in rows if not row["end"] and row["status"] == APPROVED}):
        yield f"These tickets have no end, so they count until one is given: {', '.join(endless[:MOST_CAUTIONS])}."


def _statements_cut_short(rows: list[Row]) -> Iterator[str]:
    """A statement for a period looks like an exception, but the one before it does not come back afterwards."""
    statements = {row["starts"] or date.min: row for row in (*OWN_QUANTITIES.rows(), *rows)}
    for row in rows:
        starts, ends = row["starts"] or date.min, row["ends"]
        if ends is None or ends == date.max:
            continue
        next_day = ends + timedelta(days=1)
        outlasts = any(day < starts and (other["ends"] or date.max) > ends for day, other in statements.items())
        is_followed = any(starts < day <= next_day for day in statements)
        if outlasts and not is_followed:
            yield (
                f"The earlier statement does not come back after {long_date(ends)}. "
                f"If it still holds, add it again from {long_date(next_day)}."
            )


@events.needs_lock
def _watch(user: User | None, rows: list[Row]) -> None:
    change = RegisterChange.objects.latest("pk")  # the one being made, since nobody else can write
    register, entries = catalogue()[change.register], list(change.entries.select_related("replaces"))
    touched = [*entries, *(entry.replaces for entry in entries if entry.replaces)]
    spans = ((entry.first_day, date.max if register.is_dated else entry.last_day) for entry in touched)
    summary = f"Rows added or changed: {len(rows):,}. Removed: {len(entries) - len(rows):,}"
    cause = outcomes.begin(register.title, summary, by=user, file=change.file, change=change)
    outcomes.watch(cause, outcomes.loaded_days(spans))


def outcome_page(change: RegisterChange) -> str:
    return Import.objects.get(change=change).get_absolute_url()


OUTAGES = Register(
    Layout(
        "outages",
        key=(RESOURCE, Column("ticket", cells.NAME), Column("start", cells.MOMENT), ANY_MARKET),
        values=(
            Column("end", cells.MOMENT, may_be_blank=True),
            Column("unavailable_mw", cells.QUANTITY),
            Column("kind", cells.NAME),
            Column("status", cells.choice(*STATUSES), optional=True, default=APPROVED),
        ),
        adds_up=True,
    ),
    title="Outages and derates",
    noun="an outage or derate",
    lead="Approved tickets lower reference quantities, and close the findings that they explain. "
    "A ticket that is imported again replaces all that was held of it.",
    editors=(Role.ANALYST,),
    help={
        "start": "Such as 2026-06-30 14:30, in Eastern Standard Time all year.",
        "end": "When the MW were available again. Blank if it has not ended.",
        "market": "Blank for both. Give RTM for one that came too late to explain the day-ahead offers.",
        "unavailable_mw": "The MW that this ticket takes out, not those that remain.",
        "kind": "In your own words, such as forced outage or planned derate.",
        "status": "Only approved tickets count.",
    },
    span=_days,
    together=("resource", "ticket"),
    check=_check,
    cautions=_cautions,
    after=_watch,
    landing=outcome_page,
)
OWN_QUANTITIES = Register(
    Layout("own_quantities", key=(STARTS,), values=(Column("net_of_outages", cells.FLAG), ENDS)),
    title="Days' own reference quantities",
    noun="a statement",
    lead="Whether the reference_quantities.csv that a day brings is already net of outages, "
    "so that no outage is subtracted twice.",
    editors=(Role.ANALYST,),
    help={"net_of_outages": "No has outages subtracted from them. Yes only holds them to the capacity that remains."},
    cautions=_statements_cut_short,
    after=_watch,
    landing=outcome_page,
)
REGISTERS = (OUTAGES, OWN_QUANTITIES, GENERATORS)

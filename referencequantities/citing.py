"""Says how the reference quantity of each line of a finding was reached, from what its assessment kept."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from mpm_core.assessment.simulations import Lookup
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.columns import rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.amounts import to_kilowatts
from mpm_core.words import plural
from referencequantities.layouts import WORKINGS
from referencequantities.methods import mw
from ui.formatting import long_date


def workings_of(day: Day, resource: str, lines: Sequence[Row]) -> list[Row | None]:
    """For each line. None where the day brought the value and no ticket touched it."""
    kept = Lookup(WORKINGS, rows_with(day.table(WORKINGS), "resource", [resource]).to_pylist())
    return [kept.find({**line, "resource": resource}) for line in lines]


def tickets_in(workings: Iterable[Row | None]) -> list[str]:
    """Those that lowered a value."""
    lowered = (row for row in workings if row and row["quantity_kw"] != row["before_outages_kw"])
    return sorted({ticket for row in lowered for ticket in row["tickets"].splitlines()})


def undecided_tickets(workings: Iterable[Row | None]) -> list[str]:
    """Those that were not subtracted, because nobody has said whether the day's own values are net of them."""
    waiting = (row for row in workings if row and row["treatment"] == "undecided")
    return sorted({ticket for row in waiting for ticket in row["tickets"].splitlines()})


def sentence(working: Row | None, line: Row) -> str:
    if not working or working["quantity_kw"] is None:
        return (
            "The value that the operator holds for this resource and hour, after any adjustment that it has recorded "
            "and any request that it has granted."
        )
    words = f"{working['basis']}: {mw(working['before_outages_kw'])}."
    if working["version"]:
        words = f"Version {working['version']}, in force from {long_date(working['starts'])}. {words}"
    if working["unavailable_kw"]:
        tickets = working["tickets"].splitlines()
        out = f"{mw(working['unavailable_kw'])} out on {plural('ticket', len(tickets))} {', '.join(tickets)}"
        if working["treatment"] == "subtracted":
            words += f" Less {out}, that leaves {mw(working['quantity_kw'])}."
        else:
            words += f" With {out}, it may not exceed the capacity that remained: {mw(working['quantity_kw'])}."
    if (used := to_kilowatts(line["reference_mw"])) != working["quantity_kw"]:
        words += f" {mw(used)} was recorded or granted in its place."
    return words


def citations(day: Day, resource: str, lines: Sequence[Row]) -> list[Row]:
    """For a notice: each run of lines that share a market, a product and a sentence."""
    said = zip(lines, workings_of(day, resource, lines), strict=True)
    ordered = sorted(said, key=lambda pair: (pair[0]["market"], pair[0]["product"], pair[0]["hour"]))
    runs = groupby(ordered, lambda pair: (pair[0]["market"], pair[0]["product"], sentence(pair[1], pair[0])))
    return [
        {"market": market, "product": product, "hours": [line["hour"] for line, _ in run], "text": text}
        for (market, product, text), run in runs
    ]


def tickets_on_record(day: Day, resource: str, lines: Sequence[Row]) -> dict[str, list[str]]:
    """Lists, for a notice, the approved tickets in its lines' hours: those that were counted, and any that were not."""
    workings = workings_of(day, resource, lines)
    waiting = undecided_tickets(workings)
    found = {ticket for row in workings if row for ticket in (row["tickets"] or "").splitlines()}
    return {"counted": sorted(found.difference(waiting)), "not_subtracted": waiting}

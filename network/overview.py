"""The registered network on one date, at a glance."""

from dataclasses import dataclass
from datetime import date

from market.registry.register import Register
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.linked_hours import MAIN_LINKING_FILES
from network import review
from network.standing import FILES, Standing, register_of


@dataclass(frozen=True)
class Summary:
    on: date
    rows: dict[Register, int]  # how many of each register's are in force
    buses: int
    branches: int
    reference_bus: str | None
    links_hours: bool  # so the day-ahead engine clears the day
    faults: list[str]


def summary(on: date) -> Summary:
    standing = Standing()
    in_force = {file: standing.on(file, on) for file in (*FILES, layout.SIMULATOR)}
    buses = {row[end] for row in in_force[layout.BRANCHES] for end in ("from_bus", "to_bus")}
    options = next(iter(in_force[layout.SIMULATOR]), {})
    return Summary(
        on=on,
        rows={register_of(file): len(rows) for file, rows in in_force.items()},
        buses=len(buses),
        branches=len(in_force[layout.BRANCHES]),
        reference_bus=options.get("reference_bus") or min(buses, default=None),
        links_hours=any(in_force.get(file) for file in MAIN_LINKING_FILES),
        faults=review.faults(on, standing),
    )

"""How a file is declared, and the values and columns that many files share."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import pyarrow as pa

from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.cells import Cell, choice

MARKETS = ("DAM", "RTM")
RUNS = ("DAM", "PD", "RTM")  # what has prices: the markets, and pre-dispatch
MARKET_NAMES = {"DAM": "day-ahead", "PD": "pre-dispatch", "RTM": "real-time"}
SCREENED_IN = {"DAM": "DAM", "RTM": "PD"}  # each market, and the run whose conditions screen it
HOURS = tuple(range(1, 25))
INTERVALS = tuple(range(1, 13))
ENERGY = "ENERGY"
RESERVES = ("10S", "10N", "30R")  # fastest first
PRODUCTS = (ENERGY, *RESERVES)
IMPORTED, BUILT_IN = "imported", "built-in"
DIRECTIONS = ("import", "export")
TECHNOLOGIES = ("nuclear", "thermal", "combined_cycle", "hydro", "wind", "solar", "storage", "load")
PAYMENT_MARKETS = {"DAM_MWP": "DAM", "RT_MWP": "RTM", "RT_IOG": "RTM"}


@dataclass(frozen=True)
class Column:
    header: str
    cell: Cell
    optional: bool = False  # may be blank, or absent from the header
    may_be_blank: bool = False
    default: Any = None
    sparse: bool = False  # a day's table has it only if a row fills it, so tables from before it keep their hashes

    @cached_property
    def name(self) -> str:
        """In a table the name gives the unit: `quantity_mw` is held as `quantity_kw`, and `lmp` as `lmp_cents`."""
        if self.cell in (cells.QUANTITY, cells.SIGNED_QUANTITY):
            is_energy = self.header.endswith("_mwh")
            return f"{self.header.removesuffix('_mwh')}_kwh" if is_energy else f"{self.header.removesuffix('_mw')}_kw"
        return f"{self.header}_cents" if self.cell.decimals else self.header


@dataclass(frozen=True)
class Layout:
    name: str
    key: tuple[Column, ...]  # rows with the same key must have the same values
    values: tuple[Column, ...] = ()
    wildcards: tuple[str, ...] = ()  # where a blank means "all"; naming a later one outranks naming those before it
    folder: str = ""
    adds_up: bool = False  # its rows add to each other, so a repeat may have been meant to count again

    @property
    def file(self) -> str:
        return f"{self.name}.csv"

    @property
    def path(self) -> str:
        return f"{self.folder}/{self.file}" if self.folder else self.file

    @cached_property
    def columns(self) -> tuple[Column, ...]:
        return self.key + self.values

    @cached_property
    def schema(self) -> pa.Schema:
        return pa.schema([(column.name, column.cell.type) for column in self.columns])

    @cached_property
    def empty(self) -> pa.Table:
        return pa.Table.from_batches([], self.schema)

    def trimmed(self, table: pa.Table) -> pa.Table:
        """The table without the sparse columns that are wholly blank."""
        held = (column.name for column in self.columns if column.sparse and column.name in table.column_names)
        blank = [name for name in held if table[name].null_count == len(table)]
        return table.drop_columns(blank) if blank else table

    def blank_patterns(self) -> list[tuple[str, ...]]:
        """Each way to leave wildcards blank, the most specific first."""
        return [
            tuple(name for bit, name in enumerate(self.wildcards) if blanks >> bit & 1)
            for blanks in range(2 ** len(self.wildcards))
        ]


@dataclass(frozen=True)
class Supplement:
    """The files of a procedure that most installations never use. A folder that lacks its marks does not have it."""

    key: str  # also that of its assessor, and the first part of its rules' keys
    files: tuple[Layout, ...]
    marks: tuple[Layout, ...]


MARKET = Column("market", choice(*MARKETS))
ANY_MARKET = Column("market", MARKET.cell, optional=True)
HOUR = Column("hour", cells.HOUR)
ANY_HOUR = Column("hour", cells.HOUR, optional=True)
ANY_INTERVAL = Column("interval", cells.INTERVAL, optional=True)
RESOURCE = Column("resource", cells.NAME)
PARTICIPANT = Column("participant", cells.NAME)
CONTROL_ENTITY = Column("control_entity", cells.NAME)
PRODUCT = Column("product", choice(*PRODUCTS))
QUANTITY = Column("quantity_mw", cells.QUANTITY)
PRICE = Column("price", cells.PRICE)
ZONE = Column("zone", cells.NAME)
DIRECTION = Column("direction", choice(*DIRECTIONS))
DISPATCH_DAY = Column("dispatch_day", cells.DATE)
PAYMENT_KIND = Column("kind", choice(*PAYMENT_MARKETS))
ESTIMATE = Column("estimate", cells.SIGNED_CHARGE)
ENGINE = Column("engine", choice(IMPORTED, BUILT_IN), optional=True, default=IMPORTED)
PRICE_PAIR = (Column("as_offered", cells.SIMULATED_PRICE), Column("reference", cells.SIMULATED_PRICE), ENGINE)
LOCATION = Column("location", cells.LOCATION)
BUS = Column("bus", cells.LOCATION)
TECHNOLOGY = Column("technology", cells.open_choice(*TECHNOLOGIES), optional=True, sparse=True)
DAILY_ENERGY = Column("daily_mwh", cells.QUANTITY, optional=True, sparse=True)
COMMITMENT_LEAD = Column("commitment_lead_hours", cells.LEAD_HOURS, optional=True, sparse=True)
BRANCH, CONSTRAINT = Column("branch", cells.NAME), Column("constraint", cells.NAME)


def level_curves(name: str) -> Layout:
    """Declares a file of reference level curves. The most specific curve wins whole."""
    key = (ANY_MARKET, ANY_HOUR, RESOURCE, PRODUCT, QUANTITY)
    return Layout(name, key=key, values=(PRICE,), wildcards=("market", "hour"))


def commitment_costs(name: str) -> Layout:
    """Declares a file of start-up and speed no-load costs. The most specific row wins whole."""
    values = (Column("start_up", cells.PRICE, optional=True), Column("speed_no_load", cells.PRICE, optional=True))
    return Layout(name, key=(ANY_MARKET, ANY_HOUR, RESOURCE), values=values, wildcards=("market", "hour"))

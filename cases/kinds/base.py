from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from django.db import models

from cases.kinds.compared_keys import Shape
from cases.models.scopes import Scope
from cases.models.sizes import Size
from cases.registry import WORKFLOWS
from mpm_core.assessment import Simulation
from mpm_core.assessment.higher_of import service_of
from mpm_core.assessment.simulations import Lookup
from mpm_core.dayfolder import Day, Problem
from mpm_core.dayfolder.tables.columns import rows_with
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, MARKETS, PRODUCTS, RESOURCES, Layout
from mpm_core.engines.labels import other_engines
from mpm_core.rulebook.amounts import to_cents
from ui.charts import Figure

if TYPE_CHECKING:
    from cases.models import Case, Request
    from cases.workflow.base import Workflow

Entry = dict[str, Any]  # one finding, as `mpm assess --json` gives it
Part = tuple[str, str]  # a market, and a product or a kind of make-whole payment

# A notice shows only the keys that are listed, so that nothing added to a result later can leak into one.
DISCLOSED_OF_ENTRY = ("participant", "charge", "charge_before_cap", "hours")
DISCLOSED_OF_LINE = (
    *("market", "hour", "product", "impact", "impact_rule", "as_offered", "reference", "periods", "settled_sum"),
    *("amount", "engine"),
)


@dataclass(frozen=True)
class InUse:
    """The reference value of one offer, as it is stored."""

    value: int
    is_harmed_by: Callable[[int], bool]  # whether another value would leave the participant worse off

    def is_helped_by(self, other: int) -> bool:
        return other != self.value and not self.is_harmed_by(other)


class FurtherLine(NamedTuple):
    """A line of a settlement batch that goes with a charge, and is no part of its amount."""

    name: str  # in place of a product
    code: str
    cents: int
    note: str
    is_participants: bool = True  # otherwise it is for the whole market


class Kind(ABC):
    """What a case is about.

    A kind needs the first four attributes, `disclose` and a workflow. The rest have defaults, or serve only the kinds
    whose participant may ask for other reference values.
    """

    key: str  # also its list in a result, and its folder of templates
    label: str
    prefix: str
    subject_field: str
    holders: Layout = RESOURCES  # the table that says whose each subject is
    workflow_key = "withholding"
    finding_template = "kinds/finding.html"  # its part of the case's page
    subject_template = ""  # the first rows of a letter's table, if its subject or its authority is not the usual one
    feature = ""  # the optional procedure that it belongs to
    fixed_codes: Mapping[Part, str] = {}  # charge type codes that the rules set, and not an administrator
    is_public = False  # whether a monthly public report counts its charges
    is_credit = False  # whether the operator pays. Its amounts are then negative, as on a statement.
    nothing_found = "On the day's present values, nothing fails the conduct test."  # in place of a finding
    status_of_nothing = "cleared"  # the `Finding.Status` of a case that has no entry in the result
    history_statement: str  # what an analyst confirms before a first notice

    value_name = ""
    value_unit: str
    value_key: str  # where a line has the value that was used
    values: Layout  # the table that a grant is laid over
    higher_value_clears: bool
    grounds: type[models.TextChoices] = models.TextChoices  # on which a participant may ask for another value
    needs_documents = False
    has_availability = False
    has_readings = False  # whether the day's settings bear on it
    has_application_limit = False

    simulated: tuple[Layout, ...] = ()  # the tables that its simulations fill
    estimates: Layout
    compared_keys: Shape | None = None  # of an entry; none for all of them
    noticed: Mapping[str, Layout] = {}  # for each list of an entry, the table that says what a first notice had of it

    @property
    def workflow(self) -> "Workflow":
        return WORKFLOWS[self.workflow_key]

    @property
    def amount_noun(self) -> str:
        return "credit" if self.is_credit else "charge"

    def chargeable_parts(self) -> list[Part]:
        """Each market and product that a charge can fall in. Settlement has a charge type code for each."""
        return [(market, product) for market in MARKETS for product in PRODUCTS]

    def charged_parts(self, entry: Entry) -> dict[Part, int]:
        """The cents in each part of a disclosed finding, before any multiplier or cap. Each hour has one market."""
        taken = {(hour["hour"], hour["service"], hour["market"]) for hour in entry["hours"]}
        amounts = Counter[Part]()
        for line in entry["lines"]:
            if (line["hour"], service_of(line["product"]), line["market"]) in taken:
                amounts[line["market"], line["product"]] += to_cents(line["amount"])
        for payment in entry.get("make_whole", ()):
            amounts[payment["market"], payment["kind"]] += to_cents(payment["amount"])
        return amounts

    def further_lines(self, case: "Case") -> list[FurtherLine]:
        """Lists what is exported beside the amount that now waits. It may raise `Refused`."""
        return []

    def unfit(self, day: Day) -> Iterator[Problem]:
        """Says why an upload cannot be loaded, under this installation's rules."""
        return iter(())

    def describe(self, request: "Request") -> dict[str, Any]:
        """A request for another value, as its participant made it."""
        return {
            "scope": str(request.scope),
            "value": self.format_value(request.value),
            "grounds": self.grounds(request.grounds).label,
            "explanation": request.explanation,
        }

    def with_registers(self, day: Day) -> Day:
        """The day with what this installation knows of earlier days."""
        return day

    def with_casework(self, day: Day) -> Day:
        """The day with any tables that this kind makes from its own cases."""
        return day

    def tested_offers(self, entry: Entry) -> Iterable[Row]:
        """The offers behind the items of an entry, each with the columns of `values`."""
        return ()

    def compared(self, item: Row) -> tuple[str, dict[str, str]]:
        """An item's name, and the figures to compare between two assessments."""
        raise NotImplementedError

    @abstractmethod
    def disclose(self, case: "Case") -> Entry:
        """The case's finding as its participant may see it."""

    def cited(self, entry: Entry) -> tuple[str, ...]:
        """The rules that a notice relies on besides those that its lines name, by prefix."""
        return ()

    def size(self, entry: Entry) -> Size:
        """Measures a finding for the work list."""
        return Size()

    def bearing(self, entry: Entry, rules: Mapping[str, Row]) -> dict[str, Any]:
        """Says what bore on a disclosed finding, so that its notice prints no more: the `rules`, and any readings."""
        return {
            "rules": list(rules),
            "reserve": any(line["product"] != ENERGY for line in entry["lines"]),
            "real_time": any(line["market"] == "RTM" for line in entry["lines"]),
        }

    def figures(self, entry: Entry) -> list[Figure]:
        return []

    def format_value(self, value: int) -> str:
        raise NotImplementedError

    def value_range(self, entry: Entry, scope: Scope) -> tuple[Decimal, Decimal]:
        """A value at which no offer in the scope can fail, and the strictest value now in use there."""
        raise NotImplementedError

    def values_in_use(self, entry: Entry, scope: Scope, day: date) -> dict[tuple[str, int], InUse]:
        """By market and hour, the values within the scope that an entry of that dispatch day was tested against."""
        return {
            (offer["market"], offer["hour"]): self.in_use(self.to_stored(Decimal(offer[self.value_key])))
            for offer in self.offers_in(entry, scope)
        }

    def present_values(self, day: Day, keys: Sequence[Row]) -> list[InUse | None]:
        """For each key of `values`, the value that the day has, or none if it has none."""
        rows = rows_with(day.table(self.values), self.subject_field, [key[self.subject_field] for key in keys])
        held = Lookup(self.values, rows.to_pylist())
        return [self.in_use(row[self.values.values[0].name]) if (row := held.find(key)) else None for key in keys]

    def in_use(self, value: int) -> InUse:
        return InUse(value, partial(self.is_better, value))

    def is_better(self, value: int, other: int) -> bool:
        """Whether the one goes further than the other, in the direction that clears an offer."""
        return value > other if self.higher_value_clears else value < other

    def with_grants(self, day: Day, granted: Iterable[tuple[Scope, int]]) -> Day:
        """The day with each granted value, except in an hour where that would leave the participant worse off."""
        hours = [(hour, value) for scope, value in granted for hour in scope.by_hour()]
        if not hours:
            return day
        present = self.present_values(day, [hour.cells()[0] for hour, _ in hours])
        # An hour with no value is not tested, so a grant there could only do harm.
        paired = zip(hours, present, strict=True)
        return self.with_values(
            day, [(hour, value) for (hour, value), now in paired if now and not now.is_harmed_by(value)]
        )

    def history_gaps(self, entry: Entry) -> Iterator[str]:
        """Why the history behind a finding is known not to be complete."""
        return iter(())

    def after_charge(self, case: "Case") -> None:  # noqa: B027 (optional)
        """Runs in the transaction that issues a second notice, or adjusts one."""

    def template(self, name: str) -> str:
        return f"kinds/{self.key}/{name}.html"

    def entries(self, result: Mapping[str, Any]) -> dict[str, Entry]:
        """Its findings in a result, by subject. A result from before this kind existed has none."""
        return {entry[self.subject_field]: entry for entry in result.get(self.key, ())}

    def items(self, entry: Entry) -> list[Row]:
        """An entry's lines, and any other rows that carry an amount."""
        return [item for name in self.noticed for item in entry.get(name, ())]

    def only_charged(self, entry: Entry) -> Entry:
        lists = {name: [item for item in entry.get(name, ()) if is_charged(item)] for name in self.noticed}
        return {**entry, **lists}

    def rests_on_built_in_prices(self, entry: Entry) -> bool:
        """Whether a charged line has prices from any engine but the operator's own."""
        return bool(other_engines(line.get("engine") for line in self.only_charged(entry)["lines"]))

    def offer_keys(self, entry: Entry) -> list[Row]:
        """The key in `values` of each offer that an entry finds fault with."""
        owner = {self.subject_field: entry.get(self.subject_field)}
        return [{c.name: {**owner, **offer}[c.name] for c in self.values.key} for offer in self.tested_offers(entry)]

    def offers_in(self, entry: Entry, scope: Scope) -> list[Row]:
        keyed = zip(self.offer_keys(entry), self.tested_offers(entry), strict=True)
        return [offer for key, offer in keyed if key in scope.cells()]

    def scopes(self, entry: Entry) -> list[Scope]:
        """For each target, the smallest scope that covers its offers."""
        found: dict[tuple[tuple[str, str], ...], list[Row]] = {}
        for key in self.offer_keys(entry):
            found.setdefault(tuple(item for item in key.items() if item[0] not in ("market", "hour")), []).append(key)
        return [
            Scope(
                dict(target),
                keys[0]["market"] if len({key["market"] for key in keys}) == 1 else "",
                min(key["hour"] for key in keys),
                max(key["hour"] for key in keys),
            )
            for target, keys in sorted(found.items())
        ]

    @property
    def decimals(self) -> int:
        return self.values.values[0].cell.decimals

    def to_stored(self, value: Decimal) -> int:
        return int(value.scaleb(self.decimals))

    def from_stored(self, value: int) -> Decimal:
        return Decimal(value).scaleb(-self.decimals)

    def with_values(self, day: Day, granted: Iterable[tuple[Scope, int]]) -> Day:
        column = self.values.values[0].name
        return day.overlaid(self.values, ({**key, column: value} for scope, value in granted for key in scope.cells()))

    def with_bounds(self, day: Day, noticed: Sequence[Entry]) -> Day:
        """Nobody could answer what was not in a first notice, so a rerun charges no more than that."""
        if not self.noticed:
            return day
        owners = [({self.subject_field: entry[self.subject_field]}, self.only_charged(entry)) for entry in noticed]
        day = day.overlaid(self.estimates, ({**owner, "estimate_cents": to_cents(e["charge"])} for owner, e in owners))
        for name, file in self.noticed.items():
            rows = ({**owner, **item} for owner, entry in owners for item in entry[name])
            day = day.overlaid(file, ({column.name: row[column.name] for column in file.key} for row in rows))
        return day

    def owns(self, simulation: Simulation, subject: str) -> bool:
        return simulation.file in self.simulated and any(c[self.subject_field] == subject for c in simulation.changes)


def ceiling_cents(entry: Entry) -> int | None:
    """Reads an entry's ceiling. Where its assessor gives none, that is its charge; where nothing failed, zero."""
    ceiling = entry.get("ceiling", entry.get("charge", "0"))
    return None if ceiling is None else to_cents(ceiling)


def is_charged(item: Row) -> bool:
    return bool(item["impact"] == "fail" and item["chargeable"])


def only(row: Row, *keys: str) -> Row:
    return {key: row[key] for key in keys if key in row}

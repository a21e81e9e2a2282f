"""The charge type codes, under which the settlement system knows each part of a charge."""

from datetime import date

import numpy as np

from accounts.models import Role
from cases.kinds import KINDS, Kind
from cases.models import Case
from cases.models.states import BILLED
from market.registry.register import STARTS, Register
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.layout import ANY_MARKET, Column, Layout
from mpm_core.dayfolder.text.sheets import Sheet

Use = tuple[str, str, str]  # a kind of case, and a part


USES: list[Use] = []
_KIND_KEYS: list[str] = []
_PART_NAMES: list[str] = []


def add_kind(kind: Kind) -> None:
    """Lets the register hold codes for this kind's charges."""
    if kind.chargeable_parts():
        _KIND_KEYS.append(kind.key)
    for market, name in kind.chargeable_parts():
        USES.append((kind.key, market, name))
        if name not in _PART_NAMES:
            _PART_NAMES.append(name)


def _one_of(options: list[str]) -> cells.Cell:
    """A choice from a list that grows as kinds of case are registered."""
    return cells.Cell(cells.LABELS, lambda text: cells.choice(*options).read(text), options=options)


def _named_by(use: Use) -> list[tuple[str, str | None, str | None]]:
    """The rows that could give its code, the most specific first."""
    kind, market, product = use
    return [use, (kind, None, product), (kind, market, None), (kind, None, None)]


def _check(sheet: Sheet) -> None:
    possible = {key for use in USES for key in _named_by(use)}
    rows = sheet.table.to_pylist()
    impossible = [(row["kind"], row["market"], row["product"]) not in possible for row in rows]
    sheet.refuse(
        np.array(impossible, bool),
        "product",
        lambda row: f"{row['product']} is never part of a charge of this kind and market",
    )


CHARGE_TYPES = Register(
    Layout(
        "charge_types",
        key=(
            Column("kind", _one_of(_KIND_KEYS)),
            ANY_MARKET,
            Column("product", _one_of(_PART_NAMES), optional=True),
            STARTS,
        ),
        values=(Column("code", cells.NAME),),
    ),
    title="Charge type codes",
    noun="charge type code",
    lead="The code that each line of a settlement batch carries. A credit is a negative amount under the same codes.",
    editors=(Role.ADMINISTRATOR,),
    readers=tuple(Role),
    help={
        "market": "Leave it blank for both. A row that names the product outranks one that names only the market.",
        "product": "A product, or a kind of make-whole payment. Leave it blank for all that have no row of their own.",
        "starts": "The first day of export on which it is used.",
    },
    is_assessed=False,
    check=_check,
)
REGISTERS = (CHARGE_TYPES,)

KINDS.for_each(add_kind)


def codes_on(day: date) -> dict[Use, str | None]:
    given = {CHARGE_TYPES.identity(row): row["code"] for row in CHARGE_TYPES.on(day)}
    return {use: next((given[key] for key in _named_by(use) if key in given), None) for use in USES}


def uncoded_on(day: date) -> list[Use]:
    """Lists the parts that need a code and lack one. Only withholding needs its codes before it has a charge."""
    lacking = [use for use, code in codes_on(day).items() if not code]
    billed = Case.objects.filter(stored_state__in=BILLED)
    in_use = {
        key
        for key in {key for key, _, _ in lacking}
        if KINDS[key].workflow_key == Kind.workflow_key or billed.filter(kind_key=key).exists()
    }
    return [use for use in lacking if use[0] in in_use]

"""Which resource each name in the generator reports stands for."""

from accounts.models import Role
from market.registry.register import Register
from mpm_core.dayfolder.checking.checks import check_defined
from mpm_core.dayfolder.ieso.generator_reports import GENERATOR
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.layout import Column, Layout
from mpm_core.dayfolder.text.sheets import Sheet
from referencequantities import holdings


def _check(sheet: Sheet) -> None:
    check_defined(sheet, "resource", sorted(holdings.resources()), holdings.KNOWN)


GENERATORS = Register(
    Layout(
        "generators",
        key=(GENERATOR, Column("resource", cells.NAME, optional=True)),
        values=(Column("pricing_location", cells.LOCATION, optional=True),),
    ),
    title="Generator names",
    noun="a generator",
    lead="The resource and pricing location that each name in the IESO's generator reports was matched to.",
    editors=(Role.ANALYST,),
    help={
        "generator": "As the generator reports name it.",
        "resource": "Blank until it is registered. For a station of several resources, add a row for each.",
        "pricing_location": "As it was matched. A resource is priced where the register of resources says.",
    },
    together=("generator",),
    check=_check,
)

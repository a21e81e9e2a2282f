"""The duration factors, and where each facility lies."""

from credits import FEATURE
from market.registry.register import ENDS, STARTS, Register
from mpm_core.dayfolder.checking.credit_checks import check_factors
from mpm_core.dayfolder.tables import cells, credit_files
from mpm_core.dayfolder.tables.layout import Column, Layout

FACTORS = Register(
    Layout(
        "duration_factors",
        key=(*credit_files.FACTORS.key, STARTS),
        values=(*credit_files.FACTORS.values, Column("source", cells.NAME), ENDS),
    ),
    title="Duration factors",
    noun="a duration factor",
    lead="They turn a reference price into a limit. The product has none of its own: enter those that were published.",
    help={
        "reference": "The price that the factors apply to.",
        "days": "1 for the hours on the trade day. Otherwise the length of the cumulative period.",
        "from_hours": "The row applies from this many constrained hours, until a row with more is reached.",
        "high": "For the upper limit, such as 1.5.",
        "low": "For the lower limit, such as 0.5.",
        "source": "Where they were published. Notices cite it.",
    },
    check=check_factors,
    feature=FEATURE,
)
FACILITY_ZONES = Register(
    Layout(
        "facility_zones",
        key=(credit_files.FACILITY, STARTS),
        values=(Column("area", cells.NAME), Column("intertie", cells.NAME, optional=True), ENDS),
    ),
    title="Zones of facilities",
    noun="a facility's zone",
    lead="Where each facility lies, and so whether it is in a watch zone or at an uncontested intertie.",
    help={
        "area": "Such as Northwest. Imports and exports lie in the area that their intertie connects to.",
        "intertie": "For imports and exports only.",
    },
    feature=FEATURE,
)
REGISTERS = (FACTORS, FACILITY_ZONES)

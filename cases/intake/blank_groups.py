"""Groups the blank files by what they are for."""

from collections.abc import Sequence
from typing import NamedTuple

from mpm_core.dayfolder.blank_files import template_files
from mpm_core.dayfolder.tables import claim_files, layout, mitigation_files, unit_detail_files
from mpm_core.dayfolder.tables import day_ahead_files as day_ahead
from mpm_core.dayfolder.tables import trade_and_price_files as trades
from mpm_core.dayfolder.tables.layout import Layout
from records import features


class Group(NamedTuple):
    title: str
    lead: str
    files: Sequence[Layout]


_GROUPS = (
    Group(
        "Every day",
        "Most days need only these: the registers give the rest.",
        (layout.OFFERS, layout.PRICES, layout.INTERTIE_OFFERS, layout.INTERTIE_PRICES),
    ),
    Group(
        "Physical withholding",
        "In place of the registers, and the operator's simulated prices.",
        (
            *(layout.RESOURCES, layout.REFERENCE_QUANTITIES, layout.REFERENCE_LEVELS, layout.AREAS, layout.CONDITIONS),
            *(layout.COMMITMENT_PRICES, layout.COMMITMENT_CONDITIONS, layout.SIMULATED_PRICES, layout.HISTORY),
        ),
    ),
    Group(
        "Interties",
        "Zones, earlier schedules, granted levels, simulated prices and traders' make-whole payments.",
        (
            *(layout.INTERTIE_ZONES, layout.INTERTIE_HISTORY, layout.INTERTIE_HISTORY_MISSING),
            *(layout.INTERTIE_REFERENCE_LEVELS, layout.INTERTIE_SIMULATED_PRICES, layout.MAKE_WHOLE_PAYMENTS),
        ),
    ),
    Group(
        "Mitigation and make-whole payments",
        "Commitment costs, and what the market scheduled and paid.",
        (
            *(day_ahead.COMMITMENT_OFFERS, layout.COMMITMENT_LEVELS, day_ahead.SCHEDULES, day_ahead.COMMITMENTS),
            *mitigation_files.FILES,
            *claim_files.FILES,
        ),
    ),
    Group(
        "The network",
        "For a day that is to be simulated. It needs the demand, and the registers can give most of the rest.",
        (
            *(layout.DEMAND, layout.BRANCHES, layout.BRANCH_LIMITS, day_ahead.CONTINGENCIES, layout.LOCATIONS),
            *(layout.CONSTRAINTS, layout.SHIFT_FACTORS, layout.LOSS_FACTORS, layout.MINIMUMS, layout.RESERVE),
            layout.INTERTIES,
        ),
    ),
    Group(
        "The day-ahead engine",
        "Operating data and the limits that link hours, and what mpm clear needs to find conditions.",
        (
            *(day_ahead.UNITS, day_ahead.ENERGY_LIMITS, day_ahead.INTERCHANGE),
            *(day_ahead.AREA_LIMITS, day_ahead.REFERENCE_INTERTIES),
        ),
    ),
    Group(
        "Ramps, hydro and pseudo-units",
        "What else the day-ahead engine can know of a resource.",
        unit_detail_files.NETWORK_FILES,
    ),
    Group(
        "Other trades, and pricing",
        "Virtual trades, wheels, demand response, penalty curves, pricing zones and islands.",
        (*trades.FILES, *trades.NETWORK_FILES),
    ),
    Group(
        "After a first notice",
        "The estimates and hours that bound a charge. The site keeps these for its own notices.",
        (
            *(layout.NOTICED_ESTIMATES, layout.NOTICED_LINES),
            *(layout.INTERTIE_NOTICED_ESTIMATES, layout.INTERTIE_NOTICED_LINES, layout.INTERTIE_NOTICED_PAYMENTS),
        ),
    ),
)


def groups() -> list[Group]:
    """Gives each blank file a group. An optional procedure that is on has its own."""
    blank = template_files(features.turned_on())
    optional = [
        Group(feature.title, feature.lead, layout.SUPPLEMENTS[key].files)
        for key, feature in features.FEATURES.items()
        if key in layout.SUPPLEMENTS
    ]
    named = [*_GROUPS, *optional]
    rest = Group("Other files", "", [file for file in blank if not any(file in group.files for group in named)])
    shown = (group._replace(files=[file for file in group.files if file in blank]) for group in (*named, rest))
    return [group for group in shown if group.files]

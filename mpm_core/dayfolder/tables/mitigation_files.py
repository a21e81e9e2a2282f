"""The files of ex-ante mitigation and make-whole payments. They are public, as all of a day folder is."""

import re
from dataclasses import replace

from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.day_ahead_files import COMMITMENT_OFFERS
from mpm_core.dayfolder.tables.declaring import (
    ANY_INTERVAL,
    HOUR,
    LOCATION,
    MARKET,
    PRICE,
    PRICE_PAIR,
    PRODUCT,
    QUANTITY,
    RESOURCE,
    RUNS,
    Column,
    Layout,
    commitment_costs,
    level_curves,
)

# What only the operator knows of why a make-whole payment arose.
GROUNDS = (
    *("reliability", "relieved_area", "relieved_other", "reliability_pass"),
    *("revised_energy", "revised_reserve", "pre_dispatch"),
)


def _grounds(text: str) -> str:
    """Reads a list with spaces, and gives it in the order of `GROUNDS`."""
    given = set(re.split(r"\s+", text.strip().casefold().replace("-", "_")))
    if not given <= set(GROUNDS):
        raise ValueError(f"is not a list, with spaces, of {', '.join(GROUNDS)}")
    return " ".join(ground for ground in GROUNDS if ground in given)


# Prices before mitigation, with the columns of `prices.csv`. For screening offers, a row here beats any other.
AS_OFFERED_PRICES = Layout(
    "as_offered_prices",
    key=(Column("market", cells.choice(*RUNS)), HOUR, ANY_INTERVAL, LOCATION, PRODUCT),
    values=(
        Column("lmp", cells.PRICE),
        Column("congestion", cells.PRICE, optional=True, default=0),
        Column("border_price", cells.PRICE, optional=True),
    ),
    wildcards=("interval",),
)
MITIGATION_PRICES = Layout("mitigation_prices", key=(MARKET, HOUR, RESOURCE, PRODUCT), values=PRICE_PAIR)
# A curve or a row in these replaces the submitted one whole.
MITIGATED_OFFERS = Layout("mitigated_offers", key=(MARKET, HOUR, RESOURCE, PRODUCT, QUANTITY), values=(PRICE,))
MITIGATED_COMMITMENT_OFFERS = replace(COMMITMENT_OFFERS, name="mitigated_commitment_offers")
# Unlike any other file, one of these with no rows is not as good as absent: it says that nothing was replaced.
OVERLAYS = (MITIGATED_OFFERS, MITIGATED_COMMITMENT_OFFERS)
RESOURCE_PAYMENTS = Layout(
    "resource_payments",
    key=(
        MARKET,
        RESOURCE,
        Column("kind", cells.NAME),
        Column("first_hour", cells.HOUR),
        Column("last_hour", cells.HOUR),
    ),
    values=(
        Column("actual", cells.PRICE),
        Column("reference", cells.PRICE, optional=True),
        Column("grounds", cells.Cell(cells.LABELS, _grounds), optional=True),
    ),
    adds_up=True,
)
# The second set of levels of a unit with no offer guarantee, whose usual set is at average cost.
MARGINAL_LEVELS = level_curves("marginal_levels")
MARGINAL_COMMITMENT_LEVELS = commitment_costs("marginal_commitment_levels")
MARGINAL_SET = (MARGINAL_LEVELS, MARGINAL_COMMITMENT_LEVELS)

FILES = (AS_OFFERED_PRICES, MITIGATION_PRICES, *OVERLAYS, RESOURCE_PAYMENTS, *MARGINAL_SET)

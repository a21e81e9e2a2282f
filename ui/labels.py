"""The trade's names for the codes that files and results use: markets, products, hours and conditions."""

from collections.abc import Iterable, Mapping
from typing import Any

from mpm_core.dayfolder.tables.layout import ENERGY, MARKET_NAMES, MARKETS, RESERVES
from mpm_core.words import hour_ranges

_PAYMENTS = {
    "DAM_MWP": "day-ahead make-whole payment",
    "RT_MWP": "real-time make-whole payment",
    "RT_IOG": "real-time intertie offer guarantee",
}
_PRODUCTS = {ENERGY: "energy", **{reserve: f"{reserve} reserve" for reserve in RESERVES}}
_PARAMETERS = {"MIN_LOAD": "energy up to minimum load", "START_UP": "start-up", "SPEED_NO_LOAD": "speed no-load"}
_CONDITIONS = {"GLOBAL": "global market power", "RELIABILITY": "reliability constraint"}
_AREAS = {"NCA": "NCA", "DCA": "DCA", "RESERVE": "reserve area", "INTERTIE": "intertie"}
_CONSTRAINTS = {
    "branch": "branch limit",
    "constraint": "transmission constraint",
    "import_limit": "import limit",
    "export_limit": "export limit",
    "reserve_min": "reserve requirement",
    "reserve_max": "cap on reserve",
    "balance": "balance of supply and demand",
    "contingency": "emergency limit",
    "cascade": "link between hydro stations",
    "energy_max": "most energy in the day",
    "energy_min": "least energy in the day",
    "interchange_rise": "limit on a rise in net imports",
    "interchange_fall": "limit on a fall in net imports",
}

MARKET_CHOICES = [(market, MARKET_NAMES[market].capitalize()) for market in MARKETS]
PRODUCT_CHOICES = [(product, name[0].upper() + name[1:]) for product, name in _PRODUCTS.items()]


def market_label(market: str | None) -> str:
    """Such as "day-ahead". A blank market means both."""
    return MARKET_NAMES.get(market, market) if market else "both markets"


def product_label(product: str) -> str:
    """Such as "energy" or "10S reserve"."""
    return _PRODUCTS.get(product, product)


def parameter_label(parameter: str) -> str:
    """Names a part of an offer that has a conduct test: a product, or such as "start-up"."""
    return _PARAMETERS.get(parameter) or product_label(parameter)


def hours_label(hours: Iterable[int]) -> str:
    """Such as "HE 7, 18" for the hours ending 7 and 18. Consecutive hours become a range."""
    _, _, spans = hour_ranges(hours).partition(" ")
    return f"HE {spans.replace('-', '–')}"


def market_product(row: Mapping[str, Any]) -> str:
    """Such as "day-ahead energy", "real-time energy import", or "energy in both markets"."""
    if payment := _PAYMENTS.get(row.get("product") or row["kind"]):
        return payment
    product = " ".join(filter(None, [product_label(row["product"]), row.get("direction")]))
    return f"{market_label(row['market'])} {product}" if row["market"] else f"{product} in both markets"


def market_product_hour(row: Mapping[str, Any]) -> str:
    """Such as "day-ahead energy, HE 18". The row has an `hour`, or several `hours`."""
    hours = [row["hour"]] if "hour" in row else row["hours"]
    return f"{market_product(row)}, {hours_label(hours)}"


def target_in_words(target: Mapping[str, str]) -> str:
    """Such as "LOON-FALLS energy"."""
    return " ".join(filter(None, [target["resource"], product_label(target["product"]), target.get("direction")]))


def condition_label(condition: str) -> str:
    """Such as "Northwest NCA" for "NCA:Northwest"."""
    kind, _, area = condition.partition(":")
    if area:
        return f"{area} {_AREAS[kind]}"
    return _CONDITIONS.get(condition, condition)


def constraint_label(kind: str) -> str:
    """Names a kind of limit that can bind in a simulation."""
    return _CONSTRAINTS.get(kind) or kind.replace("_", " ")

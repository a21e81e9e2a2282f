"""A day's gaps as a table: what is missing, for whom, in which market and hours, and what to do."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from django.urls import reverse

from cases.assessment import gap_subjects
from cases.models import Assessment
from mpm_core.assessment.engine_record import UNCHECKED
from mpm_core.assessment.gaps import Gap, GapPlace
from mpm_core.dayfolder.tables.layout import PAYMENT_MARKETS
from ui.labels import condition_label, market_label, market_product, parameter_label, product_label

MOST_PLACES, MOST_NAMES = 3, 8  # before the rest are folded away

_ADD_FILES = "cases:new-upload"
_AREAS, _SHADOW_PRICES = "designations:areas", "designations:shadow-prices"
# Words of a gap, what to do about it, and the page for that. The first that fits is taken.
_REMEDIES = (
    ("No offers at all", "Add the offers for these hours", _ADD_FILES),
    ("No screening price at an intertie", "Add the intertie's prices", _ADD_FILES),
    ("No screening price", "Add the day-ahead or pre-dispatch prices", _ADD_FILES),
    ("No offer in any hour", "Add the offers for these hours", _ADD_FILES),
    ("MW scheduled", "Add schedules.csv", _ADD_FILES),
    ("no hour on", "Add commitments.csv", _ADD_FILES),
    ("No settled price", "Add the real-time prices", _ADD_FILES),
    ("No complete prices at", "Add the prices at the reference interties", _ADD_FILES),
    ("No intertie reference level", "Add the border prices", _ADD_FILES),
    ("No reference quantity", "Enter the reference quantities", "referencequantities:index"),
    ("so no reference quantity", "Import the missing values", "referencequantities:index"),
    ("No reference level curve", "Enter the level curves", "screening:queue"),
    ("No reference level", "Register the levels, or their prices", "referencequantities:index"),
    ("so no reference level", "Register the levels, or their prices", "referencequantities:index"),
    ("No duration factor", "Enter the duration factors", "registers:index"),
    ("No row for an earlier day", "Load the facility's earlier days", _ADD_FILES),
    ("No schedules, so", "Add schedules.csv", _ADD_FILES),
    ("No simulated price", "Get the simulations", "screening:queue"),
    ("No make-whole payment at reference levels", "Get the simulations", "screening:queue"),
    ("The impact prices were loaded before", "Load new mitigation_prices.csv", _ADD_FILES),
    ("The built-in simulator gave no prices", "Correct the network's files, or day.toml", _ADD_FILES),
    ("The initial state is unknown", "Give the initial state", _ADD_FILES),
    (UNCHECKED, "Raise the work limit in day.toml", _ADD_FILES),
    ("No schedules for", "Import the schedules", "intertie:import"),
    ("No shadow prices", "Load the shadow prices", _SHADOW_PRICES),
    ("The conditions are not known", "Add conditions.csv", _ADD_FILES),
    ("No conditions.csv", "Add conditions.csv", _ADD_FILES),
    ("No designation is recorded", "Record the designations", "designations:overview"),
    ("Binding, but not designated", "Check the area's designation", _AREAS),
    ("Not designated here", "Check the area's designation", _AREAS),
    ("A constraint bound under a name", "Bring the designation's constraints up to date", _AREAS),
    ("Not among the day's resources", "Correct the area's members", _AREAS),
    ("register", "Correct the register", "registers:index"),
    ("", "Correct the day's files", _ADD_FILES),
)


@dataclass(frozen=True)
class Where:
    """The names that lack the same thing in the same hours."""

    names: list[str]  # none for a whole market
    kind: str  # what they name: resource, trader, or nothing that has a page of its own
    markets: list[str]
    product: str
    detail: str
    hours: tuple[int, ...]

    @property
    def first_names(self) -> list[str]:
        return self.names[:MOST_NAMES]

    @property
    def other_names(self) -> list[str]:
        return self.names[MOST_NAMES:]

    @property
    def offers(self) -> str:
        """Such as "day-ahead energy, under BCA"."""
        markets = " and ".join(map(market_label, self.markets))
        what = " ".join(filter(None, [markets, product_label(self.product)]))
        return ", ".join(filter(None, [what, self.detail]))


@dataclass(frozen=True)
class GapRow:
    sentence: str
    what: str
    places: list[Where]
    remark: str  # where it applies, for a gap that was stored with no places
    remedy: str
    url: str

    @property
    def first_places(self) -> list[Where]:
        return self.places[:MOST_PLACES]

    @property
    def other_places(self) -> list[Where]:
        return self.places[MOST_PLACES:]

    @property
    def row_count(self) -> int:
        return len(self.first_places) + bool(self.other_places)


def gap_rows(assessment: Assessment) -> list[GapRow]:
    return [gap_row(gap, assessment.day_id) for gap in gap_subjects.gaps_of(assessment)]


def gap_row(gap: str, day: date) -> GapRow:
    places = gap.places if isinstance(gap, Gap) else ()
    what, _, remark = gap.partition(": ")
    if isinstance(gap, Gap) and places:
        what, remark = gap.what, ""
    remedy, page = next((remedy, page) for words, remedy, page in _REMEDIES if words in what)
    query = f"?day={day}" if page in (_ADD_FILES, "screening:queue") else ""
    return GapRow(str(gap), what, list(_merged(places)), remark, remedy, reverse(page) + query)


def _merged(places: Sequence[GapPlace]) -> Iterator[Where]:
    """Joins the markets in which a name lacks the same, and then the names that lack the same."""
    markets, names = defaultdict(list), defaultdict(list)
    for place in places:
        markets[place.name, _kind(place), place.product, _detail(place), place.hours].append(place.market)
    for (name, kind, product, detail, hours), in_markets in markets.items():
        names[kind, tuple(in_markets), product, detail, hours].append(name)
    for (kind, both, product, detail, hours), alike in names.items():
        yield Where(list(filter(None, alike)), kind, list(filter(None, both)), product, detail, hours)


def _kind(place: GapPlace) -> str:
    """A trader's place has details, such as its zone. A resource's has at most a condition, a cost or a payment."""
    is_facility = any(detail.startswith("constrained ") for detail in place.details[:1])  # on or off; it has no page
    if place.subjects != {place.name} or is_facility:
        return ""
    return "trader" if place.details and place.details[0] not in ("under", "for") else "resource"


def _detail(place: GapPlace) -> str:
    if place.details[:1] == ("under",):
        return f"under {condition_label(place.details[-1])}"
    if place.details[:1] == ("for",):
        return _in_words(parameter_label(place.details[-1]))
    return ", ".join(map(_in_words, place.details))


def _in_words(detail: str) -> str:
    return market_product({"kind": detail}) if detail in PAYMENT_MARKETS else detail

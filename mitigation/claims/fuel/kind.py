"""A resource's day on the levels of its dearer fuel, and what it is charged if it cannot prove that it burnt it."""

from collections.abc import Iterator
from functools import partial

from cases.kinds.base import Entry, Part, only
from cases.models import Case
from mitigation.claims.kinds import ENERGY_PARTS, PAYMENT_PARTS, AfterMitigation, cents_by_part, energy_parts
from mitigation.claims.levels import energy_rows, granted_prices, holders
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables.claim_files import CHEAPER_FUEL_LEVELS, DEARER_FUEL
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.tables.day import Row
from mpm_core.levels import Levels
from mpm_core.levels.figures import cents_of
from referencelevels.daily import DayLevels
from referencelevels.models import FuelRequest


class DearerFuel(AfterMitigation):
    key, label, prefix = "dearer_fuel", "Dearer fuel", "DF"
    nothing_found = "On the day's present values, the resource was not scheduled on the levels of a dearer fuel."
    disclosed = ("dearer_hours", "energy", "base_charge", "multiplier", "retests", "payments_charge")

    def disclose(self, case: Case) -> Entry:
        """The notices behind the multiplier are left out: some may have gone to another participant."""
        return {**super().disclose(case), "persistence": only(case.finding.entry["persistence"], "window_starts")}

    def cited(self, entry: Entry) -> tuple[str, ...]:
        return ("physical.multiplier.",)

    def chargeable_parts(self) -> list[Part]:
        return [*ENERGY_PARTS, *PAYMENT_PARTS.values()]

    def charged_parts(self, entry: Entry) -> dict[Part, int]:
        payments = ((PAYMENT_PARTS[retest["payment"]["market"]], retest["amount"]) for retest in entry["retests"])
        return energy_parts(entry, times=entry["multiplier"]) | cents_by_part(payments)

    def with_casework(self, day: Day) -> Day:
        """Adds the hours of approved requests, for each resource whose hours the upload does not list itself."""
        hours: list[Row] = []
        curves: list[Row] = []
        for key, fuel, cheaper, marginal in _dearer_hours(day):
            hour = {**key, "fuel": fuel, "cheaper_fuel": cheaper.fuel or None, **_commitment(cheaper)}
            curve = list(energy_rows(key, cheaper))
            if marginal:
                hour |= {f"marginal_{name}": cents for name, cents in _commitment(marginal).items()}
                prices = {row["quantity_kw"]: row["price_cents"] for row in energy_rows(key, marginal)}
                curve = [{**row, "marginal_price_cents": prices.get(row["quantity_kw"])} for row in curve]
            hours.append(hour)
            curves += curve
        return day.overlaid(DEARER_FUEL, hours).overlaid(CHEAPER_FUEL_LEVELS, curves)


def _commitment(levels: Levels) -> Row:
    return {"start_up_cents": cents_of(levels.start_up), "speed_no_load_cents": cents_of(levels.speed_no_load)}


def _dearer_hours(day: Day) -> Iterator[tuple[Row, str, Levels, Levels | None]]:
    """Yields each hour in which a request changed the fuel, with that fuel and the levels that would else have held.

    The last is their set at marginal cost, for a unit with no offer guarantee.
    """
    approved = FuelRequest.objects.approved(day.dispatch_day).of_dearer_fuel()
    if not (senders := set(approved.values_list("resource", "participant__name"))):
        return
    uploaded = distinct(day.table(DEARER_FUEL)["resource"])
    for resource in sorted(name for name, _ in senders & holders(day).items() if name not in uploaded):
        levels = DayLevels(day.dispatch_day, resource)
        requests = [request for request in levels.requests.get(resource, ()) if request.ground]
        places = {(market, hour) for request in requests for market in request.markets for hour in request.hours}
        for market, hour in sorted(places):
            fuel = levels.used(resource, market, hour).fuel
            prices = granted_prices(levels, resource, market, hour)
            without_request = partial(levels.under, resource, market, hour, prices)
            if fuel and fuel != (cheaper := without_request()).fuel:
                marginal = without_request(marginal=True) if levels.has_two_sets(resource) else None
                yield {"market": market, "hour": hour, "resource": resource}, fuel, cheaper, marginal

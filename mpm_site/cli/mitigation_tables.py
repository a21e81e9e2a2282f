"""A day's mitigation as tables for a terminal."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from rich.console import Console

from mpm_core.mitigation import Mitigation
from mpm_core.mitigation.findings import FailedParameter, OfferTest, Pair, PaymentTest
from mpm_core.mitigation.impact import undecided
from mpm_core.rulebook.amounts import format_dollars, format_number
from mpm_site.cli.tables import WIDE_ENOUGH, impact_label, money, table_of
from ui.labels import condition_label, hours_label, market_label, market_product_hour, parameter_label

_OUTCOMES = {"impact": "yes", "area": "yes, with its area", None: "no"}


def print_mitigation(result: Mitigation) -> None:
    console = Console(markup=False, highlight=False, emoji=False, width=WIDE_ENOUGH)
    console.print(f"Dispatch day {result.dispatch_day}", style="bold")
    gaps = [*result.gaps, *result.untested_payments]
    if not result.tests and not result.payments:
        unclear = "Nothing that could be tested failed a conduct test. The day is not clear."
        is_complete = result.has_conditions and not gaps
        console.print(f"\n{'Nothing failed a conduct test.' if is_complete else unclear}")
    for title, headers, rows, text_columns in _sections(result):
        if rows:
            console.print(f"\n{title}", style="bold")
            console.print(table_of(headers, rows, text_columns))
    if result.differences is not None and not result.differences:
        console.print("\nThe market's mitigated offers agree with this calculation.")
    if not result.has_conditions:
        console.print("\nThere is no conditions.csv, or it has no rows", style="bold")
        console.print("- No offer was tested for an NCA, a DCA, a reserve area or global market power in energy.")
    if gaps:
        console.print("\nGaps in the data", style="bold")
        for gap in gaps:
            console.print(f"- {gap}", soft_wrap=True)


def _sections(result: Mitigation) -> Iterator[tuple[str, Sequence[str], list[Sequence[str]], int]]:
    """Gives each table's title, headers and rows, and how many of its first columns are text."""
    prices = ("As offered", "Reference", "Threshold", "Impact", "Mitigated")
    headers: Sequence[str] = ("Resource", "Test", "Condition", "Failed conduct", *prices)
    yield "Conduct failures", headers, list(map(_test_row, result.tests, undecided(result.tests))), 4

    headers = ("Resource", "Offer", "Submitted", "Mitigated")
    yield "Mitigated offers", headers, list(_mitigated_rows(result)), len(headers)

    headers = (
        "Resource",
        "Payment",
        "Conditions",
        "Failed conduct",
        "Actual",
        "At reference levels",
        "Impact",
        "Amount",
    )
    yield "Make-whole payments", headers, list(map(_payment_row, result.payments)), 4

    headers = ("Resource", "Offer", "The market used", "This calculation gives")
    differences: list[Sequence[str]] = [
        (row.resource, _offer(row.market, row.parameter, row.hour), _value(row.by_market), _value(row.calculated))
        for row in result.differences or ()
    ]
    yield "Differences from what the market did", headers, differences, len(headers)


def _test_row(test: OfferTest, is_undecided: bool) -> Sequence[str]:
    threshold = None if test.reference is None or test.margin is None else test.reference + test.margin
    return (
        *(test.resource, market_product_hour(vars(test)), condition_label(test.condition), _failed(test.failed)),
        *map(money, (test.as_offered, test.reference, threshold)),
        impact_label(test.impact),
        "not known" if is_undecided else _OUTCOMES[test.mitigated_for],
    )


def _mitigated_rows(result: Mitigation) -> Iterator[Sequence[str]]:
    for curve in result.mitigated_offers:
        yield curve.resource, market_product_hour(vars(curve)), _value(curve.submitted), _value(curve.pairs)
    for costs in result.mitigated_commitment_offers:
        amounts = {
            "START_UP": (costs.submitted_start_up, costs.start_up),
            "SPEED_NO_LOAD": (costs.submitted_speed_no_load, costs.speed_no_load),
        }
        for parameter in costs.parameters:
            yield costs.resource, _offer(costs.market, parameter, costs.hour), *map(_value, amounts[parameter])


def _payment_row(payment: PaymentTest) -> Sequence[str]:
    hours = hours_label(range(payment.first_hour, payment.last_hour + 1))
    conditions = dict.fromkeys(condition_label(met.condition) for met in payment.conditions)
    return (
        *(payment.resource, f"{payment.kind}, {market_label(payment.market)}, {hours}"),
        *("\n".join(conditions), _failed(payment.failed)),
        *map(money, (payment.actual, payment.reference)),
        impact_label(payment.impact),
        money(payment.amount),
    )


def _failed(failed: Iterable[FailedParameter]) -> str:
    hours: dict[str, list[int]] = {}
    for parameter in failed:
        hours.setdefault(parameter.parameter, []).append(parameter.hour)
    return "\n".join(f"{parameter_label(name)}, {hours_label(its_hours)}" for name, its_hours in hours.items())


def _offer(market: str, parameter: str, hour: int) -> str:
    return f"{market_label(market)} {parameter_label(parameter)}, {hours_label([hour])}"


def _value(value: Sequence[Pair] | Decimal) -> str:
    if isinstance(value, Decimal):
        return format_dollars(value)
    return ", ".join(f"{format_dollars(price)} to {format_number(mw)} MW" for price, mw in value) or "no offer"

import json
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from mpm_site.cli.dayinput import day_at, escape_what_the_terminal_lacks, folder_argument

if TYPE_CHECKING:
    from mpm_core.credits import FacilityReview

_OF_EACH_INTERVAL = ("constrained", "outcome", "why", "price", "limit", "amount")


@click.command()
@folder_argument
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON, and nothing else.")
def credits(folder: Path, as_json: bool) -> None:
    """Review the congestion credits in a day FOLDER, or a zip of one. Needs no database.

    It is for trade days before the renewed market. Exits with 0 whatever is found, and with 2 for bad input.
    """
    with day_at(folder, supplements=["credits"], is_large=True) as day:
        from mpm_core.assessment.credits import gaps_in
        from mpm_core.credits import applies, review, why_not_reviewed
        from mpm_core.dayfolder import BadInput, Problem
        from mpm_core.dayfolder.rule_values import rulebook_of
        from mpm_core.dayfolder.tables.credit_files import FACILITIES

        rules = rulebook_of(day).on(day.dispatch_day)
        if not applies(rules):
            raise BadInput([Problem("day.toml", f"dispatch_day {why_not_reviewed(rules)}")])
        if not len(day.table(FACILITIES)):
            raise BadInput([Problem(FACILITIES.file, "is missing or has no rows, so there is nothing to review")])
        reviews = review(day, rules)
        gaps = gaps_in(reviews)
        if as_json:
            result = {"dispatch_day": str(day.dispatch_day), "facilities": list(map(_as_json, reviews)), "gaps": gaps}
            click.echo(json.dumps(result, check_circular=False))
        else:
            escape_what_the_terminal_lacks()
            click.echo(f"Trade day {day.dispatch_day}")
            _print(reviews, gaps)


def _as_json(review: "FacilityReview") -> dict[str, Any]:
    """Gives a line for each interval, where the review has one for all of an hour's that are alike."""
    from mpm_core.assessment.result import plain

    lines = []
    for line in review.lines:
        figures = {name: plain(getattr(line, name)) for name in _OF_EACH_INTERVAL}
        lines += [{"hour": line.hour, "interval": interval, **figures} for interval in line.intervals]
    lines.sort(key=lambda line: (line["hour"], line["interval"]))
    return {**plain({**vars(review), "lines": ()}), "lines": lines}


def _print(reviews: Sequence["FacilityReview"], gaps: Sequence[str]) -> None:
    from mpm_core.rulebook.amounts import format_dollars
    from mpm_core.words import number_ranges

    def money(amount: Any) -> str:
        return "" if amount is None else format_dollars(amount)

    row = "  {:>4}  {:<12}{:<13}{:>12}{:>12}{:>14}  {}".format
    for review in reviews:
        events = [name for name in ("persistent", "significant") if getattr(review, name)]
        total = "not known" if review.adjustment is None else money(review.adjustment)
        click.echo(f"\n{review.facility} ({', '.join([review.participant, *events])}): adjustment {total}")
        if review.lines:
            click.echo(row("HE", "Intervals", "Constrained", "Price", "Limit", "Each", "Outcome"))
        for line in review.lines:
            outcome = f"{line.outcome} ({line.why})" if line.why else line.outcome
            prices = map(money, (line.price, line.limit, line.amount))
            click.echo(
                row(line.hour, number_ranges(line.intervals), line.constrained, *prices, outcome.replace("_", " "))
            )
    if gaps:
        click.echo("\n".join(["\nGaps in the data", *(f"- {gap}" for gap in gaps)]))

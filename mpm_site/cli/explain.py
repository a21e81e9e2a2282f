import json
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from mpm_site.cli.dayinput import day_at, escape_what_the_terminal_lacks, folder_argument

if TYPE_CHECKING:
    from mpm_core.assessment.tracing.explaining import Explanation
    from mpm_core.assessment.tracing.steps import Trail


@click.command()
@folder_argument
@click.option("--resource", required=True, metavar="NAME", help="A resource, a boundary entity resource or a trader.")
@click.option("--hour", type=click.IntRange(1, 24), help="The hour ending. Without it, every hour in brief.")
@click.option("--market", type=click.Choice(["DAM", "RTM"], case_sensitive=False), help="Only this market.")
@click.option(
    "--product", type=click.Choice(["ENERGY", "10S", "10N", "30R"], case_sensitive=False), help="Only this product."
)
@click.option("--json", "as_json", is_flag=True, help="Print the explanation as JSON, and nothing else.")
@click.option("--no-simulator", is_flag=True, help="Use only the simulated prices that the folder holds.")
def explain(
    folder: Path,
    resource: str,
    hour: int | None,
    market: str | None,
    product: str | None,
    as_json: bool,
    no_simulator: bool,
) -> None:
    """Say why an hour of a day FOLDER was or was not flagged. Needs no database.

    Exits with 0 whatever the answer, and with 2 for bad input or an unknown name.
    """
    with day_at(folder) as day:
        from mpm_core.assessment import with_simulated_prices
        from mpm_core.assessment.tracing import explaining
        from mpm_core.assessment.tracing.trace import Trace

        try:
            explanation = explaining.explain(Trace(day), resource, hour, market, product)
        except explaining.UnknownName as unknown:
            raise click.BadParameter(str(unknown), param_hint="--resource") from None
        # Only an impact test needs the simulator, which is slow.
        if not no_simulator and any(trail.outcome == "impact_unknown" for trail in explanation.trails):
            explanation = explaining.explain(Trace(with_simulated_prices(day)), resource, hour, market, product)
        if as_json:
            click.echo(json.dumps(explanation.as_json()))
            return
        escape_what_the_terminal_lacks()
        click.secho(f"{explanation.name}, dispatch day {explanation.dispatch_day}", bold=True)
        if not explanation.trails:
            click.echo("It has no offer or bid in that market and product.")
        for line in _in_full(explanation) if hour else _in_brief(explanation):
            click.echo(line)


def _in_full(explanation: "Explanation") -> Iterator[str]:
    for trail in explanation.trails:
        yield click.style(f"\n{_series(trail)}, HE {trail.hour}: {trail.outcome_label}", bold=True)
        for number, step in enumerate(trail.steps, 1):
            yield f"{number}. {step.question} {step.answer.capitalize()}. {step.text}"
            yield from (f"   - {detail}" for detail in step.details)
            for rule in (explanation.rules[key] for key in step.rules):
                yield f"   Rule: {rule.label}: {rule.wording} ({rule.citation})"


def _in_brief(explanation: "Explanation") -> Iterator[str]:
    from ui.labels import hours_label

    hours: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for trail in explanation.trails:
        last = trail.steps[-1]
        stop = f" ({last.question} {last.answer.capitalize()}.)" if trail.outcome in ("not_tested", "unknown") else ""
        hours[_series(trail)][trail.outcome_label + stop].append(trail.hour)
    for series, by_outcome in hours.items():
        yield click.style(f"\n{series}", bold=True)
        yield from (f"{hours_label(among)}: {outcome}" for outcome, among in by_outcome.items())
    yield "\nGive --hour for each step of one hour."


def _series(trail: "Trail") -> str:
    from ui.labels import market_product

    whose = f" of {trail.participant} on {trail.resource}" if trail.kind == "intertie" else ""
    words = market_product(vars(trail))
    return f"{words[0].upper()}{words[1:]}{whose}"

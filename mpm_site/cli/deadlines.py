import json
from datetime import datetime

import click

DATE = click.DateTime(["%Y-%m-%d"])
LABELS = {"first_notice": "First notice by", "representations": "Representations by", "decision": "Decision by"}


@click.command()
@click.option("--dispatch-day", type=DATE, required=True, metavar="YYYY-MM-DD")
@click.option("--received", type=DATE, metavar="YYYY-MM-DD", help="The day that the first notice was received.")
@click.option("--json", "as_json", is_flag=True, help="Print the dates as JSON, and nothing else.")
def deadlines(dispatch_day: datetime, received: datetime | None, as_json: bool) -> None:
    """Work out a case's deadlines, on the standard holidays. Needs no database."""
    from mpm_core.rulebook.calendar import BusinessCalendar
    from mpm_core.rulebook.deadlines import Timeline
    from mpm_core.rulebook.rules import RuleError, standard_rulebook

    if received and received < dispatch_day:
        raise click.BadParameter(f"{received.date()} is before the dispatch day.", param_hint="--received")
    try:
        timeline = Timeline(standard_rulebook().on(dispatch_day.date()), BusinessCalendar())
        limits = {"first_notice": timeline.first_notice()}
        if received:
            limits["representations"] = timeline.representations(received.date())
            limits["decision"] = timeline.decision(limits["representations"].ends)
    except RuleError as error:
        raise click.BadParameter(str(error), param_hint="--dispatch-day") from None
    except (OverflowError, ValueError):
        raise click.UsageError("Those dates are too far in the future.") from None

    if received and received.date() > limits["first_notice"].ends:
        click.echo("Note: that day of receipt is after the deadline for issuing a first notice.", err=True)
    if as_json:
        dates = {f"{name}_by": limits[name].ends.isoformat() if name in limits else None for name in LABELS}
        click.echo(json.dumps({**dates, "limits": {name: limit.as_json() for name, limit in limits.items()}}))
        return
    for name, limit in limits.items():
        click.echo(f"{LABELS[name]:<20}{limit.ends:%a %Y-%m-%d}  {limit.period} after {limit.counted_from}")
        if limit.skipped_weekend_days:
            click.echo(f"{'':<22}skips {limit.skipped_weekend_days} weekend days")
        for day, holiday in limit.skipped_holidays:
            click.echo(f"{'':<22}skips {day}, {holiday}")
    click.echo("Each deadline is at 23:59:59 Toronto time.")

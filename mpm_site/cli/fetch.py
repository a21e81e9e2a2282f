from datetime import datetime

import click

from mpm_site.cli import starting


@click.command()
@click.option("--days", type=click.IntRange(1, 3660), default=90, show_default=True, help="How far back to go.")
@click.option("--day", "only", type=click.DateTime(["%Y-%m-%d"]), help="One dispatch day alone.")
def fetch(days: int, only: datetime | None) -> None:
    """Keep and load the IESO's public reports, from the address in MPM_REPORTS_URL.

    It stores nothing twice, so it can be stopped and run again. Exits with 0 if nothing is late, 2 if a report is
    missing, unreadable or refused, and 1 if the site kept failing.
    """
    starting.open_installation(starting.installed_folder())
    from fetching import rounds, site
    from market import rules
    from market.models import Upload
    from records import clock, jobs

    if not site.is_set():
        raise click.ClickException("Fetching is off. Set MPM_REPORTS_URL to the address of the public reports.")
    first, last = rules.rulebook().starts, rounds.last_ended()
    if only and not first <= only.date() <= last:
        raise click.BadParameter(f"Give a day from {first} to {last}, the last that has ended.", param_hint="--day")
    faults: list[str] = []
    with starting.plain_errors(), site.Site() as source:
        for day in [only.date()] if only else rounds.last_days(days):
            outcome = rounds.fetch(source, reports := list(rounds.expected([day])))
            click.echo(f"{day}  {outcome.new} new, {outcome.revised} revised")
            late = (report for report in reports if report.problems or report.late_on <= clock.today())
            found = [f"{report.series.title}: {fault}" for report in late for fault in report.faults]
            if outcome.job:
                jobs.run(outcome.job.pk)
                if (upload := Upload.objects.get(job=outcome.job)).can_be_discarded:
                    found.append(f"The prices are kept, but not loaded yet. See upload {upload.pk}, under Days.")
            for fault in found:
                click.echo(f"  {day}: {fault}", err=True)
            faults += found
            if source.is_down:
                raise click.ClickException("The site kept failing. What came is kept; run the command again later.")
    raise SystemExit(2 if faults else 0)

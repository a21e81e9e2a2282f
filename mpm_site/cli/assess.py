import json
from pathlib import Path

import click


@click.command()
@click.argument("folder", type=click.Path(path_type=Path, readable=False))
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON, and nothing else.")
def assess(folder: Path, as_json: bool) -> None:
    """Assess a day FOLDER, or a zip of one. Needs no database.

    Exits with 0 whatever is found, and with 2 for bad input.
    """
    from mpm_core import assessment
    from mpm_core.dayfolder import BadInput, read_day
    from mpm_core.rulebook.rules import RuleError

    try:
        day = read_day(folder)
        result = assessment.assess(day)
    except (BadInput, RuleError) as error:
        click.echo(error if isinstance(error, BadInput) else f"day.toml: dispatch_day: {error}", err=True)
        raise SystemExit(2) from None
    if unread := [name for name in day.unread_files if name.casefold().endswith((".csv", ".xml", ".xlsx"))]:
        click.echo(f"Not read: {', '.join(unread)}", err=True)
    if as_json:
        click.echo(json.dumps(result.as_json()))
    else:
        from mpm_site.cli.tables import print_result

        print_result(result)

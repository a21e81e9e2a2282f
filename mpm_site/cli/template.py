import click


@click.command()
def template() -> None:
    raise click.ClickException("Not built yet.")

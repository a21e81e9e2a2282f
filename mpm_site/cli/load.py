import click


@click.command()
def load() -> None:
    raise click.ClickException("Not built yet.")

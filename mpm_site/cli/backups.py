import click


@click.command()
def backup() -> None:
    raise click.ClickException("Not built yet.")


@click.command()
def restore() -> None:
    raise click.ClickException("Not built yet.")

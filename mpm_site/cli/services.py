import click


@click.command()
def worker() -> None:
    raise click.ClickException("Not built yet.")


@click.command()
def beat() -> None:
    raise click.ClickException("Not built yet.")

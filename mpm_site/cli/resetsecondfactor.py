import click

from mpm_site.cli import starting


@click.command()
@click.argument("email")
@click.option("--reason", required=True, help="Kept in the log.")
def reset_second_factor(email: str, reason: str) -> None:
    """Reset someone's second factor, when no administrator can sign in to do it."""
    starting.open_installation(starting.installed_folder())
    from accounts import second_factor
    from accounts.models import User

    try:
        person = User.objects.get_by_natural_key(email)
    except User.DoesNotExist:
        raise click.ClickException(f"{email} has no account.") from None
    with starting.plain_errors():
        second_factor.remove(None, person, reason)
    click.echo(f"{email} will set up a new second factor at their next sign-in.")

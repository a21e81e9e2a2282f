"""The `mpm` command. Only the command that is asked for is imported, so that `assess` never waits for the others."""

from importlib import import_module
from typing import Any

import click

from mpm_core import __version__
from records.stack import with_room

_MODULES = {
    **{name: name for name in ("assess", "clear", "deadlines", "explain", "simulate", "simulations", "template")},
    **{name: name.replace("-", "") for name in ("load", "migrate", "reset-second-factor", "shadow-prices", "verify")},
    "credits": "credits",
    "fetch": "fetch",
    "mitigate": "mitigate",
    "propose-areas": "proposeareas",
    **dict.fromkeys(("backup", "restore"), "backups"),
    **dict.fromkeys(("beat", "worker"), "services"),
    **dict.fromkeys(("demo", "init", "serve"), "serving"),
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        module = import_module(f"{__name__}.{_MODULES[cmd_name]}")
        command: click.Command = getattr(module, cmd_name.replace("-", "_"))
        return command

    def invoke(self, ctx: click.Context) -> Any:
        return with_room(super().invoke, ctx)


@click.group(cls=_Commands)
@click.version_option(__version__)
def main() -> None:
    """Ex-post market power mitigation for Ontario's electricity market."""

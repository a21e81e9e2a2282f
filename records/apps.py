from typing import Any

from django.apps import AppConfig
from django.db.backends.signals import connection_created
from django.db.models.signals import post_migrate, pre_migrate


class RecordsConfig(AppConfig):
    name = "records"

    def ready(self) -> None:
        from records import triggers
        from records.vouching import upgrades

        connection_created.connect(_without_jit)
        # Not in a migration: SQLite silently drops a table's triggers whenever it rebuilds the table.
        post_migrate.connect(triggers.install, sender=self)
        pre_migrate.connect(upgrades.before_migrating, sender=self)
        post_migrate.connect(upgrades.after_migrating, sender=self)


def _without_jit(connection: Any, **_: Any) -> None:
    """Past some thousands of cases PostgreSQL would compile a list's query, which takes longer than running it."""
    if connection.vendor == "postgresql":
        connection.connection.execute("SET jit = off")

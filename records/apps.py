from django.apps import AppConfig
from django.db.models.signals import post_migrate
from django.urls import register_converter

from records.converters import DateConverter


class RecordsConfig(AppConfig):
    name = "records"

    def ready(self) -> None:
        from records import triggers

        register_converter(DateConverter, "date")
        # Not in a migration: SQLite silently drops a table's triggers whenever it rebuilds the table.
        post_migrate.connect(triggers.install, sender=self)

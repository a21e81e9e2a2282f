from django.apps import AppConfig
from django.urls import register_converter

from investigation.converters import NameConverter


class InvestigationConfig(AppConfig):
    name = "investigation"

    def ready(self) -> None:
        register_converter(NameConverter, "name")

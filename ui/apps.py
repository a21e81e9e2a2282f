from django.apps import AppConfig
from django.urls import register_converter

from ui.converters import DateConverter


class UiConfig(AppConfig):
    name = "ui"

    def ready(self) -> None:
        register_converter(DateConverter, "date")

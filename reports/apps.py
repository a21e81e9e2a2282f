from django.apps import AppConfig
from django.urls import register_converter

from reports.converters import MonthConverter


class ReportsConfig(AppConfig):
    name = "reports"

    def ready(self) -> None:
        register_converter(MonthConverter, "month")

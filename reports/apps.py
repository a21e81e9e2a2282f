from django.apps import AppConfig
from django.urls import register_converter

from reports.converters import MonthConverter


class ReportsConfig(AppConfig):
    name = "reports"

    def ready(self) -> None:
        from accounts.desk import MENU, TO_DOS, Link
        from accounts.roles import READERS
        from records import jobs
        from reports import todos
        from reports.public import drafting
        from reports.public.mitigated import MITIGATED_OFFERS
        from reports.public.series import SERIES

        register_converter(MonthConverter, "month")
        SERIES.register(MITIGATED_OFFERS.key, MITIGATED_OFFERS)
        jobs.SCHEDULE.register("draft_public_reports", drafting.draft_due)
        TO_DOS.register(todos.to_dos)
        MENU.register("Reports", Link(place=90, url_name="reports:index", roles=READERS, also_under="/public/"))

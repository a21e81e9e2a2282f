from django.apps import AppConfig
from django.urls import register_converter

from investigation.converters import NameConverter


class InvestigationConfig(AppConfig):
    name = "investigation"

    def ready(self) -> None:
        from accounts.desk import MENU, Link
        from accounts.roles import READERS
        from cases.assessment import assessing
        from investigation import digesting, notes
        from market.names import changing
        from records import jobs

        register_converter(NameConverter, "name")
        assessing.DAY_ASSESSED.register(digesting.follow_assessment)
        jobs.TASKS.register("digest_day", digesting.digest)
        jobs.SCHEDULE.register("queue_undigested_days", digesting.queue_undigested)
        MENU.register("Resources", Link(place=45, url_name="investigation:resources", roles=READERS))
        changing.NAME_CHANGED.register(notes.follow)

from django.apps import AppConfig


class FetchingConfig(AppConfig):
    name = "fetching"

    def ready(self) -> None:
        from accounts.desk import TO_DOS
        from fetching import gaps, rounds
        from records import jobs

        jobs.TASKS.register("fetch_reports", rounds.fetch_next)
        jobs.SCHEDULE.register("queue_fetching", rounds.queue_hourly)
        TO_DOS.register(gaps.to_dos)

from django.apps import AppConfig


class ScreeningConfig(AppConfig):
    name = "screening"

    def ready(self) -> None:
        from cases.assessment import assessing
        from records import jobs
        from screening import summaries

        assessing.DAY_ASSESSED.register(summaries.on_assessed)
        jobs.TASKS.register("summarise_days", summaries.summarise_all)
        jobs.SCHEDULE.register("queue_summaries", summaries.queue_catching_up)

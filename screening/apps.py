from django.apps import AppConfig


class ScreeningConfig(AppConfig):
    name = "screening"

    def ready(self) -> None:
        from django.db.models import Exists, OuterRef

        from cases.assessment import assessing
        from cases.registry import LIST_FACTS
        from cases.workflow.withholding.next_steps import LACKS_LEVEL_CURVE
        from records import jobs
        from screening import comparing, summaries
        from screening.models import NeededSimulation

        assessing.DAY_ASSESSED.register(summaries.on_assessed)
        jobs.TASKS.register("summarise_days", summaries.summarise_all)
        jobs.SCHEDULE.register("queue_summaries", summaries.queue_catching_up)
        jobs.TASKS.register("compare_engine", comparing.compare)
        jobs.SCHEDULE.register("queue_comparisons", comparing.queue_comparisons)
        held_up = NeededSimulation.objects.filter(cases=OuterRef("pk"), lacks_curves=True)
        LIST_FACTS.setdefault(LACKS_LEVEL_CURVE, Exists(held_up))

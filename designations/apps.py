from django.apps import AppConfig


class DesignationsConfig(AppConfig):
    name = "designations"
    verbose_name = "Constrained areas"

    def ready(self) -> None:
        from accounts.desk import MENU, TO_DOS, Link
        from accounts.roles import READERS
        from designations import registers, schedule, surveying, todos, verifying
        from market.registry.register import REGISTERS_BY_APP
        from records import jobs
        from records.verifying import CHECKS

        REGISTERS_BY_APP.register(self.label, registers.REGISTERS)
        jobs.SCHEDULE.register("keep_up_designations", schedule.keep_up)
        jobs.TASKS.register("survey_congestion", surveying.run)
        jobs.CANCELLABLE.register("survey_congestion", jobs.Cancelling())
        CHECKS.register(verifying.checks)
        TO_DOS.register(todos.to_dos)
        MENU.register(
            "Designations",
            Link(
                place=50, url_name="designations:overview", roles=READERS, also_under="/interties/", is_occasional=True
            ),
        )

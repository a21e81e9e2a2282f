from django.apps import AppConfig


class RuleChangesConfig(AppConfig):
    name = "rulechanges"

    def ready(self) -> None:
        from accounts.desk import TO_DOS
        from records import jobs
        from records.verifying import CHECKS
        from rulechanges import todos, trials, verifying

        jobs.TASKS.register("try_rule_change", trials.try_days)
        CHECKS.register(verifying.checks)
        TO_DOS.register(todos.to_dos)

from django.apps import AppConfig


class SiteConfig(AppConfig):
    name = "mpm_site"

    def ready(self) -> None:
        from accounts.desk import MENU, TO_DOS, Link
        from accounts.models import Role
        from accounts.roles import READERS
        from mpm_site import checklist
        from mpm_site.operations import pruning
        from records import jobs

        jobs.TASKS.register("prune", pruning.prune)
        jobs.SCHEDULE.register("queue_pruning", pruning.queue_daily)
        TO_DOS.register(checklist.to_dos)

        workers = (*READERS, Role.SETTLEMENTS)
        MENU.register("Work list", Link(place=10, url_name="home", roles=workers, also_under="/cases/"))
        MENU.register("Set-up", Link(place=70, url_name="home", roles=(Role.ADMINISTRATOR,), also_under="/set-up/"))
        MENU.register("Log", Link(place=160, url_name="log", roles=(Role.AUDITOR,)))

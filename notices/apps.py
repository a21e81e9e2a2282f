from django.apps import AppConfig


class NoticesConfig(AppConfig):
    name = "notices"

    def ready(self) -> None:
        from accounts.desk import MENU, Link
        from accounts.models import Role
        from notices import service
        from records import jobs, queues

        jobs.TASKS.register("mail_pointer", service.mail_pointer)
        queues.route(queues.MAIL, "mail_pointer")
        MENU.register("Issuer", Link(place=110, url_name="notices:issuer", roles=(Role.ADMINISTRATOR,)))
        MENU.register("Wording", Link(place=120, url_name="administration:passages", roles=(Role.ADMINISTRATOR,)))

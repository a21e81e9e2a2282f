from django.apps import AppConfig


class ColleaguesConfig(AppConfig):
    name = "portal.colleagues"

    def ready(self) -> None:
        from portal.colleagues import team
        from records import jobs, queues

        jobs.TASKS.register("mail_invitation", team.mail_invitation)
        queues.route(queues.MAIL, "mail_invitation")

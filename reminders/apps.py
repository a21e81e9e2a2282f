from django.apps import AppConfig


class RemindersConfig(AppConfig):
    name = "reminders"

    def ready(self) -> None:
        from records import jobs, queues
        from reminders import digests

        jobs.TASKS.register("mail_digest", digests.mail_digest)
        queues.route(queues.MAIL, "mail_digest")
        jobs.SCHEDULE.register("queue_digests", digests.queue_due)

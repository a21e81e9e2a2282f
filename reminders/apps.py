from django.apps import AppConfig


class RemindersConfig(AppConfig):
    name = "reminders"

    def ready(self) -> None:
        from records import jobs
        from reminders import digests

        jobs.TASKS.register("mail_digest", digests.mail_digest)
        jobs.SCHEDULE.register("queue_digests", digests.queue_due)

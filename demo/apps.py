from django.apps import AppConfig


class DemoConfig(AppConfig):
    name = "demo"

    def ready(self) -> None:
        from demo import back_numbers
        from records import jobs

        jobs.TASKS.register("publish_back_number", back_numbers.publish_back_number)

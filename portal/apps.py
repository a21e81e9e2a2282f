from typing import Any

from django.apps import AppConfig


class PortalConfig(AppConfig):
    name = "portal"

    def ready(self) -> None:
        from notices import service
        from referencequantities import news

        def email(participant: Any, subject: str, **_: Any) -> None:
            service.tell(participant, subject, "message about your reference values")

        news.arrived.connect(email, weak=False)

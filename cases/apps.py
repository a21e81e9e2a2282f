from typing import Any

from django.apps import AppConfig


class CasesConfig(AppConfig):
    name = "cases"

    def ready(self) -> None:
        from market.archive import revision_raised

        revision_raised.connect(_assess_soon)


def _assess_soon(**_: Any) -> None:
    from cases import assessing

    assessing.assess_soon()

from django.apps import AppConfig


class SettlementConfig(AppConfig):
    name = "settlement"

    def ready(self) -> None:
        from cases.evidence import tribunal, verifying
        from settlement import evidence

        tribunal.SECTIONS.append(evidence.for_tribunal)
        verifying.MORE_CHECKS["The settlement batches and statements"] = evidence.problems

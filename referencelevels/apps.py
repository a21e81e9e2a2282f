from django.apps import AppConfig


class ReferenceLevelsConfig(AppConfig):
    name = "referencelevels"
    verbose_name = "Reference levels"

    def ready(self) -> None:
        from market.registry.register import REGISTERS_BY_APP
        from referencelevels import registers

        REGISTERS_BY_APP.register(self.label, registers.REGISTERS)

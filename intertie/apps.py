from django.apps import AppConfig


class IntertieConfig(AppConfig):
    name = "intertie"
    verbose_name = "Interties"

    def ready(self) -> None:
        from intertie import registers
        from market.registry.register import REGISTERS_BY_APP

        REGISTERS_BY_APP.register(self.label, registers.REGISTERS)

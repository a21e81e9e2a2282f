from django.apps import AppConfig


class NetworkConfig(AppConfig):
    name = "network"
    verbose_name = "Operating data and the network"

    def ready(self) -> None:
        from market.registry.register import REGISTERS_BY_APP
        from network import registers

        REGISTERS_BY_APP.register(self.label, registers.REGISTERS)

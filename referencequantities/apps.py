from django.apps import AppConfig


class ReferenceQuantitiesConfig(AppConfig):
    name = "referencequantities"
    verbose_name = "Reference values"

    def ready(self) -> None:
        from accounts.desk import MENU, TO_DOS, Link
        from accounts.roles import READERS
        from market.registry.register import REGISTERS_BY_APP
        from referencequantities import registers, todos

        REGISTERS_BY_APP.register(self.label, registers.REGISTERS)
        TO_DOS.register(todos.to_dos)
        MENU.register(
            "Reference values", Link(place=60, url_name="referencequantities:index", roles=READERS, is_occasional=True)
        )

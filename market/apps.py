from django.apps import AppConfig


class MarketConfig(AppConfig):
    name = "market"

    def ready(self) -> None:
        from accounts.desk import MENU, TO_DOS, Link
        from accounts.models import Role
        from accounts.roles import READERS
        from market import registers, todos
        from market.models.participants import ADDRESSES
        from market.registry.register import REGISTERS_BY_APP

        REGISTERS_BY_APP.register(self.label, registers.REGISTERS)
        ADDRESSES.register(registers.address_of)
        TO_DOS.register(todos.to_dos)

        MENU.register(
            "Registers",
            Link(
                place=80,
                url_name="registers:index",
                roles=(*READERS, Role.ADMINISTRATOR),
                also_under="/names/",
                is_occasional=True,
            ),
        )
        MENU.register(
            "People",
            Link(place=100, url_name="market:people", roles=(Role.ADMINISTRATOR, Role.AUDITOR), is_occasional=True),
        )
        MENU.register("Simulator", Link(place=130, url_name="market:policy", roles=(Role.ADMINISTRATOR,)))
        MENU.register("Holidays", Link(place=140, url_name="market:holidays", roles=(Role.ADMINISTRATOR,)))
        MENU.register("Rules", Link(place=150, url_name="market:rulebook", roles=tuple(Role), is_occasional=True))

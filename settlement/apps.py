from django.apps import AppConfig


class SettlementConfig(AppConfig):
    name = "settlement"

    def ready(self) -> None:
        from accounts.desk import MENU, TO_DOS, Link
        from accounts.models import Role
        from cases.evidence import tribunal
        from market.registry.register import REGISTERS_BY_APP
        from records.verifying import CHECKS
        from settlement import evidence, registers, todos

        REGISTERS_BY_APP.register(self.label, registers.REGISTERS)
        CHECKS.register(evidence.checks)
        tribunal.ITEMS.register(evidence.for_tribunal)
        TO_DOS.register(todos.to_dos)
        # The shorter prefix yields to Reports, for those who have that.
        roles = (Role.SETTLEMENTS, Role.MANAGER, Role.AUDITOR)
        MENU.register("Settlement", Link(place=30, url_name="settlement:overview", roles=roles, also_under="/reports"))

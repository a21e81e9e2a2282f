from django.apps import AppConfig


class ReferenceLevelsConfig(AppConfig):
    name = "referencelevels"
    verbose_name = "Reference levels"

    def ready(self) -> None:
        from market.registry.register import REGISTERS_BY_APP
        from referencelevels import changing, first_days, layouts, reading, registers
        from referencequantities import kinds
        from referencequantities.models import Kind

        REGISTERS_BY_APP.register(self.label, registers.REGISTERS)
        kinds.OTHER_KINDS.register(
            Kind.COSTS, kinds.OtherKind(layouts.COSTS, reading.read_costs, "referencelevels:propose")
        )
        kinds.OBJECTIONS.register(first_days.objections)
        kinds.CAUTIONS.register(first_days.cautions)
        kinds.CAUTIONS.register(changing.cautions)
        _plug_in_fuel_requests()
        _plug_in_non_financial_levels()


def _plug_in_fuel_requests() -> None:
    from accounts.desk import TO_DOS
    from records import jobs
    from referencelevels.fuel import deciding

    TO_DOS.register(deciding.to_dos)
    jobs.SCHEDULE.register("keep_time_of_fuel_requests", deciding.keep_time)


def _plug_in_non_financial_levels() -> None:
    from network.registers import UNIT_CAUTIONS
    from referencelevels.nonfinancial import changing, reading
    from referencequantities import kinds
    from referencequantities.models import Kind

    kind = kinds.OtherKind(reading.LAYOUT, reading.read, "referencelevels:propose-non-financial")
    kinds.OTHER_KINDS.register(Kind.OPERATING, kind)
    kinds.CAUTIONS.register(changing.cautions)
    UNIT_CAUTIONS.register(changing.about_operating_data)

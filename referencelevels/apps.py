from django.apps import AppConfig


class ReferenceLevelsConfig(AppConfig):
    name = "referencelevels"
    verbose_name = "Reference levels"

    def ready(self) -> None:
        from accounts.desk import TO_DOS
        from market.registry.register import REGISTERS_BY_APP
        from records import jobs
        from referencelevels import changing, layouts, reading, registers
        from referencelevels.fuel import deciding
        from referencequantities import kinds
        from referencequantities.models import Kind

        REGISTERS_BY_APP.register(self.label, registers.REGISTERS)
        kinds.OTHER_KINDS.register(
            Kind.COSTS, kinds.OtherKind(layouts.COSTS, reading.read_costs, "referencelevels:propose")
        )
        kinds.CAUTIONS.register(changing.cautions)
        kinds.OBJECTIONS.register(changing.objections)
        TO_DOS.register(deciding.to_dos)
        jobs.SCHEDULE.register("keep_time_of_fuel_requests", deciding.keep_time)

from django.apps import AppConfig


class MitigationConfig(AppConfig):
    name = "mitigation"
    verbose_name = "Mitigation"

    def ready(self) -> None:
        _plug_in_claims()
        _plug_in_the_audit()


def _plug_in_the_audit() -> None:
    from accounts.desk import TO_DOS
    from cases.assessment import assessing, unchanged
    from market.registry.changes import REGISTER_CHANGED
    from mitigation.audit import auditing, reporting, reviewing
    from records import jobs

    assessing.DAY_ASSESSED.register(auditing.follow_assessment)
    unchanged.STILL_HOLDS.register(auditing.still_holds)
    jobs.TASKS.register("audit_mitigation", auditing.audit)
    jobs.SCHEDULE.register("queue_unaudited_days", auditing.queue_unaudited)
    REGISTER_CHANGED.register(reporting.follow_register)
    jobs.TASKS.register("check_report_holders", reporting.check_holders)
    TO_DOS.register(reviewing.to_dos)


def _plug_in_claims() -> None:
    from cases.registry import KINDS, WORKFLOWS
    from mitigation.claims.fuel.kind import DearerFuel
    from mitigation.claims.fuel.procedure import FuelProof
    from mitigation.claims.make_whole import MakeWhole, MakeWholeAdjustment
    from mitigation.claims.recovery.kind import CostRecovery
    from mitigation.claims.recovery.procedure import CostClaim
    from mpm_core.mitigation.claims import assessors  # noqa: F401 (bundles need them, whatever their day holds)

    for workflow in (MakeWholeAdjustment(), FuelProof(), CostClaim()):
        WORKFLOWS.register(workflow.key, workflow)
    for kind in (MakeWhole(), DearerFuel(), CostRecovery()):
        KINDS.register(kind.key, kind)

from django.apps import AppConfig


class CreditsConfig(AppConfig):
    name = "credits"
    verbose_name = "Congestion credits"

    def ready(self) -> None:
        from accounts.desk import MENU, TO_DOS, Link
        from accounts.roles import READERS
        from cases.registry import KINDS, WORKFLOWS
        from credits import FEATURE, history, registers, settling, zones
        from credits.kind import CREDIT_REVIEW
        from credits.procedure.workflow import PROCEDURE
        from designations.kinds import KINDS as DESIGNATIONS
        from market import archive, rules
        from market.registry.register import REGISTERS_BY_APP
        from records.features import FEATURES, Feature

        feature = Feature(
            key=FEATURE,
            title="Review of congestion credits",
            lead="Takes back congestion management settlement credits, for trade days before the renewed market.",
            is_in_use=zones.has_records,
        )
        FEATURES.register(FEATURE, feature)
        WORKFLOWS.register(PROCEDURE.key, PROCEDURE)
        KINDS.register(CREDIT_REVIEW.key, CREDIT_REVIEW)
        for kind in zones.DESIGNATIONS:
            DESIGNATIONS.register(kind.key, kind)
        REGISTERS_BY_APP.register(self.label, registers.REGISTERS)
        archive.VERSION_ADDED.register(history.outdate_later_days)
        rules.HOLIDAY_EDITED.register(history.outdate_by_holiday)
        TO_DOS.register(settling.to_dos)
        link = Link(place=55, url_name="credits:overview", roles=READERS, is_occasional=True, feature=FEATURE)
        MENU.register("Congestion credits", link)

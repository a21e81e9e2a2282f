from accounts.models import Role
from cases.assessment import findings
from cases.models import Case
from cases.workflow.actions import SHARED_PAGES
from credits import registers
from credits.kind import CREDIT_REVIEW
from records import events, features
from tests.credits import desk
from tests.site.routes.api import acts
from tests.site.routes.who import ADMIN, READERS

_OF_SETTLEMENTS = ("interest", "guarantees-rechecked")
_OF_PARTICIPANTS = ("explain-prices", "request-inquiry", "inquiry-information")
_OF_OTHERS = (*_OF_SETTLEMENTS, *_OF_PARTICIPANTS, *SHARED_PAGES, "confirm-dismissal")
_STAFFS = dict.fromkeys(_OF_SETTLEMENTS, Role.SETTLEMENTS.value)
_STAFFS |= {slug: "analyst" for slug in CREDIT_REVIEW.workflow.actions if slug not in _OF_OTHERS}
ROUTES = {
    **{f"cases/<int:pk>/{slug}/": (who,) * 2 for slug, who in _STAFFS.items()},
    **{f"api/{on}/{slug}/": acts(who) for on in ("cases/<int:pk>", "batches") for slug, who in _STAFFS.items()},
    **{f"portal/cases/<int:pk>/{slug}/": ("birch",) * 2 for slug in _OF_PARTICIPANTS},
    **{f"api/portal/cases/<int:pk>/{slug}/": acts("birch") for slug in _OF_PARTICIPANTS},
    **dict.fromkeys(("credits/", "credits/zones/<path:name>/"), (READERS,) * 2),
    **dict.fromkeys(("rules/optional/", "api/features/"), (ADMIN,) * 2),
}


def values(route, office, case):
    """A receipt stands in for the first notice, which is what lets the participant and settlements see a case."""
    if not features.is_on("credits"):
        desk.turn_on(office)
        desk.enter(office, registers.FACILITY_ZONES, "facility,area\nGAS,Northwest\n")
        with events.writing():
            own = findings.open_without_finding(CREDIT_REVIEW, "GAS", case.finding.assessment, case.participant)
            own.first_notice = case.submissions.get().receipt.notice
            own.save()
    return {"int:pk": Case.objects.get(kind_key="credits").pk, "path:name": "Northwest"}

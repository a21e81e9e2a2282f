from cases.assessment import findings
from cases.models import Case
from cases.registry import KINDS
from records import events
from tests.site.routes.api import acts, reads

_KIND_OF_SLUG = {
    **dict.fromkeys(("adjust-payments", "keep-payments"), "make_whole"),
    **dict.fromkeys(("charge-for-fuel", "close-fuel", "fuel-proof"), "dearer_fuel"),
    **dict.fromkeys(("decide-cost", "credit-costs", "refuse-claim", "reopen-claim"), "cost_recovery"),
}
_STAFFS = [slug for slug in _KIND_OF_SLUG if slug != "fuel-proof"]
_CLAIM, _PROOF = "portal/claims/<date:day>/<path:resource>/", "portal/cases/<int:pk>/fuel-proof/"
ROUTES = {
    **{f"cases/<int:pk>/{slug}/": ("analyst",) * 2 for slug in _STAFFS},
    **{f"api/{on}/{slug}/": acts("analyst") for on in ("cases/<int:pk>", "batches") for slug in _STAFFS},
    **dict.fromkeys((_CLAIM, _PROOF), ("birch",) * 2),
    f"api/{_CLAIM}": reads("birch"),
    f"api/{_CLAIM}file/": acts("birch"),
    f"api/{_PROOF}": acts("birch"),
}


def values(route, office, case):
    if not (key := _KIND_OF_SLUG.get(route.split("/")[-2])):
        return {"path:resource": "HYDRO"}
    with events.writing():
        own = Case.objects.filter(kind_key=key).first()
        own = own or findings.open_without_finding(KINDS[key], "HYDRO", case.finding.assessment, case.participant)
    return {"int:pk": own.pk}

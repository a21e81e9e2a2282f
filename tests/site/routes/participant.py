from tests.site.routes.api import acts, reads
from tests.site.routes.who import OWNERS

_PARTICIPANTS = f"{OWNERS} elm"
ROUTES = {
    "portal/check-offers/": (_PARTICIPANTS,) * 2,
    "portal/check-offers/<date:day>/offers.csv": (_PARTICIPANTS,) * 2,
    "api/portal/check-offers/": acts(_PARTICIPANTS),
    "api/portal/check-offers/<date:day>/offers.csv": reads(_PARTICIPANTS),
    "api/portal/multipliers/": reads(_PARTICIPANTS),
    "api/portal/cases/<int:pk>/finding/": reads(OWNERS),
    "api/portal/cases/<int:pk>/estimates/": (OWNERS,) * 2,
}


def values(route, office, case):
    return {}

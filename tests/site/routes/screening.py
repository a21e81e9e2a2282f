from tests.site.routes.api import acts, reads
from tests.site.routes.who import READERS

ROUTES = {
    "days/<date:day>/explain/": (READERS,) * 2,
    "days/simulations/": (READERS, "analyst"),
    "cases/<int:pk>/level-curve/": ("analyst",) * 2,
    "api/days/<date:day>/screening/": reads(READERS),
    "api/days/<date:day>/explain/": reads(READERS),
    "api/funnel/": reads(READERS),
    "api/simulations/": reads(READERS),
    "api/simulations/download.zip": reads(READERS),
    **{f"api/simulations/{slug}/": acts("analyst") for slug in ("sent", "not-sent", "prices")},
}


def values(route, office, case):
    return {}

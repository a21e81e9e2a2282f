from tests.site.routes.api import acts, reads
from tests.site.routes.who import ADMIN, READERS

ROUTES = {
    "days/<date:day>/explain/": (READERS,) * 2,
    "days/simulations/": (READERS, "analyst"),
    "cases/<int:pk>/level-curve/": ("analyst",) * 2,
    "api/days/<date:day>/screening/": reads(READERS),
    "api/days/<date:day>/explain/": reads(READERS),
    "cases/<int:pk>/schedules/": (READERS,) * 2,
    "simulator/comparison/": (f"{READERS} {ADMIN}",) * 2,
    "api/cases/<int:pk>/engine/": reads(READERS),
    "api/simulator/comparison/": reads(f"{READERS} {ADMIN}"),
    "api/simulator/comparison/days/": reads(f"{READERS} {ADMIN}"),
    "api/funnel/": reads(READERS),
    "api/simulations/": reads(READERS),
    "api/simulations/download.zip": reads(READERS),
    **{f"api/simulations/{slug}/": acts("analyst") for slug in ("sent", "not-sent", "prices")},
}


def values(route, office, case):
    return {}

from tests.site.routes.who import ANYONE

ROUTES = {f"health/{name}/": (ANYONE,) * 2 for name in ("live", "ready", "jobs")}


def values(route, office, case):
    return {}

from tests.site.routes.api import acts, reads
from tests.site.routes.who import READERS

ROUTES = {
    "reference-values/generators/": (READERS, "analyst"),
    **{f"reference-values/generators/match/{page}": ("analyst",) * 2 for page in ("", "generators.csv")},
    "api/reference-values/generators/": reads(READERS),
    "api/reference-values/generators/reports/": acts("analyst"),
    "api/reference-values/generators/hours/<date:day>/<path:resource>/": reads(READERS),
}


def values(route, office, case):
    return {"path:resource": "HYDRO"}

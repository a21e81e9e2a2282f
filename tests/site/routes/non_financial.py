from tests.site.routes.api import reads
from tests.site.routes.who import OWNERS, READERS

_FILE, _OF_DAY = "reference-values/non-financial.csv", "reference-levels/<date:day>/non-financial/"
ROUTES = {
    _FILE: (READERS,) * 2,
    f"portal/{_FILE}": (f"{OWNERS} elm",) * 2,
    "reference-values/non-financial/import/": ("analyst",) * 2,
    "reference-values/levels/non-financial/<path:resource>/": ("analyst",) * 2,
    **{f"api/{route}": reads(READERS) for route in (_FILE, _OF_DAY)},
    **{f"api/portal/{route}": reads(f"{OWNERS} elm") for route in (_FILE, _OF_DAY)},
}


def values(route, office, case):
    return {"path:resource": "HYDRO"}

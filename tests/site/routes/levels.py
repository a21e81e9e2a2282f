from tests.site.routes.api import acts, reads
from tests.site.routes.who import OWNERS, READERS

_FILES = ("<date:day>/reference_levels.csv", "<date:day>/commitment_levels.csv")
_RESOURCE, _HOURS = "resources/<path:resource>/", "hours/<date:day>/<path:resource>/"
ROUTES = {
    **{f"reference-values/levels/{route}": (READERS,) * 2 for route in ("", *_FILES, _RESOURCE)},
    **{f"portal/reference-values/levels/{route}": (f"{OWNERS} elm",) * 2 for route in ("", *_FILES)},
    "reference-values/levels/propose/<path:resource>/": ("analyst",) * 2,
    "portal/reference-values/levels/costs.xlsx": (f"{OWNERS} elm",) * 2,
    **{f"portal/reference-values/levels/{way}/<path:resource>/": ("birch",) * 2 for way in ("costs", "workbook")},
    "api/portal/reference-levels/costs/": acts("birch elm"),
    f"portal/reference-values/levels/{_RESOURCE}": (OWNERS,) * 2,
    **{f"api/reference-levels/{route}": reads(READERS) for route in (*_FILES, _HOURS)},
    **{f"api/portal/reference-levels/{route}": reads(f"{OWNERS} elm") for route in _FILES},
    f"api/portal/reference-levels/{_HOURS}": reads(OWNERS),
}


def values(route, office, case):
    return {"path:resource": "HYDRO"}

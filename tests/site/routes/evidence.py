from tests.site.routes.who import CASES, OWNERS, READERS

ROUTES = {
    "notices/<slug:number>/bundle.zip": (f"{CASES} {OWNERS}",) * 2,
    "notices/<slug:number>/auditor-bundle.zip": (READERS,) * 2,
    "cases/<int:pk>/tribunal/<slug:scope>.zip": (READERS,) * 2,
}


def values(route, office, case):
    """What fills this route's parameters, where the usual values will not do."""
    return {"slug:scope": "disclosable"}

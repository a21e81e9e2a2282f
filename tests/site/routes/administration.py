from tests.site.routes.who import ADMIN, STAFF

ROUTES = {
    "issuer/": (ADMIN,) * 2,
    "people/": (f"{ADMIN} auditor",) * 2,
    "people/new/": (ADMIN,) * 2,
    "people/<int:pk>/": (ADMIN,) * 2,
    "people/<int:pk>/send-link/": (ADMIN,) * 2,
    "participants/new/": (ADMIN,) * 2,
    "participants/<int:pk>/": (ADMIN,) * 2,
    "holidays/": (STAFF, ADMIN),
    "holidays/<int:year>/": (STAFF, ADMIN),
    "holidays/<date:day>/remove/": (ADMIN,) * 2,
    "rules/": (STAFF,) * 2,
    "simulator/": (ADMIN,) * 2,
}


def values(route, office, case):
    return {}

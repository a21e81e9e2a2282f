from market.models import RuleChange
from tests.administration.ruling import CALENDAR_DAYS, proposed
from tests.site.routes.who import ADMIN, READERS, STAFF

ROUTES = {
    "issuer/": (ADMIN,) * 2,
    "people/": (f"{ADMIN} auditor",) * 2,
    "people/new/": (ADMIN,) * 2,
    "people/<int:pk>/": (ADMIN,) * 2,
    "people/<int:pk>/send-link/": (ADMIN,) * 2,
    "holidays/": (STAFF, ADMIN),
    "holidays/<int:year>/": (STAFF, ADMIN),
    "holidays/<date:day>/remove/": (ADMIN,) * 2,
    "rules/": (STAFF, f"{ADMIN} manager"),
    "rules/changes/new/": (ADMIN,) * 2,
    "rules/changes/<int:pk>/": (f"{READERS} {ADMIN}", "manager"),
    "rules/changes/<int:pk>/refuse/": ("manager",) * 2,
    "rules/changes/<int:pk>/withdraw/": (f"{ADMIN} manager",) * 2,
    "wording/": (f"{READERS} {ADMIN}",) * 2,
    "wording/<slug:key>/": (f"{READERS} {ADMIN}", ADMIN),
    "simulator/": (ADMIN,) * 2,
}


def values(route, office, case):
    if route.startswith("rules/changes/<"):
        return {"int:pk": (RuleChange.objects.first() or proposed(office, CALENDAR_DAYS)).pk}
    return {"slug:key": "closing"}

from fetching import rounds
from fetching.models import Copy
from records import files
from tests.days import DAY
from tests.site.routes.api import acts, reads
from tests.site.routes.who import READERS

ROUTES = {
    "days/reports/": (READERS, "analyst"),
    "days/reports/files/<str:name>": (READERS,) * 2,
    "api/days/reports/missing/": reads(READERS),
    "api/days/reports/missing/seen/": acts("analyst"),
    "api/days/reports/files/<str:name>": reads(READERS),
}


def values(route, office, case):
    if not Copy.objects.exists():
        Copy.objects.create(report=rounds.expected([DAY])[0], name="PUB_.csv", file=files.store("PUB_.csv", b"x"))
    return {"str:name": "PUB_.csv"}

from market.models import Upload
from tests.site.routes.api import acts, reads
from tests.site.routes.who import READERS

ROUTES = {
    "days/": (READERS,) * 2,
    "days/<int:year>/<int:month>/": (READERS,) * 2,
    "days/<date:day>/": (READERS, "manager"),
    "days/<date:day>/assessments/<int:revision>.json": (READERS,) * 2,
    "days/<date:day>/prices/": (READERS, "analyst"),
    "days/<date:day>/prices/simulations.zip": (READERS,) * 2,
    "days/uploads/new/": ("analyst",) * 2,
    "days/uploads/<int:pk>/": (READERS, "analyst"),
    "days/uploads/<int:pk>/files/<int:file_id>/": (READERS,) * 2,
    "days/uploads/<int:pk>/again/": ("analyst",) * 2,
    "days/uploads/<int:pk>/discard/": ("analyst",) * 2,
    "days/templates/": (READERS,) * 2,
    "days/templates/<str:name>": (READERS,) * 2,
    "days/<date:day>/versions/<int:number>/": (READERS,) * 2,
    "api/uploads/<int:pk>/again/": acts("analyst"),
    "api/uploads/<int:pk>/discard/": acts("analyst"),
    "api/templates/<str:name>": reads(READERS),
    "api/calendar/<month:month>/": reads(READERS),
    "api/days/<date:day>/versions/": reads(READERS),
    "api/schedules/": acts("analyst"),
}


def values(route, office, case):
    upload = {"int:pk": Upload.objects.get().pk} if "uploads/" in route else {}
    return {"str:name": "offers.csv", "int:number": 1, "month:month": "2026-06", **upload}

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
}


def values(route, office, case):
    return {"str:name": "offers.csv", "int:number": 1}

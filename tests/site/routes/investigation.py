from tests.site.routes.who import READERS

ROUTES = {f"{page}/<name:name>/": (READERS,) * 2 for page in ("resources", "participants", "traders", "entities")}


def values(route, office, case):
    return {"name:name": "HYDRO" if "resources/" in route else "Birch Group" if "entities/" in route else "Birch Power"}

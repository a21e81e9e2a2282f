from datetime import date

from network import importing
from tests.core.matpower import CASE
from tests.site.routes.api import acts, reads
from tests.site.routes.who import ADMIN, READERS

READ, EDIT = f"{READERS} {ADMIN}", f"analyst {ADMIN}"
ROUTES = {
    "registers/network/": (READ,) * 2,
    **{f"registers/network/import/{page}": (EDIT,) * 2 for page in ("", "<int:pk>/")},
    "api/network/<date:day>/": reads(READ),
    **{f"api/network/imports/{page}": acts(EDIT) for page in ("", "<int:pk>/confirm/")},
}


def values(route, office, case):
    return {"int:pk": importing.start(office.analyst, ("case.m", CASE.encode()), date(2026, 8, 1)).pk}

from tests.site.routes.api import reads
from tests.site.routes.who import CASES, READERS

ROUTES = {
    **dict.fromkeys(("api/reports/summary/", "api/reports/summary.pdf"), reads(READERS)),
    "api/cases/<int:pk>/brief.pdf": reads(CASES),
}


def values(route, office, case):
    return {}

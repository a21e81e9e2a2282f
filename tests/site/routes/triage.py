from tests.site.routes.api import reads
from tests.site.routes.who import CASES

ROUTES = {"api/episodes/": reads(CASES)}


def values(route, office, case):
    """What fills this route's parameters, where the usual values will not do."""
    return {}

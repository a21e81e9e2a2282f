ROUTES = {}


def values(route, office, case):
    """What fills this route's parameters, where the usual values will not do."""
    return {}

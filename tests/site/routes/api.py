ROUTES = {}


def values(route, office, case):
    """What fills this route's parameters, where the usual values will not do."""
    return {}


def verdict(response):
    return {401: "sign in", 404: "hidden"}.get(response.status_code, "allowed")

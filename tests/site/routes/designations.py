ROUTES = {}


def values(route, office, case):
    return {}

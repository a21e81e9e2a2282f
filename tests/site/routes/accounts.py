from tests.site.routes.who import ANYONE, SIGNED_IN

ROUTES = {
    "accounts/login/": (ANYONE,) * 2,
    "accounts/logout/": (SIGNED_IN,) * 2,
    "accounts/password/reset/": (ANYONE,) * 2,
    "accounts/password/<uidb64>/<token>/": (ANYONE,) * 2,
}


def values(route, office, case):
    """What fills this route's parameters, where the usual values will not do."""
    return {}

from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes

from portal.colleagues import team
from portal.colleagues.models import Invitation
from tests.site.routes.who import ADMIN, ANYONE, OWNERS, SIGNED_IN

ROUTES = {
    route: (who, who)
    for who, routes in {
        ANYONE: [
            "accounts/login/",
            "accounts/login/again/",
            "accounts/login/code/",
            "accounts/password/reset/",
            "accounts/password/reset/sent/",
            "accounts/password/<uidb36>/<key>/",
            "accounts/oidc/<provider_id>/",
            "accounts/oidc/<provider_id>/callback/",
            "portal/colleagues/join/<token>/",
        ],
        SIGNED_IN: [
            "accounts/",
            "accounts/logout/",
            "accounts/password/",
            "accounts/second-factor/",
            "accounts/second-factor/replace/",
            "accounts/recovery-codes/",
            "accounts/recovery-codes/renew/",
            "accounts/unsent/<int:pk>/discard/",
        ],
        ADMIN: ["accounts/second-factor/reset/<int:pk>/"],
        f"{OWNERS} elm": ["portal/colleagues/"],
        "birch": [f"portal/colleagues/{action}/<int:pk>/" for action in ("invite", "withdraw", "remove")],
    }.items()
    for route in routes
}


def values(route, office, case):
    """What fills this route's parameters, where the usual values will not do."""
    if "withdraw" in route:
        team.invite(office.birch, case.participant, "new@birch.example", "viewer")
        return {"int:pk": Invitation.objects.get().pk}
    if route == "accounts/recovery-codes/":
        for name in SIGNED_IN.split():
            RecoveryCodes.activate(getattr(office, name))
    thing = (
        case.participant if "invite" in route else office.viewer.memberships.get() if "remove" in route else office.elm
    )
    return {"int:pk": thing.pk, "uidb36": "1", "key": "expired", "provider_id": "sso"}

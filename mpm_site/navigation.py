"""The frame around every page."""

from typing import Any

from django.http import HttpRequest
from django.urls import reverse

from accounts import second_factor
from accounts.models import Role, User
from accounts.roles import READERS

_STAFF_LINKS = (
    ("Work list", "home", (*READERS, Role.SETTLEMENTS), "/cases/"),
    ("Case batches", "cases:batches", (Role.ANALYST, Role.APPROVER), None),
    # The shorter prefix yields to Reports, for those who have that.
    ("Settlement", "settlement:overview", (Role.SETTLEMENTS, Role.MANAGER, Role.AUDITOR), "/reports"),
    ("Days", "cases:calendar", READERS, None),
    ("Designations", "designations:overview", READERS, "/interties/"),
    ("Reference values", "referencequantities:index", READERS, None),
    ("Set-up", "home", (Role.ADMINISTRATOR,), "/set-up/"),
    ("Registers", "registers:index", (*READERS, Role.ADMINISTRATOR), "/names/"),
    ("Reports", "reports:index", READERS, "/public/"),
    ("People", "market:people", (Role.ADMINISTRATOR, Role.AUDITOR), None),
    ("Issuer", "notices:issuer", (Role.ADMINISTRATOR,), None),
    ("Wording", "administration:passages", (Role.ADMINISTRATOR,), None),
    ("Simulator", "market:policy", (Role.ADMINISTRATOR,), None),
    ("Holidays", "market:holidays", (Role.ADMINISTRATOR,), None),
    ("Rules", "market:rulebook", tuple(Role), None),
    ("Log", "log", (Role.AUDITOR,), None),
)
_PUBLIC = ("Public reports", "public:index", None)


def frame(request: HttpRequest) -> dict[str, Any]:
    user = getattr(request, "user", None)
    if not isinstance(user, User):
        return {"navigation": _links(request, [_PUBLIC, ("Sign in", "accounts:sign-in", None)])}
    if second_factor.is_owed(request):
        return {}
    wanted = [(label, name, also) for label, name, roles, also in _STAFF_LINKS if user.has_role(*roles)]
    if not user.roles and user.memberships.exists():
        wanted = [
            ("Your notices", "portal:home", "/notices/"),
            ("Reference values", "values:index", None),
            ("Colleagues", "colleagues:list", None),
        ]
    return {
        "navigation": _links(request, wanted if user.has_role(*READERS) else [*wanted, _PUBLIC]),
        "reads_days": user.has_role(*READERS),
        "may_select": user.has_role(Role.ANALYST, Role.MANAGER),
    }


def _links(request: HttpRequest, wanted: list[tuple[str, str, str | None]]) -> list[dict[str, Any]]:
    links: dict[str, dict[str, Any]] = {}
    for label, name, also in wanted:
        url = reverse(name)
        below = tuple(prefix for prefix in (url, also) if prefix and prefix != "/")
        matched = max((len(prefix) for prefix in below if request.path.startswith(prefix)), default=request.path == url)
        links.setdefault(url, {"label": label, "url": url, "matched": matched})
    closest = max(link["matched"] for link in links.values())  # one section's address may lie inside another's
    return [{**link, "current": 0 < link["matched"] == closest} for link in links.values()]

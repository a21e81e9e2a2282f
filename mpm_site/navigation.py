"""The frame around every page."""

from typing import Any

from django.http import HttpRequest
from django.urls import reverse

from accounts import second_factor
from accounts.desk import MENU
from accounts.models import Role, User
from accounts.roles import READERS
from notices.models import Issuer
from records import features

_PUBLIC = ("Public reports", "public:index", None)


def frame(request: HttpRequest) -> dict[str, Any]:
    return {"operator": _operator, **_for_user(request)}


def _operator() -> str:
    """Gives the name on the notices' letterhead. A template calls it, so only a page with a header asks."""
    return Issuer.objects.values_list("name", flat=True).last() or ""


def _for_user(request: HttpRequest) -> dict[str, Any]:
    user = getattr(request, "user", None)
    if not isinstance(user, User):
        return {"navigation": _links(request, [_PUBLIC, ("Sign in", "accounts:sign-in", None)])}
    if second_factor.is_owed(request):
        return {}
    shown = features.shown(link for link in MENU.values() if user.has_role(*link.roles))
    menu = sorted(MENU.items(), key=lambda item: item[1].place)
    wanted = [(label, link.url_name, link.also_under) for label, link in menu if link in shown]
    if not user.roles and user.memberships.exists():
        wanted = [
            ("Your notices", "portal:home", "/notices/"),
            ("Messages", "correspondence:own-threads", None),
            ("Check my offers", "portal:check-offers", None),
            ("Reference values", "values:index", None),
            ("Colleagues", "colleagues:list", None),
        ]
    is_reader = user.has_role(*READERS)
    links = _links(request, wanted if is_reader else [*wanted, _PUBLIC])
    for link in links:
        link["is_under_more"] = is_reader and MENU[link["label"]].is_occasional
    return {
        "navigation": links,
        "more_links": [link for link in links if link["is_under_more"]],
        "reads_days": is_reader,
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

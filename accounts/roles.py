"""Requiring a role. The site answers `PermissionDenied` with 404."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.http.response import HttpResponseBase

from accounts.models import Role, User

View = Callable[..., HttpResponseBase]

READERS = (Role.ANALYST, Role.APPROVER, Role.MANAGER, Role.AUDITOR)  # of all market data and every case
CASEWORKERS = (Role.ANALYST, Role.APPROVER, Role.MANAGER)


class SignedIn(HttpRequest):
    """A request that has passed `LoginRequiredMiddleware`."""

    user: User


def require(user: User, *roles: Role) -> None:
    if not user.has_role(*roles):
        raise PermissionDenied


def only_for(*roles: Role) -> Callable[[View], View]:
    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: SignedIn, **arguments: Any) -> HttpResponseBase:
            require(request.user, *roles)
            return view(request, **arguments)

        return guarded

    return decorate

"""Keeps a form that is turned away, and stamps and refills the pages that are sent."""

from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string

from accounts import second_factor
from accounts.models import User
from accounts.unsent import keeping, refilling, stamps

BANNER_PLACE = "<!-- unsent forms -->"  # in base.html

SIGN_IN_AGAIN = "Your sign-in had ended, so nothing was done."
WILL_BE_BACK = "What you typed is kept. Sign in, and you can send it again."
SEND_AGAIN = "That page was opened before your last sign-in, so nothing was done. Try again."


class KeepUnsentForms:
    """Comes after the checks of the CSRF token, the sign-in and the second factor, to see what they turn away."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def process_view(self, request: HttpRequest, *_: Any) -> None:
        """Django calls this only if every check before it has let the request through."""
        vars(request)["reached_its_view"] = True

    def __call__(self, request: HttpRequest) -> HttpResponse:
        response = self.get_response(request)
        was_turned_away = request.resolver_match and "reached_its_view" not in vars(request)
        if was_turned_away:
            stamp = stamps.read(request)
            return _keep(request, stamp) if stamp else response
        if _is_for_a_browser(response) and (user := _signed_in(request)):
            if response.status_code < 400:
                keeping.forget_source(request, user)
            if response.content:
                response.content = stamps.stamp_forms(_with_unsent(response.text, request, user), request, user)
        return response


def _is_for_a_browser(response: HttpResponse) -> bool:
    """Whether it is a page or a redirect. After a fault it may be the database that failed, so that is left alone."""
    is_html = not response.streaming and response.get("Content-Type", "").startswith("text/html")
    return is_html and response.status_code in (200, 302, 404)


def _signed_in(request: HttpRequest) -> User | None:
    user = request.user
    return user if isinstance(user, User) and not second_factor.is_owed(request) else None


def _keep(request: HttpRequest, stamp: stamps.Stamp) -> HttpResponse:
    """Keeps what was typed, and leads back to its form."""
    is_kept = keeping.keep(request, stamp)
    if not request.user.is_authenticated:
        messages.warning(request, f"{SIGN_IN_AGAIN} {WILL_BE_BACK}" if is_kept else SIGN_IN_AGAIN)
        return redirect_to_login(stamp.page)
    if request.user.pk != stamp.user_id:
        return render(request, "accounts/anothers_form.html", {"is_kept": is_kept}, status=403)
    if second_factor.is_owed(request):
        messages.warning(request, f"{SIGN_IN_AGAIN} What you typed is kept." if is_kept else SIGN_IN_AGAIN)
    elif not is_kept:
        messages.warning(request, SEND_AGAIN)
    return redirect(stamp.page)


def _with_unsent(html: str, request: HttpRequest, user: User) -> str:
    """Refills the page's form if something is kept for it, and lists whatever else is kept."""
    if BANNER_PLACE not in html or not (waiting := list(keeping.of(user))):
        return html
    opened = request.get_full_path() if request.method == "GET" else None
    here = next((unsent for unsent in waiting if unsent.page == opened), None)
    refilled = refilling.refill(html, here) if here else None
    context = {"here": here, "refilled": refilled, "elsewhere": [unsent for unsent in waiting if unsent != here]}
    banner = render_to_string("accounts/unsent_banner.html", context, request)
    return (refilled.html if refilled else html).replace(BANNER_PLACE, banner, 1)

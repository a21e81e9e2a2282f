"""A double click sends a form twice, and the browser shows only the second answer. But a code works only once."""

from collections.abc import Callable
from functools import wraps

from django.http.response import HttpResponseBase
from django.utils import timezone
from django.utils.crypto import salted_hmac

from accounts.roles import SignedIn, View
from records import events

SECONDS_APART = 60

_LAST_CLICK = "last_click"


def on_second_click(answer_again: View) -> Callable[[View], View]:
    """Has `answer_again` answer in a view's place, when a session repeats the code that the view has just taken.

    The view must redirect when it has taken a code, and only then.
    """

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: SignedIn) -> HttpResponseBase:
            if request.method != "POST":
                return view(request)
            click = salted_hmac(request.path, request.POST.get("code", ""), algorithm="sha256").hexdigest()
            now = timezone.now().timestamp()
            with events.writing():
                # Read afresh: the first click may have held the lock when this one arrived.
                request.session = type(request.session)(request.session.session_key)
                last_click, clicked_at = request.session.get(_LAST_CLICK, ("", 0))
                if click == last_click and now - clicked_at < SECONDS_APART:
                    return answer_again(request)
                response = view(request)
                if response.status_code == 302:
                    request.session[_LAST_CLICK] = (click, now)
                    request.session.save()
                return response

        return guarded

    return decorate

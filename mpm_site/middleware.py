from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.utils.cache import add_never_cache_headers

from mpm_core.dayfolder.text import size_limits

View = Callable[[HttpRequest], HttpResponse]


def never_stored(get_response: View) -> View:
    """Pages hold confidential figures, and a stored copy would show a clock that has stopped."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        add_never_cache_headers(response)
        return response

    return middleware


def refuse_large_uploads(get_response: View) -> View:
    """Answers from the declared length, before any of the upload is read."""

    def middleware(request: HttpRequest) -> HttpResponse:
        length = str(request.META.get("CONTENT_LENGTH", ""))
        if not length.isdecimal() or int(length[:30]) <= size_limits.MOST_REQUEST_BYTES:
            return get_response(request)
        reason = f"The upload is more than the limit of {size_limits.size_in_words(size_limits.MOST_BYTES)}."
        from mpm_site import errors  # which needs the apps, and logging loads this module before them

        return errors.too_large(request, reason)

    return middleware

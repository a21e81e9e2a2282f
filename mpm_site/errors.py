import sys

from django.contrib.sessions.exceptions import SessionInterrupted
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.views import defaults

from accounts.models import UnsentForm
from accounts.unsent import stamps
from api.errors import failure
from records import unavailable


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    """Also the answer to anything forbidden, so that nobody learns what exists."""
    return render(request, "404.html", status=404)


def form_expired(request: HttpRequest, reason: str = "") -> HttpResponse:
    return render(request, "form_expired.html", status=403)


def too_large(request: HttpRequest, reason: str) -> HttpResponse:
    if _is_for_api(request):
        return _in_api_shape(413, "too_large", reason)
    return render(request, "413.html", {"reason": reason}, status=413)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    """Django takes a session that the database would not save for one that has ended."""
    not_saved = exception.__context__ if isinstance(exception, SessionInterrupted) else None
    if not_saved and (cause := unavailable.explain(not_saved.__context__)):
        return _unavailable(request, cause)
    return defaults.bad_request(request, exception)


def server_error(request: HttpRequest) -> HttpResponse:
    """Answers any error that no view expected. It is made without the request, whose user may need the database."""
    if cause := unavailable.explain(sys.exception()):
        return _unavailable(request, cause)
    if _is_for_api(request):
        return _in_api_shape(500, "server_error", "Something went wrong, and it has been logged.")
    return HttpResponse(render_to_string("500.html"), status=500)


def _is_for_api(request: HttpRequest) -> bool:
    return request.path.startswith("/api/")


def _in_api_shape(status: int, code: str, message: str) -> HttpResponse:
    """For a failure outside the API's views."""
    return JsonResponse(failure(status, code, message).data, status=status)


def _unavailable(request: HttpRequest, cause: unavailable.Unavailable) -> HttpResponse:
    if _is_for_api(request):
        response = _in_api_shape(503, *cause)
    else:
        response = HttpResponse(render_to_string("503.html", {"cause": cause, "typed": _typed(request)}), status=503)
    response["Retry-After"] = str(unavailable.RETRY_SECONDS)
    return response


def _typed(request: HttpRequest) -> list[tuple[str, str]]:
    """The label and text of what was sent, which cannot be stored just now. A stamp lists no field with a secret."""
    is_read = "_post" in vars(request)  # reading it may be what failed
    if not (stamp := is_read and stamps.read(request)):
        return []
    return UnsentForm(labels=list(stamp.labels.items()), typed=stamp.typed_in(request)).entries

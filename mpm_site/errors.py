import sys

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string

from records import unavailable


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    """Also the answer to anything forbidden, so that nobody learns what exists."""
    return render(request, "404.html", status=404)


def form_expired(request: HttpRequest, reason: str = "") -> HttpResponse:
    return render(request, "form_expired.html", status=403)


def server_error(request: HttpRequest) -> HttpResponse:
    """Answers any error that no view expected. It is made without the request, whose user may need the database."""
    cause = unavailable.explain(sys.exception())
    status, headers = (503, {"Retry-After": str(unavailable.RETRY_SECONDS)}) if cause else (500, {})
    if request.path.startswith("/api/"):
        code, message = cause or ("server_error", "Something went wrong, and it has been logged.")
        return JsonResponse({"code": code, "errors": [{"message": message}]}, status=status, headers=headers)
    page = render_to_string("503.html" if cause else "500.html", {"cause": cause})
    return HttpResponse(page, status=status, headers=headers)

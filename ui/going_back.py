from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme


def back(request: HttpRequest) -> HttpResponse:
    """Redirects to the page of this site that the form gives as `then`, or else to the home page."""
    page = request.POST.get("then", "")
    return redirect(page if page.startswith("/") and url_has_allowed_host_and_scheme(page, None) else "home")

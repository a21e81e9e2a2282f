"""Has each request wait for a seat: see `records.seats`."""

from django.db import connection
from django.http import HttpRequest, HttpResponse

from mpm_site.middleware import View
from records import locking

SEATS = "mpm.seats"  # in the WSGI environment of our own servers


def take_a_seat(get_response: View) -> View:
    """Middleware. It comes after health checks and static files, which need none."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if not (seats := request.META.get(SEATS)):
            return get_response(request)
        with seats.taken(), connection.execute_wrapper(locking.in_turn):
            return get_response(request)

    return middleware

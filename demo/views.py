from datetime import timedelta
from functools import wraps
from typing import Any

from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from accounts.models import User
from accounts.roles import View
from demo import cast, samples, seeding, tour
from records import clock, events, files, jobs
from ui.formatting import weekday_date
from ui.going_back import back

CLOCK_MOVED = events.Verb("demo.clock_moved", "Moved the demo's clock on by {days:day}")
MOST_DAYS = 400


def demo_only(view: View) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
        if not settings.MPM_DEMO:
            raise Http404
        return view(request, **arguments)

    return login_not_required(guarded)


@demo_only
def tour_page(request: HttpRequest) -> HttpResponse:
    case = tour.tour_case()
    at = tour.position(case)
    stop = tour.STOPS[at] if at < len(tour.STOPS) else None
    context = {
        "stops": tour.STOPS,
        "at": at,
        "case": case,
        "address": stop and tour.address(stop, case),
        "past_window": case and case.representations_by and (case.representations_by - clock.today()).days + 1,
        # The sample day is today, and must fall after the second notice.
        "past_notice": case and case.decision_notice and (case.decision_notice.issued_on - clock.today()).days + 1,
        "withheld_start": samples.case_of_a_withheld_start(),
        "waiting": samples.case_waiting_for_prices(),
    }
    return render(request, "demo/tour.html", context)


@demo_only
@require_POST
def become(request: HttpRequest) -> HttpResponse:
    if (key := request.POST.get("role", "")) not in cast.ROLES:
        raise Http404
    try:
        auth.login(request, cast.user(key))
    except User.DoesNotExist:
        messages.error(request, "That user's email address has been changed. Reset the demo to get it back.")
        return redirect("demo:tour")
    return back(request)


@demo_only
def sample(request: HttpRequest, name: str) -> FileResponse:
    if name not in samples.SAMPLES:
        raise Http404
    filename, data = samples.SAMPLES[name]()
    return files.attachment(filename, data)


@demo_only
@require_POST
def move_clock(request: HttpRequest) -> HttpResponse:
    days = request.POST.get("days", "")
    if not (days.isdecimal() and 1 <= int(days[:9]) <= MOST_DAYS):
        messages.error(request, f"The clock moves forward only, by 1 to {MOST_DAYS} days at a time.")
        return redirect("demo:tour")
    with events.writing():
        # By the wall clock, so that a change to or from daylight saving cannot leave it a day short.
        ahead = (clock.now() + timedelta(days=int(days))).timestamp() - clock.now().timestamp()
        clock.set_offset(clock.offset() + timedelta(seconds=ahead))
        events.record(request.user if request.user.is_authenticated else None, CLOCK_MOVED, "demo", days=int(days))
    jobs.run_schedule()
    messages.success(request, f"It is now {weekday_date(clock.today())}.")
    return redirect("demo:tour")


@demo_only
@require_POST
def reset(request: HttpRequest) -> HttpResponse:
    auth.logout(request)
    seeding.reset()
    messages.success(request, "The demo is as new.")
    return redirect("accounts:sign-in")

"""The administrator's pages for people and holidays, and the rulebook's page."""

from datetime import date
from functools import partial

from django.contrib import messages
from django.db.models import Count, Prefetch, Q
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from accounts import invitations
from accounts.models import Role, User
from accounts.roles import SignedIn, only_for, require
from market import people, rules
from market.forms import ConfirmationForm, HolidayForm, PersonForm, PolicyForm
from market.models import Participant, RuleChange, RuleDecision
from mpm_core.rulebook.calendar import ontario_holidays
from records import clock
from records.searching import Names, sought
from ui.formatting import weekday_date
from ui.forms import attempt, posted, result_of


@only_for(Role.ADMINISTRATOR, Role.AUDITOR)
def people_list(request: SignedIn) -> HttpResponse:
    activated = Q(memberships__user__in=User.objects.activated())
    wanted = sought(request.GET.get("q", ""))
    participants = Participant.objects.filter(Names(Participant.objects.all(), "name").having(wanted, "name"))
    named = Names(User.objects.all(), "name").having(wanted, "name") | Q(email__icontains=wanted)
    holding = Q(staff_roles__role__icontains=wanted) | Q(memberships__participant__in=participants)
    found = User.objects.filter(named | holding).distinct()
    listed, links = found.prefetch_related("staff_roles", "memberships__participant"), invitations.link_deliveries()
    context = {
        "wanted": wanted,
        "people": listed,
        "rows": [(person, links.get(person.pk)) for person in listed],
        "participants": participants.annotate(users=Count("memberships", filter=activated)).order_by("name"),
    }
    return render(request, "market/people.html", context)


@only_for(Role.ADMINISTRATOR)
def person(request: SignedIn, pk: int | None = None) -> HttpResponse:
    edited = get_object_or_404(User, pk=pk) if pk is not None else None
    form = PersonForm(edited, **posted(request))
    if saved := result_of(form, partial(people.save_person, request.user, edited)):
        link = "A password link is queued for email." if saved.is_active else "No link is sent while switched off."
        messages.success(request, "Saved." if edited else f"Added. {link}")
        for caution in people.cautions(saved, form.cleaned_data["views_for"]):
            messages.warning(request, caution)
        return redirect("market:people")
    return render(request, "market/person.html", {"form": form, "person": edited})


@only_for(Role.ADMINISTRATOR)
@require_POST
def send_link(request: SignedIn, pk: int) -> HttpResponse:
    invited = get_object_or_404(User, pk=pk, is_active=True)
    invitations.send_password_link(invited, request.user)
    messages.success(request, f"A password link for {invited.email} is queued. This page will show if it is not sent.")
    return redirect("market:people")


@only_for(*Role)
def holidays(request: SignedIn, year: int | None = None) -> HttpResponse:
    year = year or clock.today().year
    if not 2000 < year < 3000:
        raise Http404
    if request.method == "POST":
        require(request.user, Role.ADMINISTRATOR)
    form = HolidayForm(**posted(request))
    if attempt(form, partial(rules.add_holiday, request.user)):
        messages.success(request, "The holiday is added. Deadlines that are already set do not move.")
        return redirect("market:holidays", form.cleaned_data["day"].year)
    listed = rules.calendar().holidays_between(date(year - 1, 12, 31), date(year, 12, 31))
    removed = [(day, name) for day, name in ontario_holidays(year).items() if day not in dict(listed)]
    return render(request, "market/holidays.html", {"form": form, "year": year, "holidays": listed, "removed": removed})


@only_for(Role.ADMINISTRATOR)
@require_POST
def remove_holiday(request: SignedIn, day: date) -> HttpResponse:
    if rules.remove_holiday(request.user, day):
        messages.success(request, "The holiday is removed. Deadlines that are already set do not move.")
    else:
        messages.warning(request, f"{weekday_date(day)} is not a holiday, so nothing was removed.")
    return redirect("market:holidays", day.year)


@only_for(*Role)
def rulebook(request: SignedIn) -> HttpResponse:
    form = ConfirmationForm(**posted(request))
    if request.method == "POST":
        require(request.user, *rules.CONFIRMERS)
    if attempt(form, partial(rules.confirm, request.user)):
        messages.success(request, "Your confirmation is recorded.")
        return redirect("market:rulebook")
    decisions = Prefetch("decisions", RuleDecision.objects.defer("shown"))
    context = {
        "topics": rules.by_topic(),
        "changes": RuleChange.objects.prefetch_related(decisions).reverse(),
        "confirmation": rules.confirmation(),
        "form": form if request.user.has_role(*rules.CONFIRMERS) else None,
        "today": clock.today(),
    }
    return render(request, "market/rulebook.html", context)


@only_for(Role.ADMINISTRATOR)
def policy(request: SignedIn) -> HttpResponse:
    allowed = {
        "notices_on_built_in_prices": rules.built_in_prices_allowed(),
        "notices_on_day_ahead_engine": rules.day_ahead_engine_allowed(),
    }
    form = PolicyForm(initial=allowed, **posted(request))
    if attempt(form, partial(rules.set_policy, request.user)):
        messages.success(request, "Saved.")
        return redirect("market:policy")
    return render(request, "market/simulator.html", {"form": form, "title": "Simulator", "button": "Save"})

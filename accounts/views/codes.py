from functools import partial
from typing import Any

from allauth.mfa.base.views import AuthenticateView
from allauth.mfa.recovery_codes.internal.flows import view_recovery_codes
from allauth.mfa.recovery_codes.views import GenerateRecoveryCodesView
from allauth.mfa.totp.views import ActivateTOTPView
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.template.response import TemplateResponse
from django.utils.decorators import method_decorator
from django.views.generic import FormView

from accounts import alerts, forms, second_factor
from accounts.models import Role, User
from accounts.roles import SignedIn, only_for
from accounts.views.double_clicks import on_second_click
from records import events
from ui.forms import attempt, posted

_ask_for_code = AuthenticateView.as_view(template_name="accounts/code.html", form_class=forms.CodeForm)


def account(request: SignedIn) -> HttpResponse:
    user = request.user
    context = {"is_set_up": second_factor.is_set_up(user), "codes_left": second_factor.recovery_codes_left(user)}
    return render(request, "accounts/account.html", context)


@login_not_required
def code(request: HttpRequest) -> HttpResponse:
    if request.method == "POST" and "code" not in request.POST:  # allauth would take it for a passkey
        return redirect("mfa_authenticate")
    return _ask_for_code(request)


def _show_codes_again(request: SignedIn) -> HttpResponse:
    view_recovery_codes(request)  # counts as their one showing
    context = {"can_view_codes": True, "unused_codes": second_factor.unused_recovery_codes(request.user)}
    return render(request, "accounts/recovery_codes.html", context)


@method_decorator(on_second_click(_show_codes_again), name="dispatch")
class SetUp(ActivateTOTPView):
    """Turns on a first app, or one that takes the place of another."""

    template_name = "accounts/set_up.html"
    form_class = forms.SetUpForm

    def dispatch(self, request: SignedIn) -> HttpResponseBase:
        self.is_replacing = second_factor.is_set_up(request.user)
        if self.is_replacing and not second_factor.may_replace(request.session):
            if request.method == "POST":
                return TemplateResponse(request, "accounts/not_replaced.html")
            return redirect("accounts:account")
        return FormView.dispatch(self, request)  # allauth's own turns away anyone who has an app

    def form_valid(self, form: Any) -> HttpResponse:
        user, session = form.user, self.request.session
        with events.writing():
            if self.is_replacing:
                second_factor.retire(session, user)
            response: HttpResponse = super().form_valid(form)
            if self.is_replacing:
                events.record(user, second_factor.REPLACED, user)
                alerts.tell(user.email, "Your second factor was moved to a new phone or app.")
            else:
                events.record(user, second_factor.SET_UP, user)
                alerts.tell(user.email, "A second factor was set up for your account.")
            second_factor.mark_passed(session, user)
            return response


@method_decorator(on_second_click(_show_codes_again), name="dispatch")
class RenewRecoveryCodes(GenerateRecoveryCodesView):
    template_name = "accounts/renew_codes.html"
    form_class = forms.CodeForm

    def form_valid(self, form: Any) -> HttpResponse:
        with events.writing():
            response: HttpResponse = super().form_valid(form)
            events.record(form.user, second_factor.CODES_RENEWED, form.user)
            alerts.tell(form.user.email, "New recovery codes were made for your account.")
            return response


@on_second_click(lambda request: redirect("accounts:set-up"))
def replace(request: SignedIn) -> HttpResponse:
    form = forms.CodeForm(user=request.user, **posted(request))
    if form.is_valid():
        second_factor.allow_replacing(request.session)
        return redirect("accounts:set-up")
    return TemplateResponse(request, "accounts/replace.html", {"form": form})


@only_for(Role.ADMINISTRATOR)
def reset(request: SignedIn, pk: int) -> HttpResponse:
    person, form = get_object_or_404(User, pk=pk), forms.ResetForm(**posted(request))
    if attempt(form, partial(second_factor.reset, request.user, person)):
        messages.success(request, f"{person} is signed out, and will set up a new second factor at the next sign-in.")
        return redirect("market:people")
    return render(request, "accounts/reset.html", {"form": form, "person": person})

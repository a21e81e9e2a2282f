from functools import partial
from typing import Any

from allauth.mfa.base.views import AuthenticateView
from allauth.mfa.recovery_codes.views import GenerateRecoveryCodesView
from allauth.mfa.totp.views import ActivateTOTPView
from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts import alerts, forms, second_factor
from accounts.models import Role, User
from accounts.roles import SignedIn, only_for
from records import events
from records.forms import attempt, posted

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


class SetUp(ActivateTOTPView):
    template_name = "accounts/set_up.html"
    form_class = forms.SetUpForm

    def dispatch(self, request: SignedIn) -> HttpResponse:
        return redirect("accounts:account") if second_factor.is_set_up(request.user) else super().dispatch(request)

    def form_valid(self, form: Any) -> HttpResponse:
        user = form.user
        with events.writing():
            if second_factor.is_set_up(user):  # a second click
                return redirect("mfa_view_recovery_codes")
            response = super().form_valid(form)
            events.record(user, second_factor.SET_UP, user)
            alerts.tell(user.email, "A second factor was set up for your account.")
        second_factor.mark_passed(self.request.session, user)
        return response


class RenewRecoveryCodes(GenerateRecoveryCodesView):
    template_name = "accounts/renew_codes.html"
    form_class = forms.CodeForm

    def form_valid(self, form: Any) -> HttpResponse:
        with events.writing():
            events.record(form.user, second_factor.CODES_RENEWED, form.user)
            alerts.tell(form.user.email, "New recovery codes were made for your account.")
            return super().form_valid(form)


def replace(request: SignedIn) -> HttpResponse:
    form = forms.CodeForm(user=request.user, **posted(request))
    if attempt(form, lambda code: second_factor.remove(request.user, request.user)):
        auth.update_session_auth_hash(request, request.user)
        second_factor.mark_owed(request.session)
        return redirect("accounts:set-up")
    return render(request, "accounts/replace.html", {"form": form})


@only_for(Role.ADMINISTRATOR)
def reset(request: SignedIn, pk: int) -> HttpResponse:
    person, form = get_object_or_404(User, pk=pk), forms.ResetForm(**posted(request))
    if attempt(form, partial(second_factor.reset, request.user, person)):
        messages.success(request, f"{person} is signed out, and will set up a new second factor at the next sign-in.")
        return redirect("market:people")
    return render(request, "accounts/reset.html", {"form": form, "person": person})

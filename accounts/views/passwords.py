from typing import Any

from allauth.account import views
from allauth.core import ratelimit
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpResponse
from django.urls import reverse, reverse_lazy

from accounts import forms, oidc


class SignIn(views.LoginView):
    template_name = "accounts/sign_in.html"
    form_class = forms.SignInForm

    def get_context_data(self, **context: Any) -> dict[str, Any]:
        return {**super().get_context_data(**context), "provider": oidc.provider()}


class Forgotten(views.PasswordResetView):
    template_name = "accounts/forgotten.html"
    form_class = forms.ForgottenForm
    success_url = reverse_lazy("accounts:link-sent")


class Choose(SuccessMessageMixin, views.PasswordResetFromKeyView):
    template_name = "accounts/choose_password.html"
    form_class = forms.ChoosePasswordForm
    success_url = reverse_lazy("accounts:sign-in")
    success_message = "Your password is set. Sign in with it."

    def form_valid(self, form: Any) -> HttpResponse:
        # allauth lifts the limit only for addresses in a table of its own, which is empty here.
        ratelimit.clear(self.request, action="login_failed", key=self.reset_user.email.lower())
        return super().form_valid(form)


class Change(SuccessMessageMixin, views.PasswordChangeView):
    template_name = "accounts/change_password.html"
    form_class = forms.ChangePasswordForm
    success_message = "Your password is changed, and your other sessions are signed out."

    def get_default_success_url(self) -> str:
        return reverse("accounts:account")

from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth import views
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import AuthenticationForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy

from accounts import invitations
from accounts.models import User
from records import events
from records.forms import posted


class SignInForm(AuthenticationForm):
    error_messages = {**AuthenticationForm.error_messages, "invalid_login": "The email or the password is wrong."}


class SignIn(views.LoginView):
    template_name = "accounts/sign_in.html"
    form_class = SignInForm


class ChoosePassword(views.PasswordResetConfirmView):
    template_name = "accounts/choose_password.html"
    success_url = reverse_lazy("accounts:sign-in")

    def form_valid(self, form: Any) -> HttpResponse:
        with events.writing():
            events.record(form.user, invitations.PASSWORD_SET, form.user)
            messages.success(self.request, "Your password is set. Sign in with it.")
            return super().form_valid(form)


class ForgottenForm(forms.Form):
    email = forms.EmailField()


@login_not_required
def forgotten_password(request: HttpRequest) -> HttpResponse:
    form = ForgottenForm(**posted(request))
    if not form.is_valid():
        return render(request, "accounts/forgotten.html", {"form": form})
    for user in User.objects.filter(email=form.cleaned_data["email"].lower(), is_active=True):
        invitations.send_password_link(user, by=None)
    messages.success(request, "If that address has an account, a link for choosing a password is on its way.")
    return redirect("accounts:sign-in")

"""allauth's forms, in the site's words."""

from typing import Any

from allauth.account import forms as account
from allauth.mfa.base import forms as mfa
from allauth.mfa.totp.forms import ActivateTOTPForm
from django import forms

from records.forms import text_field

_WORDS = {
    "password": ("Password", ""),
    "oldpassword": ("Current password", ""),
    "password1": ("New password", "At least 12 characters, not all digits, and not a common password."),
    "password2": ("New password again", ""),
    "code": ("Code", ""),
}


class _Reworded(forms.Form):
    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        for name, field in self.fields.items():
            field.widget.attrs.pop("placeholder", None)
            if name in _WORDS:
                field.label, field.help_text = _WORDS[name]


class SignInForm(_Reworded, account.LoginForm):
    pass


class ForgottenForm(_Reworded, account.ResetPasswordForm):
    pass


class ChoosePasswordForm(_Reworded, account.ResetPasswordKeyForm):
    pass


class ChangePasswordForm(_Reworded, account.ChangePasswordForm):
    pass


class SetUpForm(_Reworded, ActivateTOTPForm):
    pass


class CodeForm(_Reworded, mfa.AuthenticateForm):
    pass


class ResetForm(forms.Form):
    reason = text_field("Reason", "Say how you made sure who was asking. Kept in the log.")

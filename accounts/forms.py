"""allauth's forms, in the site's words."""

from typing import Any

from allauth.account import forms as account
from allauth.core import context, ratelimit
from allauth.mfa.adapter import get_adapter
from allauth.mfa.base import forms as mfa
from allauth.mfa.totp.forms import ActivateTOTPForm
from allauth.mfa.totp.internal.auth import SECRET_SESSION_KEY, validate_totp_code
from django import forms

from accounts import deputies
from accounts.models import User
from ui.forms import text_field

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
    def __init__(self, *arguments: Any, **options: Any) -> None:
        session = context.request.session
        shown = session.get(SECRET_SESSION_KEY)
        super().__init__(*arguments, **options)
        if shown:  # it may be in the app already, and allauth makes another on each visit
            self.secret = session[SECRET_SESSION_KEY] = shown

    def clean_code(self) -> str:
        """Checks the code with no limit on tries: its key is on the page, so there is nothing to guess."""
        code: str = self.cleaned_data["code"]
        if not validate_totp_code(self.secret, code):
            raise get_adapter().validation_error("incorrect_code")
        # Wrong guesses at a key that is gone must not lock out the new one.
        ratelimit.clear(context.request, action="login_failed", key=f"mfa-auth-user-{self.user.pk}")
        return code


class CodeForm(_Reworded, mfa.AuthenticateForm):
    pass


class ResetForm(forms.Form):
    reason = text_field("Reason", "Say how you made sure who was asking. Kept in the log.")


class ColleagueField(forms.ModelChoiceField):
    """Chooses a member of staff who may read every case."""

    def __init__(self, **options: Any) -> None:
        super().__init__(deputies.colleagues(), **{"empty_label": "Choose", **options})

    def label_from_instance(self, user: User) -> str:
        return f"{user} ({user.role_names.lower()})"

"""allauth's views are mounted one by one, so its pages for signing up and editing addresses do not exist here."""

from allauth.mfa.recovery_codes.views import ViewRecoveryCodesView
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LogoutView
from django.urls import include, path
from django.views.generic import RedirectView, TemplateView

from accounts import oidc
from accounts.views import absences, codes, news, passwords, unsent

_link_sent = login_not_required(TemplateView.as_view(template_name="accounts/link_sent.html"))
_to_sign_in = login_not_required(RedirectView.as_view(pattern_name="accounts:sign-in", query_string=True))
_recovery_codes = ViewRecoveryCodesView.as_view(template_name="accounts/recovery_codes.html")

_ours = [
    path("", codes.account, name="account"),
    path("login/", passwords.SignIn.as_view(), name="sign-in"),
    path("logout/", LogoutView.as_view(), name="sign-out"),
    path("password/", passwords.Change.as_view(), name="change-password"),
    path("password/reset/", passwords.Forgotten.as_view(), name="forgotten-password"),
    path("password/reset/sent/", _link_sent, name="link-sent"),
    path("second-factor/", codes.SetUp.as_view(), name="set-up"),
    path("second-factor/replace/", codes.replace, name="replace"),
    path("second-factor/reset/<int:pk>/", codes.reset, name="reset"),
    path("recovery-codes/renew/", codes.RenewRecoveryCodes.as_view(), name="renew-codes"),
    path("unsent/<int:pk>/discard/", unsent.discard, name="discard-unsent"),
    path("news/", news.listing, name="news"),
    path("news/<int:pk>/", news.follow, name="open-news"),
    path("absences/", absences.listing, name="absences"),
    path("absences/<int:pk>/end/", absences.end, name="end-absence"),
]
urlpatterns = [
    path("", include((_ours, "accounts"))),
    # allauth looks these up by its own names.
    path("login/again/", _to_sign_in, name="account_login"),
    path("login/code/", codes.code, name="mfa_authenticate"),
    path("password/<uidb36>/<key>/", passwords.Choose.as_view(), name="account_reset_password_from_key"),
    path("recovery-codes/", _recovery_codes, name="mfa_view_recovery_codes"),
    path("oidc/<provider_id>/", oidc.start, name="openid_connect_login"),
    path("oidc/<provider_id>/callback/", oidc.finish, name="openid_connect_callback"),
]

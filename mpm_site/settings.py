"""Settings come from the environment; docs/operations.md lists them."""

from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import environ
import font_source_sans_pro
from django.core.exceptions import ImproperlyConfigured

from accounts.settings import *  # noqa: F403
from accounts.settings import ALLAUTH_APPS
from api.settings import *  # noqa: F403
from api.settings import API_APPS, REST_FRAMEWORK
from mpm_site import datadir, environment, unvouched

MPM_DATA_DIR = datadir.data_dir()
MPM_DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)
MPM_DEMO = datadir.is_demo(MPM_DATA_DIR)
MPM_BASE_URL = environment.site_address("MPM_BASE_URL", "http://127.0.0.1:8000")
MPM_FONT_DIR = Path(font_source_sans_pro.__file__).parent / "files"
MPM_UNVOUCHED_TABLES, MPM_PARTLY_VOUCHED_TABLES = unvouched.TABLES, unvouched.PARTLY
MPM_WATCHED_FOLDER = "" if MPM_DEMO else environment.text("MPM_WATCHED_FOLDER")
MPM_REPORTS_URL = "" if MPM_DEMO else environment.folder_address("MPM_REPORTS_URL")
MPM_REPORTS_SECONDS = environment.number("MPM_REPORTS_SECONDS", 60)
MPM_SCHEDULE_SECONDS = environment.number("MPM_SCHEDULE_SECONDS", 60)
# Of silence, after which a job's worker is taken for dead.
MPM_LEASE_SECONDS = environment.number("MPM_LEASE_SECONDS", 60)
MPM_DATABASE_SECONDS = environment.number("MPM_DATABASE_SECONDS", 60)  # the longest wait for a query or the write lock


def _service(name: str) -> str:
    # The demo must never reach a real database, broker or mail server.
    return "" if MPM_DEMO else environment.text(name)


def _url(name: str, *schemes: str) -> str:
    return _service(name) and environment.url(name, *schemes)


if _url("MPM_S3_URL", "https", "http"):  # then a machine's own disk may not outlive it
    environment.needed("MPM_SECRET_KEY", "MPM_S3_URL")
SECRET_KEY = environment.text("MPM_SECRET_KEY") or datadir.secret_key(MPM_DATA_DIR)
# These open the data key and nothing else, so that a key that was changed because it leaked signs nothing.
MPM_OLD_SECRET_KEYS = list(filter(None, [environment.text("MPM_OLD_SECRET_KEY"), datadir.kept_key(MPM_DATA_DIR)]))
DEBUG = environment.flag("MPM_DEBUG")
ALLOWED_HOSTS = [urlsplit(MPM_BASE_URL).hostname or "", "127.0.0.1", "localhost", "[::1]"]
CSRF_TRUSTED_ORIGINS = [MPM_BASE_URL]
MPM_IS_HTTPS = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = MPM_BASE_URL.startswith("https:")
if MPM_IS_HTTPS:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_HOST = urlsplit(MPM_BASE_URL).netloc
    SECURE_HSTS_SECONDS = 365 * 24 * 60 * 60
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
CSRF_COOKIE_HTTPONLY = True
CSRF_FAILURE_VIEW = "mpm_site.errors.form_expired"
SESSION_COOKIE_AGE = 12 * 60 * 60

# Each app plugs itself in, in its apps.py. What they register runs in this order.
INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.forms",
    *ALLAUTH_APPS,
    "records",
    "ui",
    "accounts",
    "market",
    "referencequantities",
    "referencelevels",
    "intertie",
    "network",
    "designations",
    "notices",
    "cases",
    "fetching",
    "screening",
    "correspondence",
    "settlement",
    "mitigation",
    "credits",
    "portal",
    "portal.colleagues",
    "reminders",
    *API_APPS,
    "reports",
    "rulechanges",
    "investigation",
    "demo",
    "mpm_site",
]
MIDDLEWARE = [
    "mpm_site.operations.arrivals.mark_arrival",
    "mpm_site.operations.health.answer_probes",
    "mpm_site.operations.logs.log_requests",
    "django.middleware.security.SecurityMiddleware",
    "csp.middleware.CSPMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "mpm_site.middleware.never_stored",
    "mpm_site.operations.bodies.refuse_lost",
    "mpm_site.operations.seating.take_a_seat",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "accounts.second_factor.Guard",
    "market.rules.read_once_a_page",
    "django.contrib.messages.middleware.MessageMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "mpm_site.middleware.refuse_large_uploads",
    "accounts.unsent.middleware.KeepUnsentForms",
]
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'none'"],
        "script-src": ["'self'"],
        "style-src": ["'self'"],
        "font-src": ["'self'"],
        "connect-src": ["'self'"],
        "img-src": ["'self'", "data:"],
        "form-action": ["'self'"],
        "base-uri": ["'none'"],
        "frame-ancestors": ["'none'"],
    }
}

ROOT_URLCONF = "mpm_site.urls"
WSGI_APPLICATION = "mpm_site.operations.runserver.application"

# A wheel carries templates/ and static/ inside this package; a checkout has them beside it.
_PACKAGE = Path(__file__).resolve().parent
_ASSETS = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["ui.formatting"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "mpm_site.navigation.frame",
                "demo.tour.banner",
            ],
        },
    }
]
FORM_RENDERER = "ui.forms.Renderer"
STATIC_URL = "static/"
STATICFILES_DIRS = [_ASSETS / "static", ("fonts", MPM_FONT_DIR)]
WHITENOISE_USE_FINDERS = True

DATABASES: dict[str, dict[str, Any]] = {
    "default": environ.Env.db_url_config(_service("DATABASE_URL"))
    if _url("DATABASE_URL", "postgres", "postgresql", "sqlite")
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": MPM_DATA_DIR / datadir.DATABASE_FILE}
}
MPM_ON_SQLITE = DATABASES["default"]["ENGINE"].endswith("sqlite3")
if MPM_ON_SQLITE:
    if _forgotten := datadir.forgotten_database(MPM_DATA_DIR):
        raise ImproperlyConfigured(_forgotten)
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": MPM_DATABASE_SECONDS,
        "cached_statements": 1000,  # loading a day takes more kinds of statement than the usual 128
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA mmap_size=2000000000",
    }
else:
    DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 5)
    DATABASES["default"]["ENGINE"] = "mpm_site.postgresql"
DATABASES["default"] = {"CONN_MAX_AGE": 60, "CONN_HEALTH_CHECKS": True, **DATABASES["default"]}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

MEDIA_ROOT = MPM_DATA_DIR / "files"
STORAGES: dict[str, dict[str, Any]] = {
    "default": {"BACKEND": "records.storage.disk.DiskStorage"},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
if _service("MPM_S3_URL"):
    _s3 = urlsplit(_service("MPM_S3_URL"))
    _bucket, _, _prefix = _s3.path.strip("/").partition("/")
    if not (_s3.hostname and _bucket) or "@" in _s3.netloc:
        raise ImproperlyConfigured("MPM_S3_URL must name a host and a bucket, and no key, as in https://host/bucket.")
    STORAGES["default"] = {
        "BACKEND": "records.storage.bucket.BucketStorage",
        "OPTIONS": {
            "endpoint_url": f"{_s3.scheme}://{_s3.netloc}",
            "bucket_name": _bucket,
            "location": _prefix,
            "region_name": environment.text("MPM_S3_REGION", "us-east-1"),
            "access_key": environment.needed("MPM_S3_ACCESS_KEY", "MPM_S3_URL"),
            "secret_key": environment.needed("MPM_S3_SECRET_KEY", "MPM_S3_URL"),
            "security_token": None,
            "session_profile": None,
        },
    }
DATA_UPLOAD_MAX_NUMBER_FILES = 500
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000

CELERY_BROKER_URL = "" if MPM_DEMO else environment.broker("CELERY_BROKER_URL")

vars().update(environ.Env.email_url_config("filemail://") if MPM_DEMO else environment.mail_server("EMAIL_URL"))
EMAIL_FILE_PATH = MPM_DATA_DIR / "mail"
EMAIL_TIMEOUT = 20
DEFAULT_FROM_EMAIL = environment.mailbox("MPM_FROM_EMAIL", environment.text("MPM_FROM_EMAIL", "no-reply@localhost"))
_alarmed = _service("MPM_ALARM_EMAILS").replace(",", " ").split()
MPM_ALARM_EMAILS = [environment.mailbox("MPM_ALARM_EMAILS", address) for address in _alarmed]

AUTH_USER_MODEL = "accounts.User"
LOGIN_URL = LOGOUT_REDIRECT_URL = "accounts:sign-in"
LOGIN_REDIRECT_URL = "home"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.Argon2PasswordHasher"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 12}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
ACCOUNT_DEFAULT_HTTP_PROTOCOL = urlsplit(MPM_BASE_URL).scheme
ALLAUTH_TRUSTED_CLIENT_IP_HEADER = _service("MPM_CLIENT_IP_HEADER") or None
SOCIALACCOUNT_PROVIDERS: dict[str, dict[str, list[dict[str, Any]]]] = {"openid_connect": {"APPS": []}}
if _url("MPM_OIDC_ISSUER", "https", "http"):
    SOCIALACCOUNT_PROVIDERS["openid_connect"]["APPS"].append(
        {
            "provider_id": "sso",
            "name": environment.text("MPM_OIDC_NAME", "single sign-on"),
            "client_id": environment.needed("MPM_OIDC_CLIENT_ID", "MPM_OIDC_ISSUER"),
            "secret": environment.text("MPM_OIDC_CLIENT_SECRET"),
            "settings": {
                "server_url": environment.text("MPM_OIDC_ISSUER").rstrip("/"),
                "oauth_pkce_enabled": True,
                "verified_email": environment.flag("MPM_OIDC_TRUST_EMAIL"),
            },
        }
    )

REST_FRAMEWORK["DEFAULT_THROTTLE_RATES"] = {"user": f"{environment.count('MPM_API_REQUESTS_PER_MINUTE', 600)}/minute"}

LANGUAGE_CODE = "en-ca"
USE_I18N = False
TIME_ZONE = "America/Toronto"

LOGGING: dict[str, Any] = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": "logging.Formatter" if DEBUG or MPM_DEMO else "mpm_site.operations.logs.Formatter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        **{name: {"level": environment.log_level("MPM_LOG_LEVEL", "WARNING")} for name in ("mpm_site", "records")},
        "django": {"level": "WARNING"},
        "django.request": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
    },
}

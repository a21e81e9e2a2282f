"""Reads settings from the environment. A value is taken as it stands, and no error quotes one: it may be a secret."""

import logging
import math
import os
import re
from typing import Any
from urllib.parse import parse_qs, urlsplit

from django.core.exceptions import ImproperlyConfigured
from environ import Env

_YES, _NO = Env.BOOLEAN_TRUE_STRINGS, ("", "false", "off", "no", "n", "0")
_OPTIONS = re.compile(r"(?<=/)[^/?@]*\?\w+=.*")  # a last part of the path, and its query, which may hold an @
_MAILBOX = re.compile(r"\s*([^<>\n]*<)?[^\s@<>;,]+@[^\s@<>;,]+(?(1)>)\s*")  # Django's check refuses a host with no dot
_STARTTLS_PORTS = (25, 587)
_CERTIFICATE_CHECKS = ("required", "optional", "none", "CERT_REQUIRED", "CERT_OPTIONAL", "CERT_NONE")


def text(name: str, default: str = "") -> str:
    return os.environ.get(name) or default


def needed(name: str, by: str) -> str:
    if not text(name):
        raise ImproperlyConfigured(f"{by} is set, so {name} must be too.")
    return text(name)


def flag(name: str) -> bool:
    if (value := text(name).strip().lower()) not in (*_YES, *_NO):
        raise ImproperlyConfigured(f"{name} must be true or false.")
    return value in _YES


def number(name: str, default: float) -> float:
    try:
        if 0 < (value := float(text(name, str(default)))) < math.inf:
            return value
    except ValueError:
        pass
    raise ImproperlyConfigured(f"{name} must be a number above zero.")


def count(name: str, default: int) -> int:
    if not (value := number(name, default)).is_integer():
        raise ImproperlyConfigured(f"{name} must be a whole number.")
    return int(value)


def log_level(name: str, default: str) -> str:
    if (level := text(name, default).upper()) not in logging.getLevelNamesMapping():
        raise ImproperlyConfigured(f"{name} must be DEBUG, INFO, WARNING, ERROR or CRITICAL.")
    return level


def url(name: str, *schemes: str) -> str:
    """Checks an address before a library parses it, since a library's error would quote part of its password."""
    if not (value := text(name)):
        return ""
    scheme, _, rest = value.partition("://")
    if scheme not in schemes:
        raise ImproperlyConfigured(f"{name} must start with {' or '.join(f'{one}://' for one in schemes)}.")
    if scheme == "sqlite":
        return value
    credentials, _, place = _OPTIONS.sub("", rest).rpartition("@")
    if set(credentials) & set("/?#[]"):
        raise ImproperlyConfigured(
            f"The user or password in {name} has a character that must be encoded: write / as %2F, ? as %3F, # as %23, "
            "[ as %5B and ] as %5D."
        )
    try:
        for host in place.partition("/")[0].split(","):  # PostgreSQL takes several
            _ = urlsplit(f"//{host}").port
    except ValueError:
        raise ImproperlyConfigured(f"{name} has a host or port that cannot be read.") from None
    return value


def site_address(name: str, default: str) -> str:
    address = (url(name, "https", "http") or default).rstrip("/")
    parts = urlsplit(address)
    if not parts.hostname or parts.username or address != f"{parts.scheme}://{parts.netloc}":
        raise ImproperlyConfigured(f"{name} must be a host alone, as in https://mpm.example.org: a path will not work.")
    return address


def folder_address(name: str) -> str:
    address = url(name, "https", "http").rstrip("/")
    if address and (not urlsplit(address).hostname or set(address) & set("@?#")):
        raise ImproperlyConfigured(f"{name} must be a host and a path alone, as in https://reports.example.org/public.")
    return address


def broker(name: str) -> str:
    """Has TLS check the server's certificate, unless the address says otherwise. Celery would accept any."""
    address = url(name, "redis", "rediss")
    asked = parse_qs(urlsplit(address).query).get("ssl_cert_reqs", [])
    if not set(asked) <= set(_CERTIFICATE_CHECKS):  # Celery would take a misspelt one for none
        raise ImproperlyConfigured(f"In {name}, ssl_cert_reqs must be required, optional or none.")
    if address.startswith("rediss:") and not asked:
        return f"{address}{'&' if '?' in address else '?'}ssl_cert_reqs=required"
    return address


def mailbox(name: str, address: str) -> str:
    """Checks one of a setting's email addresses, which may come with a name."""
    if not _MAILBOX.fullmatch(address):
        raise ImproperlyConfigured(f"{name} has something that is not an email address.")
    return address


def mail_server(name: str) -> dict[str, Any]:
    """Gives Django's settings. `smtps://` is TLS from the first byte, except on the ports that begin in plain text."""
    address = url(name, *Env.EMAIL_SCHEMES) or "filemail://"
    if address.startswith("smtp") and not urlsplit(address).hostname:
        raise ImproperlyConfigured(f"{name} must name a host.")
    if address.startswith("smtps:") and urlsplit(address).port not in _STARTTLS_PORTS:
        address = address.replace("smtps", "smtp+ssl", 1)
    return dict(Env.email_url_config(address))

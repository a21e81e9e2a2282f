"""What a real installation refuses to start with."""

import logging
from collections.abc import Iterator

from django.conf import settings
from django.core.checks.security.base import SECRET_KEY_MIN_LENGTH, SECRET_KEY_MIN_UNIQUE_CHARACTERS
from django.db import connection

from mpm_site.operations import health, schema
from records import clock, storage, vault
from records.refusal import Refused

logger = logging.getLogger(__name__)

PLACEHOLDERS = ("insecure", "changeme", "change-me", "change_me", "example", "secret-key", "secret_key")
MAKE_A_KEY = "Make one with: python3 -c 'import secrets; print(secrets.token_urlsafe(48))'"


def require() -> None:
    if found := list(unsafe_settings()):
        raise Refused("\n".join(found))
    schema.prepare()
    vault.rewrap()
    health.require_files()
    if settings.MPM_IS_HTTPS and "filebased" in settings.EMAIL_BACKEND:
        logger.warning("EMAIL_URL is not set, so mail is written to this machine's data folder and reaches nobody.")
    if "smtp" in settings.EMAIL_BACKEND and settings.DEFAULT_FROM_EMAIL.endswith("@localhost"):
        logger.warning("MPM_FROM_EMAIL is not set, so mail comes from localhost, and may be refused or taken for spam.")
    connection.close()  # the caller may fork
    storage.disconnect()
    # From here on, and in services alone: an upgrade or a backup may rightly wait longer.
    connection.settings_dict["LONGEST_WAIT"] = settings.MPM_DATABASE_SECONDS


def unsafe_settings() -> Iterator[str]:
    if settings.MPM_DEMO:
        yield f"{settings.MPM_DATA_DIR} holds a demo, where anyone can sign in. Set MPM_DATA_DIR to another folder."
    elif clock.offset_file().exists():
        yield f"{clock.offset_file()} is a demo's clock, so this folder has held a demo. Set MPM_DATA_DIR to another."
    if settings.DEBUG:
        yield "MPM_DEBUG is on, and debug pages show confidential data. Unset it."
    if _is_weak(settings.SECRET_KEY):
        yield f"The secret key is a default, or weak: it needs {SECRET_KEY_MIN_LENGTH} random characters. {MAKE_A_KEY}"


def _is_weak(key: str) -> bool:
    is_repeated = key in (key + key)[1:-1]
    is_small = len(key) < SECRET_KEY_MIN_LENGTH or len(set(key)) < SECRET_KEY_MIN_UNIQUE_CHARACTERS
    return is_small or is_repeated or any(word in key.lower() for word in PLACEHOLDERS)

"""Encrypts secrets that the database must hold, so that a copy of the database alone does not give them away.

They are under a data key, and only that is under the secret key. So the secret key can change, and a backup needs none.
"""

import base64

from cryptography.fernet import Fernet, InvalidToken, MultiFernet
from django.conf import settings
from django.utils.crypto import salted_hmac

from records.models import DataKey
from records.refusal import Refused


def encrypt(text: str) -> str:
    return Fernet(data_key()).encrypt(text.encode()).decode()


def decrypt(token: str) -> str:
    return Fernet(data_key()).decrypt(token).decode()


def data_key() -> str:
    """Made on first use."""
    held, _ = DataKey.objects.get_or_create(pk=1, defaults={"wrapped": wrap(Fernet.generate_key().decode())})
    return unwrap(held.wrapped)


def rewrap() -> None:
    """Puts the data key under the present secret key, after which no earlier one is needed."""
    DataKey.objects.update(wrapped=wrap(data_key()))


def wrap(key: str) -> str:
    return _wrapper().encrypt(key.encode()).decode()


def unwrap(wrapped: str) -> str:
    try:
        return _wrapper().decrypt(wrapped).decode()
    except InvalidToken:
        raise Refused(
            "The secret key is not this installation's. Give every machine the same MPM_SECRET_KEY.",
            "To change it, also set MPM_OLD_SECRET_KEY. If it is lost, run `mpm migrate --lost-key`.",
        ) from None


def _wrapper() -> MultiFernet:
    secrets = (settings.SECRET_KEY, *settings.MPM_OLD_SECRET_KEYS)
    derived = (salted_hmac("data key", "", secret, algorithm="sha256").digest() for secret in secrets)
    return MultiFernet([Fernet(base64.urlsafe_b64encode(key)) for key in derived])

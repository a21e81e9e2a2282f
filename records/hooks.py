"""How a lower layer reaches a higher one: `settings.MPM_HOOKS` names the functions, so it imports none of them."""

from typing import Any

from django.conf import settings
from django.utils.module_loading import import_string


def call(hook: str, *arguments: Any) -> list[Any]:
    """What each of the hook's functions gives. They run at once, in the caller's transaction."""
    return [import_string(path)(*arguments) for path in settings.MPM_HOOKS[hook]]

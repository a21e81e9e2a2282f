"""Calls a hook by the name that release 0.1.0 gave it. The project's own code calls the `Hook` itself."""

from typing import Any

from django.utils.module_loading import import_string

_HOOKS = {
    "revision_raised": "market.archive.REVISION_RAISED",
    "control_entities": "market.names.uses.CONTROL_ENTITIES",
    "participants_merged": "market.names.changing.PARTICIPANTS_MERGED",
    "name_changed": "market.names.changing.NAME_CHANGED",
    "record_checks": "records.verifying.CHECKS",
    "tribunal_items": "cases.evidence.tribunal.ITEMS",
}


def call(hook: str, *arguments: Any) -> list[Any]:
    """Gives what each of the hook's functions gives. They run at once, in the caller's transaction."""
    return import_string(_HOOKS[hook])(*arguments)

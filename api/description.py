"""The API's description as it is served: without what belongs to a feature that is off."""

import json
from functools import cache
from typing import Any

from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiYamlRenderer

from cases.registry import KINDS, WORKFLOWS
from designations.kinds import KINDS as DESIGNATIONS
from records import features


def as_yaml() -> bytes:
    return _as_yaml(frozenset(features.FEATURES.keys() - features.turned_on()))


@cache
def _as_yaml(off: frozenset[str]) -> bytes:
    """Made once: it is slow, and anyone may ask for it."""
    schema = SchemaGenerator().get_schema(public=True)
    if off:
        _leave_out(schema, _words_of(off))
    return bytes(OpenApiYamlRenderer().render(schema, renderer_context={}))


def _words_of(off: frozenset[str]) -> set[str]:
    """Lists the kinds, states, drafts and actions that only these features have."""
    words: dict[bool, set[str]] = {True: set(), False: set()}
    for workflow in WORKFLOWS.values():
        words[workflow.feature in off].update(workflow.own_states, workflow.notices, workflow.actions)
    for kinds in (KINDS, DESIGNATIONS):
        for key, kind in kinds.items():
            words[kind.feature in off].add(key)
    return words[True] - words[False]


def _leave_out(schema: dict[str, Any], words: set[str]) -> None:
    schema["paths"] = {path: one for path, one in schema["paths"].items() if path.split("/")[-2] not in words}
    _prune_choices(schema, words)
    components, used = schema["components"]["schemas"], json.dumps(schema, default=str)
    schema["components"]["schemas"] = {name: one for name, one in components.items() if f'/{name}"' in used}


def _prune_choices(node: Any, words: set[str]) -> None:
    if isinstance(node, dict) and isinstance(node.get("enum"), list):
        node["enum"] = [choice for choice in node["enum"] if choice not in words]
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        _prune_choices(child, words)

"""The kinds of case and their workflows. An app registers its own in `AppConfig.ready()`."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from django.db.models import Q
from django.db.models.expressions import BaseExpression

from records import features
from records.plugins import Registry

if TYPE_CHECKING:
    from cases.kinds.base import Kind
    from cases.workflow.base import Workflow

KINDS: Registry["Kind"] = Registry()
WORKFLOWS: Registry["Workflow"] = Registry()
# What an app above knows about each case of a list. `for_lists` annotates it, under its key.
LIST_FACTS: Registry[BaseExpression] = Registry()


def kinds_of(workflow: "Workflow") -> list[str]:
    return [key for key, kind in KINDS.items() if kind.workflow is workflow]


def of_workflow(workflow: "Workflow") -> Q:
    """Selects its cases."""
    return Q(kind_key__in=kinds_of(workflow))


def by_workflow(condition: Callable[["Workflow"], Q]) -> Q:
    """The cases that meet the condition of their own workflow."""
    each = (of_workflow(workflow) & condition(workflow) for workflow in WORKFLOWS.values())
    return Q(*each, _connector=Q.OR)


def about_a(subject_field: str) -> Q:
    """Selects the cases, of whatever kind, that are about one sort of subject, such as a "resource"."""
    return Q(kind_key__in=[key for key, kind in KINDS.items() if kind.subject_field == subject_field])


def of_credits() -> Q:
    """Selects the cases in which the operator pays, which a sum of charges must leave out."""
    return Q(kind_key__in=[key for key, kind in KINDS.items() if kind.is_credit])


def kind_labels() -> dict[str, str]:
    """Leaves out those of a feature that is off."""
    return {kind.key: kind.label for kind in features.shown(KINDS.values())}

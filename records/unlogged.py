"""Marks the views whose use is nobody else's business, so that the servers' log leaves their requests out."""

from typing import Any, TypeVar

View = TypeVar("View")


def unlogged(view: View) -> View:
    """Decorates a view's function or class."""
    setattr(view, "is_unlogged", True)  # noqa: B010 (its type has no such attribute)
    return view


def is_unlogged(view: Any) -> bool:
    return bool(getattr(getattr(view, "view_class", view), "is_unlogged", False))

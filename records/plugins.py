"""How an app plugs in: in its `AppConfig.ready()`, it registers with a table that a lower layer keeps."""

from collections.abc import Callable
from typing import Generic, ParamSpec, TypeVar

from django.core.exceptions import ImproperlyConfigured

T = TypeVar("T")
P = ParamSpec("P")


class Registry(dict[str, T]):
    """Things by their keys, in the order in which they were registered. Read it when it is needed, not on import."""

    def register(self, key: str, thing: T) -> None:
        if key in self:
            raise ImproperlyConfigured(f"Two things are registered as {key!r}: {self[key]!r} and {thing!r}.")
        self[key] = thing


class Hook(Generic[P, T]):
    """Functions that are all called at once, in the caller's transaction."""

    def __init__(self) -> None:
        self.functions: list[Callable[P, T]] = []

    def register(self, *functions: Callable[P, T]) -> None:
        self.functions += functions

    def __call__(self, *arguments: P.args, **options: P.kwargs) -> list[T]:
        return [function(*arguments, **options) for function in self.functions]

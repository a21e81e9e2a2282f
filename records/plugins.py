"""How an app plugs in: in its `AppConfig.ready()`, it registers with a table that a lower layer keeps."""

from collections.abc import Callable
from typing import Generic, ParamSpec, TypeVar

from django.core.exceptions import ImproperlyConfigured

T = TypeVar("T")
P = ParamSpec("P")


class Registry(dict[str, T]):
    """Things by their keys, in the order in which they were registered. Read it when it is needed, not on import."""

    def register(self, key: str, thing: T) -> None:
        """Refuses a key that is taken. Registering the same thing again is harmless: Django may repeat `ready()`."""
        if self.setdefault(key, thing) != thing:
            raise ImproperlyConfigured(f"Two things are registered as {key!r}: {self[key]!r} and {thing!r}.")


class Hook(Generic[P, T]):
    """Functions that a lower layer calls: all at once, in the order of INSTALLED_APPS, in the caller's transaction."""

    def __init__(self) -> None:
        self.functions: list[Callable[P, T]] = []

    def register(self, *functions: Callable[P, T]) -> None:
        self.functions += [function for function in functions if function not in self.functions]

    def __call__(self, *arguments: P.args, **options: P.kwargs) -> list[T]:
        return [function(*arguments, **options) for function in self.functions]

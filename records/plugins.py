"""How an app plugs in: in its `AppConfig.ready()`, it registers with a table that a lower layer keeps."""

from collections.abc import Callable
from typing import Generic, ParamSpec, TypeVar

from django.core.exceptions import ImproperlyConfigured

T = TypeVar("T")
P = ParamSpec("P")


class Registry(dict[str, T]):
    """Things by their keys, in the order in which they were registered. Read it when it is needed, not on import."""

    def __init__(self) -> None:
        self._followers: list[Callable[[T], object]] = []

    def for_each(self, function: Callable[[T], object]) -> None:
        """Calls the function with each thing that is registered, now or later."""
        self._followers.append(function)
        for thing in self.values():
            function(thing)

    def register(self, key: str, thing: T) -> None:
        """Refuses a key that is taken. Registering the same thing again is harmless: Django may repeat `ready()`."""
        if key not in self:
            self[key] = thing
            for function in self._followers:
                function(thing)
        elif self[key] != thing:
            raise ImproperlyConfigured(f"Two things are registered as {key!r}: {self[key]!r} and {thing!r}.")


class Hook(Generic[P, T]):
    """Functions that a lower layer calls: all at once, in the order of INSTALLED_APPS, in the caller's transaction."""

    def __init__(self) -> None:
        self.functions: list[Callable[P, T]] = []

    def register(self, *functions: Callable[P, T]) -> None:
        self.functions += [function for function in functions if function not in self.functions]

    def __call__(self, *arguments: P.args, **options: P.kwargs) -> list[T]:
        return [function(*arguments, **options) for function in self.functions]

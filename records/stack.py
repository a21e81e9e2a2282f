"""Room on the interpreter's stack.

CPython keeps its frames in blocks of 16 KB, and frees a block as soon as it is empty. Django's calls cross the edge of
one a hundred times a page, and each crossing maps and unmaps memory.
"""

from collections.abc import Callable
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")


def with_room(function: Callable[P, T], /, *arguments: P.args, **options: P.kwargs) -> T:
    """Calls a function, with one block for all the calls that it makes."""
    return function(*arguments, **options)


# A frame of just over 256 KB gets a block of 512 KB, and leaves the rest to the frames above it.
with_room.__code__ = with_room.__code__.replace(co_stacksize=2**15)

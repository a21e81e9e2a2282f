"""What is wrong with the input, and where."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from typing import TypeVar

from mpm_core.words import folded

MOST_OF_ONE_KIND = 500
MOST_WARNINGS_OF_ONE_KIND = 10
MOST_LISTED = 200  # in one page or answer
NEAR = 0.6  # the share of two names that must be the same, for one to be offered in place of the other

Listed = TypeVar("Listed")


@dataclass(frozen=True)
class Problem:
    file: str
    message: str
    row: int | None = None  # as a spreadsheet numbers it
    column: str | None = None

    def __str__(self) -> str:
        row = f", row {self.row}" if self.row else ""
        column = f", column {self.column}" if self.column else ""
        return f"{self.file}{row}{column}: {self.message}"


class BadInput(Exception):
    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(problems, key=lambda problem: (problem.file, problem.row or 0))
        super().__init__("\n".join(map(str, self.problems)))


def row_problems(
    file: str, column: str, rows: Sequence[int], message: Callable[[int], str], most: int = MOST_OF_ONE_KIND
) -> list[Problem]:
    """One problem for each of `rows`, worded by its position. A column that is wrong throughout is cut short."""
    problems = [Problem(file, message(at), int(row), column) for at, row in enumerate(rows[:most])]
    if more := len(rows) - len(problems):
        problems.append(Problem(file, f"{more:,} more rows like this, from here on", int(rows[len(problems)]), column))
    return problems


def stop_if_too_many(file: str, problems: list[Problem], row: int | None = None) -> None:
    """For a reader that goes through a file row by row, and would be as slow as the file is wrong."""
    if len(problems) >= MOST_OF_ONE_KIND:
        raise BadInput([*problems, Problem(file, "has so many problems that reading stopped here", row)])


def first_listed(problems: Sequence[Listed], sentence: Callable[[str], Listed]) -> list[Listed]:
    """As many as a page or an answer shows. If there are more, a last `sentence` counts them."""
    more = len(problems) - MOST_LISTED
    return [*problems[:MOST_LISTED], sentence(f"And {more:,} more problems.")] if more > 1 else list(problems)


def quoted(text: str) -> str:
    return repr(text if len(text) <= 60 else f"{text[:60]}…")


def nearest(name: str, known: Iterable[str], cutoff: float = NEAR) -> str | None:
    """The known name that is most like this one, if any is near it."""
    by_folded = {folded(candidate): candidate for candidate in known}
    found = get_close_matches(folded(name), by_folded, n=1, cutoff=cutoff)
    return by_folded[found[0]] if found else None


def suggestion(name: str, known: Iterable[str], cutoff: float = NEAR) -> str:
    near = nearest(name, known, cutoff)
    return "" if near is None else f"; did you mean {quoted(near)}?"

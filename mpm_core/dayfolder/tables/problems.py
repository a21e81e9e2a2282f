"""What is wrong with the input, and where."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from mpm_core.words import folded

MOST_OF_ONE_KIND = 500
MOST_WARNINGS_OF_ONE_KIND = 10
NEAR = 0.6  # the share of two names that must be the same, for one to be offered in place of the other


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

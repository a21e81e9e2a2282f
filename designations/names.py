"""Cautions about names that match nothing. A member or constraint that is misnamed is never tested."""

from collections.abc import Collection, Iterable, Iterator

from designations import evidence
from designations.criteria.hours import matched
from mpm_core.dayfolder.tables.problems import quoted, suggestion

MOST_CAUTIONS = 20


def unknown_resources(names: Iterable[str], known: Collection[str]) -> Iterator[str]:
    for name in sorted(set(names).difference(known))[:MOST_CAUTIONS]:
        yield f"{quoted(name)} is not a registered resource{suggestion(name, known, 0.7) or '.'}"


def unseen_constraints(names: Collection[str]) -> Iterator[str]:
    """Nothing can be said until some shadow prices are loaded."""
    if names and (seen := evidence.bound_constraints()):
        for name in sorted({name for name in names if matched(name) not in seen})[:MOST_CAUTIONS]:
            yield f"{quoted(name)} has not bound in any loaded shadow prices{suggestion(name, seen, 0.8) or '.'}"

"""A batch of 75 first notices on a day with 300 findings, against the same notice on a day with only its resource."""

import statistics
from collections.abc import Callable, Iterator
from pathlib import Path
from time import process_time
from typing import Any, NamedTuple

from benchmarks import days
from benchmarks.installations import Environment, installation, staffed
from benchmarks.timing import Figure, elsewhere

BATCH = 75


class Costs(NamedTuple):
    further_notice: float  # CPU seconds
    stored_share: float  # of the complete bundle
    verifying: list[float]  # CPU seconds, after one notice and after all


def measure(work: Path) -> Iterator[Figure]:
    elsewhere(days.bad_day, work / "bad")
    elsewhere(days.bad_day, work / "alone", 1, 1)
    with installation(work / "one") as one, installation(work / "two") as two:
        alone, bad = elsewhere(_alone, one, work / "alone"), elsewhere(_batch, two, work / "bad")
    print(f"  a further notice {bad.further_notice:.2f} s, alone {alone:.2f} s; verifying {bad.verifying} s")
    yield Figure("Bad day: a further notice / the same on a day of one resource", bad.further_notice / alone, 1.5)
    yield Figure("Bad day: storage for a further notice / the complete bundle", bad.stored_share, 0.05)
    yield Figure(f"Bad day: `mpm verify` with {BATCH} notices / with one", bad.verifying[1] / bad.verifying[0], 3)


def _files(folder: Path) -> dict[str, str]:
    return {path.name: path.read_text() for path in folder.iterdir()}


def _seconds(action: Callable[[], object]) -> float:
    started = process_time()
    action()
    return process_time() - started


def _issue(office: Any, case: Any) -> float:
    from cases.workflow.noticing import issue_notice

    return _seconds(lambda: issue_notice(case, office.approver, case.draft_id, simulation_gap_acknowledged=True))


def _alone(environment: Environment, folder: Path) -> float:
    """The same day under several dates. The first notice also loads the fonts."""
    with staffed(environment) as office:
        seconds = []
        for number in range(1, 7):
            files = _files(folder) | {"day.toml": f"dispatch_day = 2026-06-0{number}\n"}
            case = office.first_drafted(office.load(files, "UNIT-0"))
            seconds.append(_issue(office, case))
    return statistics.median(seconds[1:])


def _batch(environment: Environment, folder: Path) -> Costs:
    with staffed(environment) as office:
        from cases.evidence import verifying
        from cases.models import Case, Issuance
        from records import storage

        def stored() -> int:
            from django.core.files.storage import default_storage

            return sum(default_storage.size(path) for path, _ in storage.contents())

        def verify() -> None:
            assert verifying.problems() == []

        office.load(_files(folder))
        held = Case.objects.filter(participant__name="Birch Power").order_by("pk")[:BATCH]
        first, *further = (office.first_drafted(case) for case in held)
        _issue(office, first)
        with_one, before = _seconds(verify), stored()
        seconds = [_issue(office, case) for case in further]
        share = (stored() - before) / len(further) / Issuance.objects.earliest("pk").auditor_bundle.size
        return Costs(statistics.median(seconds), share, [round(with_one, 1), round(_seconds(verify), 1)])

"""How many of the simulations that some cases wait for have gone to the operator's engine."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Exists, OuterRef

from cases.models import Case, Finding
from cases.workflow.overview import ListRow
from screening.models import NeededSimulation, SentRequest


@dataclass(frozen=True)
class Progress:
    sent: int
    needed: int


def by_row(rows: Sequence[ListRow]) -> dict[int, Progress]:
    """Gives it for each row that has had any sent, by the key of the row's case."""
    row_of = {case.pk: row.case.pk for row in rows for case in row.cases if _waits(case)}
    unanswered = NeededSimulation.objects.filter(cases__in=row_of, prices=NeededSimulation.Prices.NONE)
    is_marked = Exists(SentRequest.objects.filter(token=OuterRef("token")))
    marks = defaultdict(list)
    for case, is_sent in unanswered.values_list("cases", is_marked):
        marks[row_of[case]].append(is_sent)
    return {row: Progress(sum(sent), len(sent)) for row, sent in marks.items() if any(sent)}


def _waits(case: Case) -> bool:
    return bool(case.deadline) and case.latest.status == Finding.Status.INCOMPLETE

"""A schedule or a payment under a misspelt name is lost to its trader, and so changes a charge without a word."""

from collections.abc import Iterable

import pyarrow as pa

from market.models import Participant
from market.names import aliases
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.tables.problems import quoted, suggestion

MOST_DOUBTS = 20


def doubts(table: pa.Table, file: str, offering: Iterable[str] = ()) -> list[str]:
    """A sentence for each trader in the table who is neither a participant nor `offering` on the day."""
    if not len(table):
        return []
    known = {*offering, *Participant.objects.values_list("name", flat=True), *aliases.current_names()}
    unknown = [name for name in distinct(table["participant"]) if name not in known]
    found = [
        f"{file}: {quoted(name)} is not a known participant{suggestion(name, known, cutoff=0.75) or '.'}"
        for name in unknown[:MOST_DOUBTS]
    ]
    more = len(unknown) - len(found)
    return found + ([f"{file}: {more:,} more names are not known."] if more else [])

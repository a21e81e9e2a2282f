"""Facts that a participant's bundle states, because the rows that they rest on are someone else's."""

from collections.abc import Sequence

from mpm_core.assessment.gaps import gap
from mpm_core.assessment.physical.findings import AttestedPool, Line
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout


class Attested:
    def __init__(self, day: Day) -> None:
        self.entities = {row["control_entity"]: row for row in day.rows(layout.ATTESTED_ENTITIES)}
        self.pools = day.rows(layout.ATTESTED_POOLS)
        self.offer_hours = {(row["market"], row["hour"]) for row in day.rows(layout.ATTESTED_OFFER_HOURS)}


def attested_facts(attested: Attested, entity: str, lines: Sequence[Line]) -> list[str]:
    """A sentence for each that these lines rest on."""
    facts = []
    if row := attested.entities.get(entity):
        facts += [f"{entity} is large enough to be tested.", f"The persistence multiplier is {row['multiplier']}."]
    pooled = (line for line in lines if isinstance(line.conduct.pool, AttestedPool))
    facts += gap("The pool failed", ((f"{one.condition} {one.product} {one.market}", one.hour) for one in pooled))
    return facts + gap("The market had offers", attested.offer_hours & {(line.market, line.hour) for line in lines})

"""Who controls what on a day, worked out from the registers' rows."""

from collections import defaultdict
from collections.abc import Iterable

from mpm_core.dayfolder.tables.day import Row


class Control:
    """From the rows of the control entities and of the resources that are in force on one day."""

    def __init__(self, control: Iterable[Row], resources: Iterable[Row]) -> None:
        self.listed: dict[str, Row] = {row["participant"]: row for row in control}
        self._held: dict[str, dict[str, Row]] = defaultdict(dict)
        for row in resources:
            self._held[row["participant"]][row["resource"]] = row
        held = (self.of_resource(row) for rows in self._held.values() for row in rows.values())
        self._entities = {*held, *(row["control_entity"] for row in self.listed.values())}

    def inherited(self, participant: str) -> str:
        """The entity of a resource whose own row names none."""
        return str(self.listed[participant]["control_entity"]) if participant in self.listed else participant

    def of_resource(self, row: Row) -> str:
        return row["control_entity"] or self.inherited(row["participant"])

    def of_participant(self, participant: str, without: str | None = None) -> str:
        """Its listed entity, or else the one that all its resources have, other than `without`. Or else itself."""
        entities = {self.of_resource(row) for name, row in self._held[participant].items() if name != without}
        return entities.pop() if len(entities) == 1 and participant not in self.listed else self.inherited(participant)

    def behind(self, name: str, resource: str | None) -> str:
        """The entity that a notice counts for, when it is recorded under what may be a participant's name."""
        if resource and (row := self._held[name].get(resource)):
            return self.of_resource(row)
        return name if name in self._entities else self.of_participant(name)

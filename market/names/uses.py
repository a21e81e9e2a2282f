"""Which names there are, and what rests on each."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.db.models import ForeignObjectRel, OuterRef, QuerySet, Subquery

from market import registers
from market.models import DayVersion, Membership, Participant, StoredTable
from market.names import aliases, tables
from mpm_core.dayfolder.text.csv_text import letters
from mpm_core.words import counted, first_few, folded
from records.plugins import Hook

# A merge may move these: a participant with no user, notice or message of its own has seen none of them.
_STAFF_ONLY = ("cases.Case", "cases.BatchIssue", "correspondence.Thread")
MOST_LISTED = 20

CONTROL_ENTITIES: Hook[[], set[str]] = Hook()  # those that an app names outside the registers


@dataclass(frozen=True)
class Name:
    name: str
    is_participant: bool
    is_control_entity: bool
    old_names: list[str]


def known() -> dict[str, Name]:
    """Every current name, in alphabetical order."""
    participants, old = set(Participant.objects.values_list("name", flat=True)), aliases.old_names()
    entities = registers.named_entities().union(*CONTROL_ENTITIES())
    names = sorted({*participants, *entities, *old}, key=lambda name: (folded(name), name))
    return {name: Name(name, name in participants, name in entities, old.get(name, [])) for name in names}


def matching(text: str) -> list[Name]:
    return [one for one in known().values() if any(folded(text) in folded(name) for name in (one.name, *one.old_names))]


def bare(name: str) -> str:
    """Without its case, accents, spaces and punctuation. Names that are the same when bare differ only in spelling."""
    return letters(folded(name)) or name


def records_of(name: str, *, dealings_only: bool = False) -> list[str]:
    """What belongs to the participant, such as "2 users". Its dealings are what its users can see, or have made."""
    found = []
    for relation in Participant._meta.get_fields(include_hidden=True):
        if not isinstance(relation, ForeignObjectRel):
            continue
        model = relation.related_model
        if dealings_only and model._meta.label in _STAFF_ONLY:
            continue
        if count := model._base_manager.filter(**{f"{relation.field.name}__name": name}).count():
            found.append(counted(count, "user" if model is Membership else str(model._meta.verbose_name)))
    return sorted(found)


def has_dealings(name: str) -> bool:
    return bool(records_of(name, dealings_only=True))


def summary(name: str) -> list[str]:
    """What a second person weighs, a line each."""
    members = Membership.objects.filter(participant__name=name).order_by("user__email")
    lines = {
        "Has": ", ".join(records_of(name)),
        "Users": first_few(list(members.values_list("user__email", flat=True)), MOST_LISTED),
    }
    for register in registers.REGISTERS:
        rows = [row for row in register.rows() if any(row.get(column.name) == name for column in tables.COLUMNS)]
        if register is registers.RESOURCES:
            lines[register.title] = first_few(sorted({row["resource"] for row in rows}), MOST_LISTED)
        elif rows:
            lines[f"Register of {register.title.lower()}"] = counted(len(rows), "row")
    return [f"{label}: {text}" for label, text in lines.items() if text]


def obstacles(name: str) -> Iterator[str]:
    """Why a current name, or an old one, cannot be removed. A participant's own rows are no obstacle."""
    if name in aliases.current_names():
        if name in tables.names_in(_stored()):
            yield f"Stored days or schedules use “{name}”."
        return
    if held := records_of(name):
        yield f"“{name}” has {', '.join(held)}."
    if resources := [row for row in registers.RESOURCES.rows() if row["participant"] == name]:
        yield f"The register of resources has {counted(len(resources), 'row')} for “{name}”."
    if name in registers.named_entities(but=name).union(*CONTROL_ENTITIES()):
        yield f"The registers or the cases have “{name}” as a market control entity."
    latest = DayVersion.objects.filter(day=OuterRef("day")).order_by("-number").values("pk")[:1]
    loaded = DayVersion.objects.filter(pk=Subquery(latest)).values("tables")
    if name in tables.names_in(_stored().filter(pk__in=loaded)):
        yield f"A loaded day names “{name}”."
    for old in aliases.old_names().get(name, ()):
        yield from obstacles(old)


def _stored() -> QuerySet[StoredTable]:
    return StoredTable.objects.filter(name__in=[file.name for file in tables.NAMING]).select_related("file")

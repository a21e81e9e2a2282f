"""A participant declares its market control entity, and an analyst enters it in the registers or refuses it.

What is declared is compared with no other name until staff read it, so no answer shows who else exists.
"""

from collections.abc import Iterator
from datetime import date

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet

from accounts.models import Role, User
from accounts.roles import require
from market import registers
from market.models import Participant
from market.names import uses
from market.registers import CONTROL, RESOURCES
from market.registry import changes
from market.registry.reading import read_register
from mpm_core.dayfolder import BadInput, write_csv
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.problems import suggestion
from records import clock, events, files
from records.refusal import Refused
from referencequantities import holdings, news
from referencequantities.changerequests import Files
from referencequantities.models import Declaration
from ui.formatting import long_date

State = Declaration.State
DECLARED = events.Verb("declaration.submitted", "Declared {control_entity} as market control entity from {starts}")
ACCEPTED = events.Verb("declaration.accepted", "Accepted the declaration, as {control_entity}")
REFUSED = events.Verb("declaration.refused", "Refused the declaration")
_NEWS = "message about your market control entity"


def for_participant(user: User) -> QuerySet[Declaration]:
    return Declaration.objects.filter(participant__in=Participant.objects.of(user)).select_related("participant")


def declare(
    user: User, participant: Participant, resource: str, starts: date, attachments: Files = (), **what: str
) -> Declaration:
    """`what` is the control entity, the ground and the text. With no resource it is for the whole participant."""
    if not participant.has_submitter(user):
        raise PermissionDenied
    if resource and not any(one.covers(starts) for one in holdings.of(participant.name).get(resource, ())):
        raise Refused(f"Our records do not show that {participant} held {resource} on {long_date(starts)}.")
    stored = [files.store(*file) for file in attachments]
    with events.writing():
        declared = {"participant": participant, "resource": resource, "starts": starts, **what}
        if Declaration.objects.filter(**declared, state=State.SUBMITTED).exists():
            raise Refused("You have sent this declaration already, and it is being considered.")
        declaration = Declaration.objects.create(**declared, by=user, at=clock.arrival())
        declaration.attachments.add(*stored)
        about = {"control_entity": declaration.control_entity, "files": [file.sha256 for file in stored]}
        events.record(user, DECLARED, declaration, declaration.text, starts=starts, **about)
        news.confirm(participant, declaration)
    return declaration


def accept(user: User, declaration: Declaration, control_entity: str = "") -> None:
    """Give `control_entity` where the registers know the declared one by another name."""
    require(user, Role.ANALYST)
    with events.writing():
        declaration = _waiting(declaration)
        made = plan(declaration, control_entity)
        if made:
            changes.apply(user, made, f"Declared by the participant, as {declaration.reference}.")
        entered = made.written[0]["control_entity"] if made else control_entity or declaration.control_entity
        _settle(declaration, State.ACCEPTED)
        events.record(user, ACCEPTED, declaration, control_entity=entered)


def refuse(user: User, declaration: Declaration, reasons: str) -> None:
    require(user, Role.ANALYST)
    with events.writing():
        declaration = _waiting(declaration)
        declaration.refusal = reasons
        _settle(declaration, State.REFUSED)
        events.record(user, REFUSED, declaration, reasons)


def plan(declaration: Declaration, control_entity: str = "") -> changes.Plan:
    """What accepting it would write. The row gets the checks of any other in its register."""
    register = RESOURCES if declaration.resource else CONTROL
    row = {
        **(_held(declaration) if declaration.resource else {"participant": declaration.participant.name}),
        "control_entity": control_entity or declaration.control_entity,
        "ground": declaration.ground,
        "starts": declaration.starts,
    }
    try:
        read = read_register(register, "row.csv", write_csv(register.layout, [row]))
    except BadInput as bad:
        raise Refused(*(f"{problem.message}." for problem in bad.problems)) from None
    return changes.plan(register, read.table.to_pylist())


def entity_now(declaration: Declaration) -> str:
    """Whom the registers give control on its first day."""
    control = registers.control_on(declaration.starts)
    held = RESOURCES.on(declaration.starts, declaration.resource) if declaration.resource else []
    return control.of_resource(held[0]) if held else control.of_participant(declaration.participant.name)


def cautions(declaration: Declaration, made: changes.Plan) -> Iterator[str]:
    """For staff alone, since they name other companies."""
    known = uses.known()
    if made and (name := made.written[0]["control_entity"]) not in known:
        yield f"“{name}” is a new name{suggestion(name, known) or '.'}"
    yield from made.cautions()
    rows = made.register.rows(declaration.resource or declaration.participant.name)
    if later := [row["starts"] for row in rows if row["starts"] and row["starts"] > declaration.starts]:
        yield f"A row that starts on {long_date(min(later))} takes over from it."


def _held(declaration: Declaration) -> Row:
    for row in RESOURCES.on(declaration.starts, declaration.resource):
        if row["participant"] == declaration.participant.name:
            return row
    raise Refused(
        f"The register of resources does not give {declaration.resource} to {declaration.participant} on "
        f"{long_date(declaration.starts)}. Enter it there first."
    )


def _waiting(declaration: Declaration) -> Declaration:
    declaration = Declaration.objects.get(pk=declaration.pk)
    if declaration.state != State.SUBMITTED:
        raise Refused(f"{declaration.reference} has been decided already.")
    return declaration


def _settle(declaration: Declaration, state: Declaration.State) -> None:
    declaration.state, declaration.decided_at = state, clock.now()
    declaration.save()
    news.tell(declaration.participant, declaration, _NEWS)

"""What a new installation needs before its first notice can be trusted."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.urls import reverse

from accounts.models import Role, User
from accounts.roles import require
from designations.registers import AREAS
from intertie.models import ScheduleDay
from intertie.registers import ZONES
from market import registers, rules
from market.models import DayVersion, Membership
from market.registry.register import Register
from mpm_core.dayfolder.tables import layout
from mpm_core.words import counted
from notices.models import Issuer
from records import clock, events
from records.models import Event
from records.refusal import Refused
from referencequantities.generators.register import GENERATORS
from referencequantities.models import Version
from settlement.registers import CHARGE_TYPES, uncoded_on
from ui.todos import ToDo

PASSED_OVER = events.Verb("setup.passed_over", "Confirmed in the set-up: {statement}")
SUBJECT = "set-up"
_FIRST_STEP = "generators"  # the shortest way to findings
KEEPERS = (Role.ADMINISTRATOR, Role.ANALYST)


@dataclass(frozen=True)
class Step:
    key: str
    title: str
    why: str
    url: str
    roles: tuple[Role, ...]  # who can take it
    is_met: bool
    otherwise: str = ""  # what may be confirmed in its place


def _filling(register: Register, title: str, why: str, otherwise: str = "", is_met: bool | None = None) -> Step:
    is_met = register.entries().standing().exists() if is_met is None else is_met
    return Step(register.name, title, why, register.get_absolute_url(), register.editors, is_met, otherwise)


def _is_staffed() -> bool:
    """Whether each role is held by someone who can sign in, and the only analyst is not the only approver."""
    analysts, approvers, managers = (
        set(User.objects.activated().filter(staff_roles__role=role))
        for role in (Role.ANALYST, Role.APPROVER, Role.MANAGER)
    )
    return bool(analysts and approvers and managers) and len(analysts | approvers) > 1


def _has_started() -> bool:
    """A start from the IESO's files ends with the first offers. Resources from elsewhere make it needless."""
    if DayVersion.objects.filter(tables__name=layout.OFFERS.name).exists():
        return True
    return registers.RESOURCES.entries().standing().exists() and not GENERATORS.entries().exists()


def steps() -> list[Step]:
    administrator, people = (Role.ADMINISTRATOR,), reverse("market:people")
    groundless = registers.without_grounds(clock.today())
    return [
        Step(
            "issuer", "Enter the issuer's details", "They head every notice.",
            reverse("notices:issuer"), administrator, Issuer.objects.exists(),
        ),
        Step(
            "staff", "Add an analyst, an approver and a manager",
            "Nobody approves their own work. Each counts once they have chosen a password.",
            people, administrator, _is_staffed(),
        ),
        Step(
            _FIRST_STEP, "Start from the IESO's files",
            "Its generator report and a day's prices give you participants, resources and reference quantities.",
            reverse("generators:start"), (Role.ANALYST,), _has_started(),
            "We will start from files of our own",
        ),
        _filling(registers.PARTICIPANTS, "Register the participants", "Their addresses are printed on their notices."),
        _filling(registers.RESOURCES, "Register the resources", "After that, a day need not bring resources.csv."),
        _filling(
            registers.CONTROL, "Record who controls whom",
            f"No ground is recorded for the entity of {counted(len(groundless), 'resource')}, such as {groundless[0]}."
            if groundless else "Resources under one entity are tested together, and share a multiplier.",
            "" if groundless else "Every participant controls itself",
            is_met=not groundless and bool(registers.CONTROL.rows()),
        ),
        Step(
            "quantities", "Register the reference quantities", "A resource that has none is not tested.",
            reverse("referencequantities:index"), (Role.ANALYST,), Version.objects.exists(),
            "Each day will bring its own reference_quantities.csv",
        ),
        _filling(
            AREAS, "Register the potential constrained areas", "Only these can be proposed for designation.",
            "There are none, or each day will bring its own areas.csv",
        ),
        _filling(
            registers.EARLIER_NOTICES, "Import earlier second notices", "Without them, every multiplier starts at 1.",
            "No second notice was issued before this installation",
        ),
        _filling(
            ZONES, "Register the intertie zones", "Only these can be designated uncompetitive, or reference interties.",
            "There are none, or each day will bring its own intertie_zones.csv",
        ),
        Step(
            "schedules", "Import the intertie history", "Traders' reference levels are worked out from it.",
            reverse("intertie:import"), (Role.ANALYST,), ScheduleDay.objects.exists(), "Interties are not tested here",
        ),
        Step(
            "rules", "Confirm the deadlines and thresholds",
            "They rest on drafts from 2021 and 2022. Compare them, and the holidays, with the market rules in force.",
            f"{reverse('market:rulebook')}#confirm", administrator, rules.confirmation() is not None,
        ),
        _filling(
            CHARGE_TYPES, "Set the charge type codes", "No charge can be exported to settlement without its code.",
            is_met=not uncoded_on(clock.today()),
        ),
        Step(
            "members", "Add participants' users",
            "A notice is served in the portal once someone there has chosen a password.",
            people, administrator, Membership.objects.filter(user__in=User.objects.activated()).exists(),
        ),
    ]  # fmt: skip


def confirmations() -> dict[str, Event]:
    return {event.data["step"]: event for event in Event.objects.filter(subject=SUBJECT, verb=PASSED_OVER)}


def outstanding() -> list[Step]:
    return left_of(steps(), confirmations())


def to_dos(user: User) -> Iterator[ToDo]:
    if not user.has_role(Role.ANALYST):
        return
    steps_left = outstanding()
    if _FIRST_STEP in {step.key for step in steps_left}:
        yield ToDo("Start from the IESO's files", reverse("generators:start"))
    if left := len(steps_left):
        yield ToDo(f"Finish the set-up: {left} step{'s are' if left > 1 else ' is'} left", reverse("set-up"))


def left_of(listed: list[Step], confirmed: dict[str, Event]) -> list[Step]:
    return [step for step in listed if not (step.is_met or (step.otherwise and step.key in confirmed))]


def pass_over(user: User, step: str) -> None:
    require(user, *KEEPERS)
    with events.writing():
        if not (statement := next((one.otherwise for one in outstanding() if one.key == step), "")):
            raise Refused("That step is done already, or cannot be left out.")
        events.record(user, PASSED_OVER, SUBJECT, step=step, statement=statement)

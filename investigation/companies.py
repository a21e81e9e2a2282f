"""What is on record about a participant or a market control entity."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property

from django.db.models import Aggregate, Count, Max, Q, QuerySet, Sum
from django.http import Http404

from accounts.models import User
from cases.kinds.intertie import INTERTIE
from cases.kinds.physical import PHYSICAL
from cases.models import Case, CaseQuerySet, Submission
from cases.models.states import BEFORE_NOTICE, BILLED, CHARGED_STATES, CLOSED
from cases.models.totals import TOTALS, Total
from cases.registry import about_a, of_credits
from correspondence.models import Thread, ThreadQuerySet
from investigation import notes, resources
from investigation.models import ResourceDay, StandingNote, TraderDay
from investigation.resources import Resource
from market import registers
from market.models import Membership, Participant
from market.names import aliases, uses
from mpm_core.dayfolder.tables.day import Row
from notices.models import Notice
from records import clock
from reports.management.multipliers import Standing, standings_of


@dataclass(frozen=True)
class CountedNotice:
    dispatch_day: date
    resource: str | None
    second_notice_date: date
    counts_until: date | None
    case: Case | None  # none for one from the register of earlier notices


@dataclass(frozen=True)
class Multiplier:
    """What an entity's physical withholding on `day` would be multiplied by, and when that falls with no new notice."""

    control_entity: str
    day: date
    multiplier: int
    falls_on: date | None
    falls_to: int | None
    back_to_one_on: date | None
    notices: list[CountedNotice]


@dataclass(frozen=True)
class Amount:
    cases: int
    total: Total


@dataclass(frozen=True)
class Money:
    before_notice: Amount
    noticed: Amount  # the first notices' estimates, of the cases that are not decided
    charged: Amount  # after adjustments and reversals
    billed_cents: int  # of that, what is in settlement batches
    closed_cases: int  # dismissed, discontinued or lapsed


@dataclass(frozen=True)
class Holding:
    resource: Resource
    cases: int
    last_case_day: date | None


class Company:
    """What the two have in common. Its name is the current one, whichever was asked for."""

    name: str

    def __init__(self, user: User, name: str) -> None:
        self.user, self.name = user, aliases.current(name)
        self.old_names = aliases.old_names().get(self.name, [])
        self.names = [self.name, *self.old_names]  # any of which a stored day may use

    def holds(self, resource: Resource) -> bool:
        raise NotImplementedError

    def cases(self) -> CaseQuerySet:
        raise NotImplementedError

    @property
    def participants(self) -> Sequence[Participant]:
        raise NotImplementedError

    @property
    def control_entities(self) -> list[str]:
        raise NotImplementedError

    @cached_property
    def resources(self) -> list[Resource]:
        return [resource for resource in resources.everyone() if self.holds(resource)]

    def listed_cases(self) -> CaseQuerySet:
        return self.cases().for_lists().order_by("-day_id", "subject")

    def holdings(self) -> list[Holding]:
        by_resource = self.cases().filter(about_a("resource")).values("subject")
        rows = by_resource.annotate(count=Count("pk"), last=Max("day"))
        counted = {row["subject"]: (row["count"], row["last"]) for row in rows}
        held = (Holding(one, *counted.get(one.name, (0, None))) for one in self.resources)
        return sorted(held, key=lambda one: -one.cases)

    def users(self) -> QuerySet[Membership]:
        members = Membership.objects.filter(participant__in=self.participants).select_related("user", "participant")
        return members.order_by("participant", "user")

    def contacts(self) -> list[Row]:
        names = {one.name for one in self.participants}
        return [row for row in registers.CONTACTS.on(clock.today()) if row["participant"] in names]

    def notices(self) -> QuerySet[Notice]:
        theirs = Notice.objects.visible_to(self.user).filter(participant__in=self.participants)
        return (
            theirs.select_related("participant", "first_opening", "pdf", "supersedes")
            .defer("content", "supersedes__content")
            .order_by("-id")
        )

    def submissions(self) -> QuerySet[Submission]:
        theirs = Submission.objects.filter(participant__in=self.participants)
        return theirs.select_related("participant", "by").prefetch_related("cases").order_by("-id")

    def threads(self) -> ThreadQuerySet:
        return Thread.objects.all().for_staff(self.user).filter(participant__in=self.participants).waiting_first()

    def notes(self) -> QuerySet[StandingNote]:
        return notes.visible_to(self.user).filter(name=self.name)

    def money(self) -> Money:
        """Leaves out claims for a credit."""
        cases = self.cases().exclude(of_credits())
        is_closed, is_billed = Q(state__in=CLOSED), Q(stored_state__in=BILLED)
        undecided = cases.exclude(is_closed | is_billed)
        is_early = Q(stored_state__in=BEFORE_NOTICE) | Q(amount_cents=None)
        could_be_charged = undecided.filter(is_early).exclude(ceiling_cents=0)
        return Money(
            before_notice=_amount(could_be_charged),
            noticed=_amount(
                undecided.exclude(is_early), known=Count("pk"), bounded=Count("pk"), at_most=Sum("amount_cents")
            ),
            charged=_amount(cases.filter(is_billed)),
            billed_cents=cases.aggregate(cents=Sum("billed_cents", default=0))["cents"],
            closed_cases=cases.filter(is_closed).count(),
        )

    def multipliers(self) -> list[Multiplier]:
        """Gives them for tomorrow's dispatch day, because a notice that is issued today first counts then."""
        standings = standings_of(self.control_entities, clock.today() + timedelta(1))
        return [self._multiplier(entity, standing) for entity, standing in standings.items()]

    def _multiplier(self, entity: str, standing: Standing) -> Multiplier:
        charged = Case.objects.all().for_staff(self.user).filter(kind_key=PHYSICAL.key, control_entity=entity)
        charged = charged.filter(stored_state__in=CHARGED_STATES).only("kind_key", "day", "subject")
        own, now = {(case.day_id, case.subject): case for case in charged}, standing.now
        counted = [
            CountedNotice(
                **vars(one),
                counts_until=standing.counts_until(one),
                case=own.get((one.dispatch_day, one.resource or "")),
            )
            for one in reversed(now.notices)
        ]
        return Multiplier(entity, standing.day, now.multiplier, *standing.course(), counted)


def _amount(cases: CaseQuerySet, **instead: Aggregate) -> Amount:
    sums = cases.aggregate(**TOTALS | instead)
    return Amount(sums["count"], Total.of_row(sums))


class OfParticipant(Company):
    def __init__(self, user: User, name: str) -> None:
        super().__init__(user, name)
        if not (participant := Participant.objects.filter(name=self.name).first()):
            raise Http404
        self.participant = participant

    def holds(self, resource: Resource) -> bool:
        return resource.participant == self.name

    def cases(self) -> CaseQuerySet:
        return Case.objects.all().for_staff(self.user).filter(participant=self.participant)

    @property
    def participants(self) -> Sequence[Participant]:
        return [self.participant]

    @cached_property
    def control_entities(self) -> list[str]:
        """Lists its resources' entities, which may differ, and the one that the register gives it."""
        listed = (row["control_entity"] for row in registers.CONTROL.on(clock.today(), self.name))
        return sorted({*listed, *(one.control_entity for one in self.resources)})

    def trades(self) -> CaseQuerySet:
        return self.cases().filter(kind_key=INTERTIE.key)

    @property
    def is_trader(self) -> bool:
        has_offered = TraderDay.objects.filter(participant__in=self.names).exists()
        return has_offered or not self.resources


class OfEntity(Company):
    def __init__(self, user: User, name: str) -> None:
        super().__init__(user, name)
        # A participant that no register lists controls itself.
        was_named = ResourceDay.objects.filter(control_entity__in=self.names)
        if not (self.resources or self.name in uses.known() or was_named.exists()):
            raise Http404

    def holds(self, resource: Resource) -> bool:
        return resource.control_entity == self.name

    def cases(self) -> CaseQuerySet:
        """Finds its resources' cases, and those of its participants that name no entity, such as a trader's."""
        unnamed = Q(control_entity="", participant__in=self.participants)
        return Case.objects.all().for_staff(self.user).filter(Q(control_entity=self.name) | unnamed)

    @cached_property
    def participants(self) -> Sequence[Participant]:
        controllers = {row["participant"]: row["control_entity"] for row in registers.CONTROL.on(clock.today())}
        listed = (name for name, entity in {self.name: self.name, **controllers}.items() if entity == self.name)
        return list(Participant.objects.filter(name__in={*listed, *(one.participant for one in self.resources)}))

    @property
    def control_entities(self) -> list[str]:
        return [self.name]


def named(user: User, name: str) -> Company:
    """Finds the participant of that name, or else the entity."""
    try:
        return OfParticipant(user, name)
    except Http404:
        return OfEntity(user, name)

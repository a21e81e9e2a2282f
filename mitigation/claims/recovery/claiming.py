"""A participant claims a higher cost for a day on which its offer was mitigated. The first claim opens the case."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from django.http import Http404

from accounts.models import User
from cases.assessment import findings
from cases.models import Assessment, Case, Request, State
from cases.registry import KINDS
from cases.workflow import disagreements, submissions
from market import archive
from market.models import DispatchDay, Participant
from mitigation.claims.levels import holders
from mitigation.claims.recovery.deadline import deadline_for_claims
from mitigation.claims.recovery.kind import Cost, CostRecovery
from mitigation.claims.recovery.procedure import CLAIM, CLAIM_AGAIN, CLAIM_AGAIN_BY, CLAIM_MORE
from mitigation.models import ResourceAudit
from mpm_core.dayfolder.tables import layout
from mpm_core.levels import Costs
from mpm_core.rulebook.deadlines import Deadline
from records import clock, events, files
from records.refusal import Refused
from referencelevels.daily import DayLevels, products_of
from referencequantities import holdings
from ui.formatting import long_date
from ui.labels import hours_label


@dataclass(frozen=True)
class Claimable:
    """One resource's day, and what may be claimed for it."""

    assessment: Assessment
    resource: str
    participant: Participant
    hours: list[int]  # in which its energy offer was mitigated
    costs: list[Cost]
    fuels: list[str]
    deadline: Deadline

    @property
    def day(self) -> date:
        return self.assessment.day_id

    @property
    def last_day(self) -> date:
        """The deadline, or the later one that a refusal has given."""
        case = self.case()
        again = CLAIM_AGAIN_BY.ends(case) if case and case.participant == self.participant else None
        return max(self.deadline.ends, again) if again else self.deadline.ends

    @property
    def is_open(self) -> bool:
        return not any(self.obstacles())

    def case(self) -> Case | None:
        return Case.objects.filter(kind_key=CostRecovery.key, day=self.day, subject=self.resource).first()

    def obstacles(self) -> Iterator[str]:
        case = self.case()
        if not self.hours:
            yield f"No energy offer of {self.resource} was mitigated on that day, so there is nothing to claim."
        elif case and case.participant != self.participant:
            yield "This resource's day cannot be claimed for here. Write to the operator."
        elif case and case.state == State.REVERSED:
            yield f"The credit for this day, {case.reference}, has been reversed. Ask a question on its page."
        elif clock.arrival().date() > self.last_day:
            yield f"The time for a claim ended on {long_date(self.last_day)}."


def claimable_or_404(user: User, day: date, resource: str) -> Claimable:
    if not (found := claimable(user, day, resource)):
        raise Http404
    return found


def claimable(user: User, day: date, resource: str) -> Claimable | None:
    """Finds a day of a resource whose holder on that day has this user as a submitter."""
    assessment = Assessment.objects.filter(day=day).last()
    if not assessment or not (participant := _holder(assessment, resource, user)):
        return None
    audited = ResourceAudit.objects.filter(day=day, resource=resource).exclude(report="").first()
    replaced = audited.findings.replaced if audited else []
    registered = DayLevels(day, resource).costs.get(resource)
    return Claimable(
        assessment=assessment,
        resource=resource,
        participant=participant,
        hours=sorted({hour for offer in replaced if offer.parameter == layout.ENERGY for hour in offer.hours}),
        costs=_costs_in_level(registered),
        fuels=registered.fuels if registered else [],
        deadline=deadline_for_claims(day, resource),
    )


def _holder(assessment: Assessment, resource: str, user: User) -> Participant | None:
    """The register and the day's own data must agree on it, as they must for a report of mitigation."""
    name = holders(assessment.assembled_day(layout.RESOURCES.name)).get(resource)
    participant = Participant.objects.of(user).filter(name=name).first()
    if not participant or not participant.has_submitter(user):
        return None
    held = holdings.of(participant.name).get(resource, ())
    return participant if any(one.covers(assessment.day_id) for one in held) else None


def _costs_in_level(registered: Costs | None) -> list[Cost]:
    if not registered or layout.ENERGY not in products_of(registered):
        return [Cost.WHOLE]
    burns_fuel = any(one.fuel_index for one in registered.sets)
    return [Cost.FUEL, Cost.OPPORTUNITY] if burns_fuel else [Cost.OPPORTUNITY]


def claim(
    about: Claimable,
    user: User,
    *,
    cost: str,
    value: Decimal,
    first_hour: int,
    last_hour: int,
    text: str,
    attachments: submissions.Uploads,
    fuel: str = "",
) -> Case:
    """Files a claim for one cost in some hours of both markets, and has the day assessed with it."""
    kind = KINDS[CostRecovery.key]
    target = {"resource": about.resource, "product": layout.ENERGY, "cost": cost}
    if fuel and cost == Cost.FUEL:
        target["fuel"] = fuel
    request = Request(target=target, first_hour=first_hour, last_hour=last_hour, grounds=cost)
    request.value = kind.to_stored(value)
    stored = [files.store(*file) for file in attachments]
    with events.writing():
        if reasons := list(about.obstacles()):
            raise Refused(*reasons)
        if not any(first_hour <= hour <= last_hour for hour in about.hours):
            raise Refused(f"The offer was mitigated only in {hours_label(about.hours)}. Claim for those hours.")
        if not stored:
            raise Refused("Attach the documents that show the cost.")
        case = about.case() or findings.open_without_finding(kind, about.resource, about.assessment, about.participant)
        submissions.refuse_repeat(case, text, stored, [request])
        if case.is_billed:
            submissions.receive(CLAIM_MORE, [(case, [request])], user, text, stored, kind=disagreements.KIND)
        else:
            submissions.receive(CLAIM if case.is_undecided else CLAIM_AGAIN, [(case, [request])], user, text, stored)
        archive.raise_revision(DispatchDay.objects.filter(pk=about.day))
    return case

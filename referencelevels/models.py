from collections.abc import Mapping, Sequence
from datetime import date

from django.db import models
from django.urls import reverse

from accounts.models import User
from market.models import Participant
from mpm_core.dayfolder.tables.layout import MARKETS
from mpm_core.rulebook.amounts import format_dollars
from records import clock
from records.models import StoredFile
from referencequantities.holdings import Holding


class FuelRequestQuerySet(models.QuerySet["FuelRequest"]):
    def for_participant(self, user: User) -> "FuelRequestQuerySet":
        return self.filter(participant__in=Participant.objects.of(user))

    def for_lists(self) -> "FuelRequestQuerySet":
        return self.select_related("participant", "by")

    def undecided(self) -> "FuelRequestQuerySet":
        """The first to close comes first. Some may have closed since the schedule last ran."""
        return self.filter(recorded_state=FuelRequest.State.WAITING).order_by("closes_at", "id")

    def approved(self, day: date) -> "FuelRequestQuerySet":
        """Those for a dispatch day, in the order of their approval."""
        return self.filter(day=day, recorded_state=FuelRequest.State.APPROVED).order_by("decided_at", "id")

    def of_dearer_fuel(self) -> "FuelRequestQuerySet":
        return self.exclude(ground="")


class FuelRequest(models.Model):
    """Asks for a higher price of one fuel, or that this fuel be used though it is the dearer, or both."""

    class Market(models.TextChoices):
        DAM = "DAM", "Day-ahead and real time"
        RTM = "RTM", "Real time only"

    class Ground(models.TextChoices):
        UNAVAILABLE = "unavailable", "The cheaper fuel cannot be had"
        OPPORTUNITY_COST = "opportunity_cost", "The cheaper fuel is being saved for hours when it is worth more"
        EMISSIONS = "emissions", "A limit on emissions binds"
        START_UP = "start_up", "The unit can start only on this fuel"
        BOTH_FUELS = "both_fuels", "The unit must burn both fuels at once"

    class State(models.TextChoices):
        WAITING = "waiting", "To be decided"
        APPROVED = "approved"
        REFUSED = "refused"
        LAPSED = "lapsed", "Not approved in time"
        WITHDRAWN = "withdrawn"

    participant = models.ForeignKey(Participant, models.PROTECT, related_name="+")
    resource = models.CharField(max_length=200)
    day = models.DateField(db_index=True)
    market = models.CharField(max_length=3, choices=Market)  # the first that it is for
    first_hour = models.PositiveSmallIntegerField()
    last_hour = models.PositiveSmallIntegerField()
    fuel = models.CharField(max_length=200, blank=True)  # as the costs name it; blank if they do not
    price = models.CharField(max_length=20, blank=True)  # $/GJ, as text like the imported ones
    ground = models.CharField(max_length=20, choices=Ground, blank=True)  # only for the dearer fuel
    text = models.TextField()
    attachments = models.ManyToManyField(StoredFile, related_name="+")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    closes_at = models.DateTimeField()  # as counted when it was sent
    is_reminded = models.BooleanField(default=False)
    recorded_state = models.CharField(max_length=10, choices=State, default=State.WAITING, db_index=True)
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    decided_at = models.DateTimeField(null=True)
    reasons = models.TextField(blank=True)

    objects = FuelRequestQuerySet.as_manager()

    class Meta:
        ordering = ["-id"]

    def get_absolute_url(self) -> str:
        return reverse("fuel:request", args=[self.pk])

    @property
    def portal_url(self) -> str:
        return reverse("own-fuel:request", args=[self.pk])

    @property
    def reference(self) -> str:
        return f"FR-{self.pk:05}"

    @property
    def hours(self) -> range:
        return range(self.first_hour, self.last_hour + 1)

    @property
    def markets(self) -> tuple[str, ...]:
        """What was approved day-ahead holds in real time too."""
        return MARKETS if self.market == self.Market.DAM else (self.market,)

    def covers(self, market: str, hour: int) -> bool:
        return market in self.markets and hour in self.hours

    def is_holders(self, held: Mapping[str, Sequence[Holding]]) -> bool:
        """Whether its sender still has the resource on that day. A seller's price of fuel does not pass to a buyer."""
        holders = (one.participant for one in held.get(self.resource, ()) if one.covers(self.day))
        return self.participant.name in holders

    @property
    def topic(self) -> str:
        """Such as "oil as the dearer fuel at $21.00/GJ"."""
        fuel = f"{self.fuel} as the dearer fuel" if self.ground else self.fuel or "fuel"
        return f"{fuel} at {format_dollars(self.price)}/GJ" if self.price else fuel

    @property
    def has_closed(self) -> bool:
        return clock.now() > self.closes_at

    @property
    def state(self) -> "FuelRequest.State":
        """Worked out on every read, so that it does not depend on the schedule running on time."""
        state = self.State(self.recorded_state)
        return self.State.LAPSED if state == self.State.WAITING and self.has_closed else state

    @property
    def may_be_withdrawn(self) -> bool:
        return self.state in (self.State.WAITING, self.State.APPROVED) and not self.has_closed

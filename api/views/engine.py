"""What the day-ahead engine did for a case, and how its prices compare with settled ones."""

from typing import Any

from rest_framework import serializers

from accounts.roles import READERS
from api.endpoints import Detail, Endpoint, Listing
from api.fields import Dollars, Shown
from api.views.cases import OfCase
from cases.assessment import engines
from mpm_core.assessment.engine_record import EngineRecord
from mpm_core.dayfolder.tables.run_files import CONFIRMED, TURNED, UNFINISHED
from screening import comparing
from screening.views.engine import COMPARERS


def _decimal(**options: Any) -> serializers.DecimalField:
    return serializers.DecimalField(max_digits=None, decimal_places=None, **options)


def _hours() -> serializers.ListField:
    return serializers.ListField(child=serializers.IntegerField())


class SolvedSerializer(Shown):
    cost = _decimal()
    gap = _decimal(help_text="The share of the cost by which it may lie above the least.")


class HeldLineSerializer(Shown):
    hour = serializers.IntegerField()
    product = serializers.CharField()
    zone = serializers.CharField(allow_null=True)
    direction = serializers.CharField(allow_null=True)
    as_offered = _decimal()
    reference = _decimal()
    fails = serializers.BooleanField()
    held = _decimal(help_text="The reference LMP with the as-offered commitments held.")
    fails_if_held = serializers.BooleanField()


class CommitmentChangeSerializer(Shown):
    resource = serializers.CharField()
    only_as_offered = _hours()
    only_in_reference = _hours()


class ChangedHourSerializer(Shown):
    hour = serializers.IntegerField()
    as_offered_mw = _decimal()
    reference_mw = _decimal()


class ScheduleChangeSerializer(Shown):
    resource = serializers.CharField()
    participant = serializers.CharField(allow_null=True, help_text="For an intertie.")
    direction = serializers.CharField(allow_null=True)
    product = serializers.CharField()
    raised_mwh = _decimal()
    lowered_mwh = _decimal()
    hours = ChangedHourSerializer(many=True)


class EngineRecordSerializer(Shown):
    owner = serializers.CharField(help_text="The market control entity, or the trader.")
    condition = serializers.CharField()
    engine_version = serializers.CharField()
    recheck = serializers.ChoiceField(
        [CONFIRMED, TURNED, UNFINISHED], allow_null=True, help_text="At a tenth of the gap. Null if none was needed."
    )
    as_offered = SolvedSerializer(allow_null=True, help_text="The tighter run, where that stands.")
    reference = SolvedSerializer()
    lines = HeldLineSerializer(many=True)
    commitments = CommitmentChangeSerializer(many=True)
    schedules = ScheduleChangeSerializer(many=True)
    adjustments = serializers.ListField(child=serializers.CharField())


class EngineRecords(OfCase, Listing):
    """What the day-ahead engine changed in each simulation behind a case. It is other participants' data."""

    readers = READERS
    serializer_class = EngineRecordSerializer

    def visible(self) -> list[EngineRecord]:
        return engines.records_of(self.found)


class AgreementSerializer(Shown):
    count = serializers.IntegerField(help_text="Prices compared. With none, the means are null.")
    within = serializers.IntegerField(help_text="Those within `policy.simulation_gap` of the settled price.")
    mean_simulated = _decimal(allow_null=True)
    mean_settled = _decimal(allow_null=True)
    mean_distance = _decimal(allow_null=True)


class FurthestPriceSerializer(Shown):
    location = serializers.CharField()
    hour = serializers.IntegerField()
    simulated = Dollars(source="simulated_cents")
    settled = Dollars(source="settled_cents")


class AgreementsSerializer(Shown):
    energy = AgreementSerializer()
    reserve = AgreementSerializer()
    energy_by_hour = AgreementSerializer(many=True, help_text="From hour 1. Empty if nothing was compared.")


class EngineEvidenceSerializer(AgreementsSerializer):
    days = serializers.DictField(source="counts", child=serializers.IntegerField(), help_text="How many, by state.")


class ComparedDaySerializer(AgreementsSerializer):
    day = serializers.DateField()
    comparison = serializers.ChoiceField(list(comparing.STATES.items()), source="state")
    problem = serializers.CharField(help_text="Why the engine gave no prices.")
    furthest = FurthestPriceSerializer(allow_null=True)


class Comparison(Detail):
    """The day-ahead engine's as-offered prices against the settled ones, over all the days compared."""

    readers = COMPARERS
    serializer_class = EngineEvidenceSerializer

    def find(self) -> comparing.Evidence:
        return comparing.evidence()


class ComparedDays(Listing):
    """Each loaded day's comparison, or why it has none. The newest is first."""

    readers = COMPARERS
    serializer_class = ComparedDaySerializer

    def visible(self) -> list[comparing.ComparedDay]:
        return comparing.evidence().days


ENDPOINTS: dict[str, type[Endpoint]] = {
    "cases/<int:pk>/engine/": EngineRecords,
    "simulator/comparison/": Comparison,
    "simulator/comparison/days/": ComparedDays,
}

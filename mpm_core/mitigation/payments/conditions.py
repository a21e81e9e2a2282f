"""The conditions under which a make-whole payment is tested."""

from collections import defaultdict
from dataclasses import replace
from itertools import compress

import numpy as np

from mpm_core.assessment.higher_of import Service
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.mitigation.conduct import SERVICES, Conduct
from mpm_core.mitigation.findings import PaymentCondition
from mpm_core.mitigation.payments.payment import Payment
from mpm_core.mitigation.schedules import Schedules
from mpm_core.mitigation.thresholds import RELIABILITY

_ADDED_BY: dict[str, tuple[str, Service]] = {
    "reliability": (RELIABILITY, "energy"),
    "relieved_area": ("NCA", "energy"),
    "relieved_other": ("BCA", "energy"),
    "reliability_pass": ("GLOBAL", "energy"),
    "revised_energy": ("GLOBAL", "energy"),
    "revised_reserve": ("GLOBAL", "reserve"),
    "pre_dispatch": ("GLOBAL", "energy"),  # only to a large payment
}


class PaymentConditions:
    def __init__(self, conduct: Conduct, schedules: Schedules) -> None:
        self._conduct, self._schedules = conduct, schedules
        self._met: dict[tuple[int, int], list[PaymentCondition]] = defaultdict(list)  # by resource and market
        for condition, tests in conduct.screening.for_payments.items():
            for service, products in SERVICES.items():
                is_met = np.logical_or.reduce(tests[..., products], axis=3)
                for resource, market in np.argwhere(is_met.any(axis=2)).tolist():
                    hours = tuple(compress(HOURS, is_met[resource, market].tolist()))
                    self._met[resource, market].append(PaymentCondition(condition, service, None, hours))

    def of(self, payment: Payment) -> tuple[PaymentCondition, ...]:
        """Lists those that its resource met in its hours, and then those that its grounds and its size add."""
        has_reserve = self._schedules.is_scheduled[payment.span][:, SERVICES["reserve"]].any()
        return self._of(payment, has_reserve=has_reserve)

    def turn_on_missing_schedules(self, payment: Payment) -> bool:
        """Says whether it has no schedule at all, and would have more conditions with the reserve that it offered."""
        if self._schedules.is_scheduled[payment.span].any():
            return False
        offers_reserve = self._conduct.fleet.own_offer[payment.span][:, SERVICES["reserve"]].any()
        return self._of(payment, has_reserve=offers_reserve) != self._of(payment, has_reserve=False)

    def _of(self, payment: Payment, *, has_reserve: bool) -> tuple[PaymentCondition, ...]:
        resource, market, _ = payment.span
        is_large = payment.actual > self._conduct.rules["economic.payment.large"].value
        found = []
        for met in self._met.get((resource, market), ()):
            hours = tuple(hour for hour in met.hours if hour in payment.hours)
            if hours and (met.service == "energy" or has_reserve):
                found.append(replace(met, hours=hours))
        for ground in payment.grounds:
            if ground != "pre_dispatch" or is_large:
                found.append(PaymentCondition(*_ADDED_BY[ground], ground=ground, hours=()))
        if has_reserve and is_large and self._conduct.fleet.resources[resource]["kind"] == "non_quick_start":
            found.append(PaymentCondition("GLOBAL", "reserve", ground="reserve_scheduled", hours=()))
        return tuple(found)

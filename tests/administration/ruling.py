"""Changes rules through the product's functions."""

from datetime import date
from decimal import Decimal

from mpm_core.hashing import fingerprint
from rulechanges import changing, trials
from rulechanges.effects import Effects

JUNE = date(2026, 6, 1)
CALENDAR_DAYS = {
    "limit.first_notice": "120 calendar days",
    "limit.representations": "45 calendar days",
    "limit.decision": "60 calendar days",
}


def proposed(office, values, starts=JUNE, citation="Amendment 7", by=None):
    """Each value is written as `2 times`, or as `50% 25 $`."""
    given = []
    for key, text in values.items():
        percent, _, text = text.rpartition("% ")
        value, unit = text.split(" ", 1)
        given.append(
            {"key": key, "value": Decimal(value), "unit": unit, "percent": Decimal(percent) if percent else None}
        )
    change = changing.propose(by or office.administrator, starts, citation, "The rules were amended.", given)
    office.work()
    return change


def seen(change):
    return fingerprint(Effects(change).as_json())


def approved(office, change, **options):
    trials.catch_up(change)
    office.work()
    changing.approve(change, office.manager, seen(change), **options)
    office.work()
    return change


def changed(office, values, starts=JUNE, **options):
    return approved(office, proposed(office, values, starts), **options)

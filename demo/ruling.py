"""A rule change that was approved, one that waits, and a reworded passage. None alters a story's amount."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from functools import partial

from demo import cast
from demo.steps import Step
from market import rules
from market.models import RuleChange
from mpm_core.hashing import fingerprint
from notices import wording
from rulechanges import changing
from rulechanges.effects import Effects


def steps(today: date) -> Iterator[Step]:
    yield today - timedelta(160), _set_up
    yield today - timedelta(60), partial(_remind_sooner, today - timedelta(50))
    yield today - timedelta(1), partial(_count_calendar_days, today - timedelta(180))


def _set_up() -> None:
    administrator = cast.user("administrator")
    rules.confirm(administrator, "the sample market rules, issue 1")
    text = "Please quote the number above if you write to {contact}."
    wording.reword(administrator, wording.PASSAGES["last_paragraph"], text, "Participants asked whom to write to.")


def _remind_sooner(starts: date) -> None:
    reason = "Ten business days proved too short to gather a plant's records."
    change = _propose(starts, "Sample operating policy 12", reason, "business days", {"reminder.first": 15})
    changing.approve(change, cast.user("manager"), fingerprint(Effects(change).as_json()))


def _count_calendar_days(starts: date) -> None:
    limits = {"limit.first_notice": 190, "limit.representations": 45, "limit.decision": 90}
    reason = "The amendment states all three deadlines in calendar days."
    _propose(starts, "Sample market rule amendment 7", reason, "calendar days", limits)


def _propose(starts: date, citation: str, reason: str, unit: str, counts: dict[str, int]) -> RuleChange:
    values = [{"key": key, "value": Decimal(count), "unit": unit} for key, count in counts.items()]
    return changing.propose(cast.user("administrator"), starts, citation, reason, values)

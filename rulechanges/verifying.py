"""The part of `mpm verify` that checks rule changes and the decisions on them."""

from collections.abc import Iterator

from market.models import RuleChange, RuleDecision
from mpm_core.hashing import fingerprint
from records.models import Event
from records.verifying import Checks, compared
from rulechanges import changing


def checks() -> Checks:
    return {"The rule changes": _rule_changes}


def _rule_changes() -> Iterator[str]:
    proposed = Event.objects.filter(verb=changing.PROPOSED)
    yield from compared(
        ((str(one), {"seal": one.seal}) for one in RuleChange.objects.all()),
        ((f"Rule change {event.subject.partition(':')[2]}", event) for event in proposed),
    )
    for outcome, verb in changing.DECIDED.items():
        name, held = f"The decision that {outcome} rule change", RuleDecision.objects.filter(outcome=outcome)
        yield from compared(
            ((f"{name} {one.change_id}", {"shown": one.shown and fingerprint(one.shown)}) for one in held),
            ((f"{name} {event.data['change']}", event) for event in Event.objects.filter(verb=verb)),
        )

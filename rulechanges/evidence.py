"""The part of `mpm verify` that checks what days are tested under: rule changes, designations and their reports."""

from collections.abc import Iterator

from cases.evidence.verifying import Checks, compared
from designations import bulletins, deciding
from designations.models import Bulletin, Decision
from market.models import RuleChange, RuleDecision
from mpm_core.hashing import fingerprint
from records.models import Event
from rulechanges import changing


def checks() -> Checks:
    return {"The rule changes": _rule_changes, "The designations": _designations}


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


def _designations() -> Iterator[str]:
    decided, posted = (Event.objects.filter(verb=verb).iterator() for verb in (deciding.DECIDED, bulletins.POSTED))
    yield from compared(
        ((f"Designation decision {one.pk}", {"seal": one.seal}) for one in Decision.objects.iterator()),
        ((f"Designation decision {event.data['decision']}", event) for event in decided),
    )
    yield from compared(
        (
            (f"Version {one.version} of the report {one.report}", {"seal": fingerprint(one.content)})
            for one in Bulletin.objects.iterator()
        ),
        ((f"Version {one.data['version']} of the report {one.subject.partition(':')[2]}", one) for one in posted),
    )

"""The part of `mpm verify` that checks designation decisions and their reports."""

from collections.abc import Iterator

from designations import bulletins, deciding
from designations.models import Bulletin, Decision
from mpm_core.hashing import fingerprint
from records.models import Event
from records.verifying import Checks, compared


def checks() -> Checks:
    return {"The designations": _designations}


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

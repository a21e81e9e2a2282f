"""What a manager is asked about before a decision stands: it is allowed, but it looks like a slip."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from designations import names, registers, standing
from designations.models import Action, Decision
from market.registers import RESOURCES
from mpm_core.hashing import fingerprint
from records import clock
from records.refusal import Doubted
from ui.formatting import as_date, long_date

FAR_AHEAD = timedelta(183)  # longer than any notice, and shorter than a mistyped year


def of_decision(decision: Decision) -> list[str]:
    """They are the same before it is published and after."""
    far = _far_ahead("It takes effect only on", decision.effective_on, as_date(decision.published_at))
    return [*far, *_doubtful_names(decision)] if decision.designates else [*far]


def of_setting_aside(until: date) -> list[str]:
    return list(_far_ahead("It would not be proposed again until after", until, clock.today()))


def token(cautions: Sequence[str]) -> str:
    """What a page sends back to confirm these very cautions, and no others."""
    return fingerprint(list(cautions))[:16]


def require_confirmed(cautions: Sequence[str], confirmed: str | None) -> None:
    """With None, the caller cannot be asked."""
    if cautions and confirmed not in (None, token(cautions)):
        raise Doubted(*cautions)


def _far_ahead(what: str, day: date, since: date) -> Iterator[str]:
    if day - since > FAR_AHEAD:
        yield f"{what} {long_date(day)}, which is more than six months after {long_date(since)}. Check the year."


def _doubtful_names(decision: Decision) -> Iterator[str]:
    members, constraints = set(decision.members), set(decision.constraints)
    is_update = decision.action == Action.UPDATE
    # An update starts on a later day than it is published, so this is the decision that it changes.
    if is_update and (before := standing.courses(decision.kind)[decision.name].at(decision.starts - 1)):
        members -= set(before.members)
        constraints -= set(before.constraints)
    # Where every day brings its own resources, the register is empty. A name that was just typed is still in doubt.
    if is_update or RESOURCES.version():
        unknown = list(names.unknown_resources(members, registers.known_resources(decision.effective_on)))
        yield from unknown
        if unknown:
            yield "A member is tested only on days that have a resource of that very name. Other days get a gap."
    yield from names.unseen_constraints(constraints)

"""What a participant's requests would do to its charge, if they were granted."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import get_args

from cases.models import Case, Request
from cases.workflow.content import Content, as_asked
from cases.workflow.withholding import notice_content
from mpm_core.assessment.if_granted import FIGURES, Conduct, Estimate
from portal.findings import NoticedFinding
from ui.labels import market_product_hour


class Estimates:
    """Reads only the notice and the requests: never a decision on one, which a participant learns from a notice."""

    def __init__(self, case: Case, finding: NoticedFinding | None) -> None:
        self.case, self._figures = case, None
        if finding and case.is_undecided:
            self._figures = FIGURES[case.kind_key](finding.entry, finding.rules, finding.settings)

    @cached_property
    def submitted(self) -> list[Request]:
        """Those that can still be granted: all but the late ones that were refused."""
        return list(self.case.requests.exclude(submission__ruling__admitted=False))

    @property
    def are_shown(self) -> bool:
        return bool(self._figures and self.submitted)

    def of(self, requests: Sequence[Request]) -> Estimate | None:
        """Gives none once the case is decided."""
        if not (self._figures and requests):
            return None
        in_units = self.case.kind.from_stored
        return self._figures.if_granted((hour, in_units(one.value)) for one in requests for hour in one.scope.cells())

    def beside_submitted(self, case: Case, request: Request) -> Content:
        return {**as_asked(case, request), "estimate": self._in_words([request] if request in self.submitted else [])}

    def beside_drafted(self, request: Request) -> Content:
        return {**notice_content.beside_noticed(self.case, request), "estimate": self._in_words([request])}

    def together(self, drafted: Sequence[Request] = ()) -> Content | None:
        """Estimates all that is submitted and drafted, if that is more than one request."""
        requests = [*self.submitted, *drafted]
        if len(requests) < 2 or not (estimate := self._in_words(requests)):
            return None
        hours = [tuple(sorted(hour.items())) for one in requests for hour in one.scope.cells()]
        earlier = len(self.submitted) if drafted else 0
        return {**estimate, "count": len(requests), "earlier": earlier, "overlaps": len(set(hours)) < len(hours)}

    def _in_words(self, requests: Sequence[Request]) -> Content | None:
        if not (estimate := self.of(requests)):
            return None
        hours = {conduct: _named(estimate, conduct) for conduct in get_args(Conduct)}
        return {**vars(estimate), **hours, "has_entity_test": self.case.kind_key == "physical"}


def _named(estimate: Estimate, conduct: Conduct) -> str:
    """Such as "day-ahead energy, HE 18; real-time energy, HE 19"."""
    hours = defaultdict(list)
    for one in estimate.hours:
        if one.conduct == conduct:
            hours[one.resource, one.market, one.product, one.direction].append(one.hour)
    has_several = len({one.resource for one in estimate.hours}) > 1
    named = []
    for (resource, market, product, direction), its in hours.items():
        where = market_product_hour({"market": market, "product": product, "direction": direction, "hours": its})
        named.append(f"{resource} {where}" if has_several else where)
    return "; ".join(named)

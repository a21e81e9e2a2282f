"""What approving a rule change now would do to each case. Amounts come from its trials; the rest is read afresh."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from typing import Any

from django.db.models import Q

from cases.intake import day_statuses
from cases.kinds import KINDS
from cases.models import Case, DraftKind, Finding, State
from cases.models.states import AFTER_NOTICE, BEFORE_NOTICE
from market import rules
from market.models import RuleChange
from mpm_core.assessment.result import plain
from mpm_core.rulebook.amounts import to_cents
from mpm_core.rulebook.deadlines import Deadline, Timeline
from records import clock
from rulechanges import trials

Key = tuple[date, str, str]  # a case's day, kind and subject

# The limits that a draft would state or set, although no assessment reads them.
_STATED = {
    DraftKind.FIRST: {"limit.first_notice", "limit.representations", "limit.decision"},
    DraftKind.SECOND: {"limit.disagreement"},
    DraftKind.ADJUSTMENT: {"limit.disagreement"},
}
_CHARGEABLE = (Finding.Status.WITHHOLDING, Finding.Status.INCOMPLETE, Finding.Status.AMOUNT_DUE)


@dataclass
class Effect:
    key: Key
    case: Case | None  # none: a finding that does not exist yet
    finding: dict[str, Any] | None = None  # as its trial has it
    limit: Deadline | None = None  # for its first notice
    outdates_draft: bool = False
    lapses: bool = False
    consequences: list[str] = field(default_factory=list)

    def as_json(self) -> dict[str, Any]:
        case, (day, kind, subject) = self.case, self.key
        statuses = self.finding and [Finding.Status(status).label for status in self.finding["statuses"]]
        return {
            "day": day.isoformat(),
            "kind": KINDS[kind].label,
            "subject": subject,
            "participant": case.participant.name if case else self.finding and self.finding["participant"],
            "case": case and {"id": case.pk, "reference": case.reference},
            "finding": self.finding and {**self.finding, "statuses": statuses},
            "limit": self.limit and {"before": case and plain(case.first_notice_by), "after": plain(self.limit.ends)},
            "lapses": self.lapses,
            "consequences": self.consequences,
        }


class Effects:
    def __init__(self, change: RuleChange) -> None:
        self._change, self._today = change, clock.today()
        before, calendar = rules.rulebook(), rules.calendar()
        after = before.amended(change.rules)
        keys = [rule.key for rule in change.rules]
        self._timeline = cache(lambda day: Timeline(after.on(day), calendar))
        self._altered = cache(lambda day: {key for key in keys if before.on(day)[key] != after.on(day)[key]})
        self.cases = sorted(self._effects(), key=lambda effect: (not effect.lapses, effect.key))

    def as_json(self) -> dict[str, Any]:
        noticed = Case.objects.all().in_state(*AFTER_NOTICE).filter(day__gte=self._change.starts)
        periods = {"limit.representations", "limit.decision"}
        return {
            "cases": [effect.as_json() for effect in self.cases],
            "lapsing": sum(effect.lapses for effect in self.cases),
            "untested_lapsing": self._untested_lapsing(),
            "days": trials.days_reached(self._change).count(),
            "keeping_limits": sum(bool(self._altered(day) & periods) for day in noticed.values_list("day", flat=True)),
        }

    def _untested_lapsing(self) -> int:
        """Days that are missing or have gaps, and so have no case to list."""
        first = day_statuses.first_day()
        if not first or "limit.first_notice" not in {rule.key for rule in self._change.rules}:
            return 0
        before, calendar = rules.rulebook(), rules.calendar()
        return sum(
            self._timeline(one.day).first_notice().ends
            < self._today
            <= Timeline(before.on(one.day), calendar).first_notice().ends
            for one in day_statuses.statuses(
                max(first, self._change.starts, day_statuses.oldest_in_time()), self._today
            )
            if one.is_untested
        )

    def _effects(self) -> Iterator[Effect]:
        tried = trials.current(self._change).exclude(findings=[])
        found = {(one.day_id, each["kind"], each["subject"]): each for one in tried for each in one.findings}
        unfixed = Q(first_notice=None, first_notice_by__gte=self._today) | Q(draft__isnull=False)
        cases = Case.objects.filter(unfixed | Q(day__in=tried.values("day")), day__gte=self._change.starts)
        for case in cases.select_related("participant", "draft").defer("draft__content"):
            key = (case.day_id, case.kind_key, case.subject)
            effect = Effect(key, case, found.pop(key, None))
            if case.state != State.LAPSED:  # which is final, whatever the rules become
                self._follow_finding(effect, case)
                self._follow_limits(effect, case)
            if effect.consequences:
                yield effect
        for key, finding in found.items():
            effect = Effect(key, None, finding, consequences=["It is a new finding."])
            self._start_clock(effect)
            yield effect

    def _follow_finding(self, effect: Effect, case: Case) -> None:
        if not (finding := effect.finding):
            return
        say, after = effect.consequences.append, finding["after"]
        if case.decision_notice_id:
            if case.amount_cents and after != finding["before"] and (not after or to_cents(after) != case.amount_cents):
                say("It is flagged. Its charge stands unless it is adjusted, and never rises above its second notice.")
        elif case.state == State.DISMISSED:
            differs = after != finding["before"] or len(set(finding["statuses"])) > 1
            in_time = self._timeline(case.day_id).first_notice().ends >= self._today
            if differs and in_time and finding["statuses"][1] in _CHARGEABLE:
                say("It was dismissed, and returns to the work list.")
        elif case.state == State.FINDING:
            say("Nobody has opened it, so it takes the new finding.")
            if not case.first_notice_by:
                self._start_clock(effect)
        else:
            say("It turns stale, and must be rerun.")
            effect.outdates_draft = case.draft is not None
            if case.first_notice_id:
                say("Its first notice stands, and bounds the charge.")

    def _start_clock(self, effect: Effect) -> None:
        if effect.finding and effect.finding["statuses"][1] in _CHARGEABLE:
            effect.limit = self._timeline(effect.key[0]).first_notice()
            if effect.limit.ends < self._today:
                effect.lapses = True
                effect.consequences.append("Its deadline has already passed, so it can never be charged.")

    def _follow_limits(self, effect: Effect, case: Case) -> None:
        altered, say = self._altered(case.day_id), effect.consequences.append
        running = not case.first_notice_id and case.first_notice_by and case.first_notice_by >= self._today
        if running and "limit.first_notice" in altered:
            effect.limit = self._timeline(case.day_id).first_notice()
            effect.lapses = effect.limit.ends < self._today and case.state in BEFORE_NOTICE
            if effect.lapses:
                effect.consequences = ["Its deadline would already have passed, so it can never be charged."]
            elif case.state == State.DISMISSED and not effect.consequences:
                say("Dismissed, it can be reopened until its new deadline.")
            else:
                say("Its deadline is counted again.")
        if case.draft and not effect.lapses:
            effect.outdates_draft |= bool(altered & _STATED.get(DraftKind(case.draft.kind), set()))
            if effect.outdates_draft:
                say(f"Its pending {case.draft.get_kind_display()} is voided, and must be submitted again.")

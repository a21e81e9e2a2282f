"""The steps of an explanation, and those that both kinds of withholding share."""

from collections.abc import Generator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Literal

from mpm_core.assessment.impact import Period, PricedLine
from mpm_core.engines.labels import other_engines
from mpm_core.rulebook.amounts import format_dollars, format_number

Answer = Literal["yes", "no", "unknown"]  # "yes" leads towards a finding

OUTCOMES = {
    "not_tested": "Not tested",
    "unknown": "Not known: data is missing",
    "passed_conduct": "Passed the conduct test",
    "passed_impact": "Failed conduct, passed impact",
    "impact_unknown": "Failed conduct, impact not known",
    "failed_both": "Failed conduct and impact",
}
FLAGGED = ("passed_impact", "impact_unknown", "failed_both")  # a finding has these among its failed hours
_AFTER_IMPACT = {"pass": "passed_impact", "unknown": "impact_unknown", "fail": "failed_both"}
_ANSWERS: dict[str, Answer] = {"pass": "no", "unknown": "unknown", "fail": "yes"}


@dataclass(frozen=True)
class Step:
    key: str
    question: str
    answer: Answer
    text: str
    figures: Mapping[str, Any] = field(default_factory=dict)  # those of the text, for a program
    rules: Sequence[str] = ()  # the keys of the rules that it applied
    details: Sequence[str] = ()


Steps = Generator[Step, None, str]  # yields each step in order, and returns a key of `OUTCOMES`


@dataclass(frozen=True)
class Trail:
    """The way of one offer, or of one make-whole payment, through the tests. Its last step is where it stopped."""

    kind: str
    participant: str
    resource: str
    market: str
    hour: int
    product: str  # or a kind of payment
    direction: str | None  # at an intertie
    outcome: str
    is_flagged: bool
    stopped_at: str | None  # the key of its last step; none if it failed every test
    steps: Sequence[Step]

    @classmethod
    def of(cls, walk: Steps, **about: Any) -> "Trail":
        steps = []
        try:
            while True:
                steps.append(next(walk))
        except StopIteration as end:
            outcome = end.value
        stopped_at = None if outcome == "failed_both" else steps[-1].key
        return cls(**about, outcome=outcome, is_flagged=outcome in FLAGGED, stopped_at=stopped_at, steps=steps)

    @property
    def outcome_label(self) -> str:
        return OUTCOMES[self.outcome]


def answer(is_so: object) -> Answer:
    return "yes" if is_so else "no"


def mw(quantity: Decimal) -> str:
    return f"{format_number(quantity)} MW"


def above(is_above: object) -> str:
    return "above" if is_above else "not above"


def impact_step(impact: str, text: str, **parts: Any) -> Generator[Step, None, str]:
    yield Step("impact_test", "Did it fail the impact test?", _ANSWERS[impact], text, **parts)
    return _AFTER_IMPACT[impact]


def price_impact_steps(line: PricedLine, details: Sequence[str] = ()) -> Steps:
    """Ends the trail of an offer that failed conduct."""
    if not line.periods:
        text = "The test is not run: its simulated prices are missing."
        return (yield from impact_step(line.impact, text, rules=[line.impact_rule], details=details))
    furthest = max(line.periods, key=lambda period: period.as_offered - period.threshold)
    text = f"The {_compared(furthest)}."
    if furthest.interval:
        failed = f"{sum(period.failed for period in line.periods)} of its {len(line.periods)} intervals failed"
        text = f"{failed}. In interval {furthest.interval}, the {_compared(furthest)}."
    notes = [*details, *(f"The prices are from the {label} simulator." for label in other_engines([line.engine]))]
    if line.impact == "unknown":
        notes.append("The LMP of a failed interval is missing, so the outcome is not settled.")
    notes += amount_notes(line.impact, line.amount, line.chargeable)
    figures = {"periods": line.periods, "amount": line.amount}
    return (yield from impact_step(line.impact, text, figures=figures, rules=[line.impact_rule], details=notes))


def amount_notes(impact: str, amount: Decimal | None, is_chargeable: bool) -> list[str]:
    if not is_chargeable:
        return ["It was not in the first notice, so it cannot be charged."]
    if impact == "fail" and amount is not None:
        return [f"By itself it comes to {format_dollars(amount)}. The finding works out the day's charge."]
    return []


def _compared(period: Period) -> str:
    return (
        f"simulated as-offered LMP of {format_dollars(period.as_offered)} is {above(period.failed)} "
        f"{format_dollars(period.threshold)}: the simulated reference LMP of {format_dollars(period.reference)}, plus "
        f"the impact threshold of {format_dollars(period.margin)}"
    )

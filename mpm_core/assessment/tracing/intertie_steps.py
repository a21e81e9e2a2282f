"""Words each step of the tests for intertie economic withholding. The verdicts are the trace's."""

from collections.abc import Iterator, Sequence

from mpm_core.assessment.intertie.conduct import RESERVE_PAYMENT_RULE, Trial, floor_rule_of, is_testable
from mpm_core.assessment.intertie.findings import CurveTest, Level, MakeWhole
from mpm_core.assessment.intertie.screening import screening_rule
from mpm_core.assessment.tracing.steps import (
    Step,
    Steps,
    Trail,
    above,
    amount_notes,
    answer,
    impact_step,
    mw,
    price_impact_steps,
)
from mpm_core.assessment.tracing.trace import IntertieTrace, curve_key
from mpm_core.dayfolder.tables.curves import Curve
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import ENERGY, PAYMENT_MARKETS
from mpm_core.rulebook.amounts import dollars, format_dollars
from mpm_core.words import counted

_OFFERED = "Did it offer or bid in this hour?"
_CONDUCT = "Did it fail the conduct test?"
_STOPS = {"no": "not_tested", "unknown": "unknown"}


def curve_trail(trace: IntertieTrace, curve: Curve) -> Trail:
    """Explains one offer or bid. One with no steps stands for an hour in which there was none."""
    about = {name: value for name, value in curve.key.items() if name != "zone"}
    return Trail.of(_curve_steps(trace, curve), kind="intertie", **about)


def payment_trail(trace: IntertieTrace, payment: Row, curves: Sequence[Curve]) -> Trail:
    """Explains one make-whole payment. `curves` are the trader's on that resource, in its market and hour."""
    about = {name: payment[name] for name in ("participant", "resource", "hour")}
    steps = _payment_steps(trace, payment, curves)
    kind = payment["kind"]
    return Trail.of(steps, kind="intertie", market=PAYMENT_MARKETS[kind], product=kind, direction=None, **about)


def _curve_steps(trace: IntertieTrace, curve: Curve) -> Steps:
    for step in _screening(trace, curve):
        yield step
        if step.answer != "yes":
            return _STOPS[step.answer]
    trial = trace.test.trial(curve, floor_rule_of(curve.key["product"]))
    yield _level(trial.level)
    if trial.level.price is None:
        return "unknown"
    outcome, line = trace.test.outcome(trial), trace.lines.get(curve_key(curve.key))
    details = [
        f"{mw(step.from_mw)} to {mw(step.to_mw)} at {format_dollars(step.price)}: "
        + ("fails." if step.failed else "passes." if step.tested else "priced too low to be tested.")
        for step in outcome.laminations
    ]
    figures = {name: getattr(outcome, name) for name in ("margin", "limit", "laminations", "failed_mw")}
    rules = [floor_rule_of(outcome.product), outcome.conduct_rule]
    yield Step("conduct_test", _CONDUCT, answer(line), _against_the_limit(outcome), figures, rules, details)
    return (yield from price_impact_steps(line)) if line else "passed_conduct"


def _screening(trace: IntertieTrace, curve: Curve) -> Iterator[Step]:
    key, prices = curve.key, trace.test.prices
    yield Step("offers", _OFFERED, answer(curve.steps), _offered(curve))
    yield _zone(trace, key["zone"])
    if not is_testable(key):
        yield Step("direction", "Is it of a kind that is tested?", "no", "Reserve is tested only on imports.")

    question, rule = "Was the price at the intertie high enough?", screening_rule(key["product"])
    what = "congestion component of the border price" if key["product"] == ENERGY else "reserve price"
    what += ", as the mean of the hour's intervals," if key["market"] == "RTM" else ""
    if (figure := prices.price(prices.screened, key)) is None:
        yield Step("condition", question, "unknown", f"The {what} is missing.", rules=[rule])
    else:
        is_met = trace.test.in_tested_hour(curve)
        text = f"The {what} was {format_dollars(figure)}, which is {above(is_met)} {trace.rules[rule].wording}."
        yield Step("condition", question, answer(is_met), text, {"screening_price": figure}, [rule])


def _offered(curve: Curve) -> str:
    if not curve.steps:
        return "It has no offer or bid of any MW here."
    highest = format_dollars(dollars(max(step.cents for step in curve.steps)))
    return f"It has {counted(len(curve.steps), 'lamination')}, priced at up to {highest}."


def _zone(trace: IntertieTrace, zone: str) -> Step:
    key, question = "zone", "Was the intertie uncompetitive?"
    if zone in trace.test.prices.uncompetitive:
        return Step(key, question, "yes", f"{zone} was designated uncompetitive.", {"zone": zone})
    if trace.doubts.zones:
        text = f"It is not known whether {zone} was."
        return Step(key, question, "unknown", text, {"zone": zone}, details=trace.doubts.zones)
    return Step(key, question, "no", f"{zone} was not designated uncompetitive.", {"zone": zone})


def _level(level: Level) -> Step:
    key, question = "reference_level", "Does it have a reference level?"
    rules = ["intertie.level.window", "intertie.level.days"]
    scheduled = (
        f"It was scheduled on {counted(level.days_counted, 'day')} from {level.window_starts} to {level.window_ends}"
    )
    too_few = f"{scheduled}, where {level.days_needed} are needed, so its level is the border price"
    if level.price is None:
        return Step(key, question, "unknown", f"{too_few}, which is missing.", {"level": level}, rules)
    price = format_dollars(level.price)
    text = {
        "granted": f"It was granted a level of {price}.",
        "mean": f"{scheduled}, so its level is the mean of those prices, {price}.",
        "border_price": f"{too_few}, {price}.",
    }[level.basis]
    missing = len(level.missing_days)
    details = [f"Schedules are not known for {missing} of those days, so the level may change."] if missing else []
    return Step(key, question, "yes", text, {"level": level}, [] if level.basis == "granted" else rules, details)


def _against_the_limit(outcome: CurveTest) -> str:
    failed = f"{mw(outcome.failed_mw)} is" if outcome.failed_mw else "Nothing that is tested is"
    return (
        f"{failed} priced above {format_dollars(outcome.limit)}: the reference level of "
        f"{format_dollars(outcome.reference_level)}, plus the conduct threshold of {format_dollars(outcome.margin)}."
    )


def _payment_steps(trace: IntertieTrace, payment: Row, curves: Sequence[Curve]) -> Steps:
    for step in _payment_screening(trace, payment, curves):
        yield step
        if step.answer != "yes":
            return _STOPS[step.answer]
    trials = [trace.test.trial(curve, None) for curve in curves if curve.steps and curve.key["direction"] == "import"]
    failure = trace.payments.get((payment["participant"], payment["resource"], payment["hour"], payment["kind"]))
    step = _payment_conduct(trace, trials, has_failed=failure is not None)
    yield step
    if failure:
        return (yield from _payment_impact(failure))
    return "unknown" if step.answer == "unknown" else "passed_conduct"


def _payment_screening(trace: IntertieTrace, payment: Row, curves: Sequence[Curve]) -> Iterator[Step]:
    actual = dollars(payment["actual_cents"])
    text = f"It was paid {format_dollars(actual)}, {'and has an' if curves else 'but has no'} offer or bid here."
    yield Step("offers", _OFFERED, answer(curves), text, {"actual": actual})
    yield _zone(trace, curves[0].key["zone"])

    key, question, prices = "condition", "Is the payment subject to testing?", trace.test.prices
    keys = [curve.key for curve in curves if is_testable(curve.key)]
    rules = [*dict.fromkeys(screening_rule(key["product"]) for key in keys), RESERVE_PAYMENT_RULE]
    large = f"scheduled for reserve with a payment above {trace.rules[RESERVE_PAYMENT_RULE].wording}"
    if any(trace.test.in_tested_hour(curve) for curve in curves if is_testable(curve.key)):
        yield Step(key, question, "yes", "The price at the intertie put the hour under test.", rules=rules[:-1])
    elif trace.test.is_large_for_reserve(payment):
        yield Step(key, question, "yes", f"It was {large}.", rules=rules[-1:])
    elif any(prices.price(prices.screened, key) is None for key in keys):
        yield Step(key, question, "unknown", "The screening price at the intertie is missing.", rules=rules)
    else:
        text = f"The price at the intertie was not high enough, and it was not {large}."
        yield Step(key, question, "no", text, rules=rules)


def _payment_conduct(trace: IntertieTrace, trials: Sequence[Trial], *, has_failed: bool) -> Step:
    outcomes = [trace.test.outcome(trial) for trial in trials if trial.level.price is not None]
    details = [f"{outcome.product} import: {_against_the_limit(outcome)}" for outcome in outcomes]
    rules = list(dict.fromkeys(outcome.conduct_rule for outcome in outcomes))
    if not has_failed and len(outcomes) < len(trials):
        text = "An import offer has no reference level, because the border price is missing."
        return Step("conduct_test", _CONDUCT, "unknown", text, rules=rules, details=details)
    text = f"{'An' if has_failed else 'No'} import offer is priced too far above its reference level."
    return Step("conduct_test", _CONDUCT, answer(has_failed), text, {"offers": outcomes}, rules, details)


def _payment_impact(payment: MakeWhole) -> Steps:
    text = "The test is not run: the payment at reference levels is missing."
    if payment.reference is not None and payment.threshold is not None:
        text = (
            f"The payment of {format_dollars(payment.actual)} is {above(payment.impact == 'fail')} "
            f"{format_dollars(payment.threshold)}: the {format_dollars(payment.reference)} that it would have been at "
            "reference levels, plus the impact threshold."
        )
    figures = {name: getattr(payment, name) for name in ("actual", "reference", "threshold", "amount")}
    details = amount_notes(payment.impact, payment.amount, payment.chargeable)
    return (yield from impact_step(payment.impact, text, figures=figures, rules=[payment.impact_rule], details=details))

"""The management reports that there are."""

from dataclasses import replace
from datetime import timedelta

from django.db import models
from django.db.models import F, OuterRef, Q, Subquery, Value, When
from django.db.models.functions import Coalesce

from accounts.models import Role
from accounts.roles import READERS
from cases.kinds import KINDS
from cases.models import CaseQuerySet, Decision, State, Submission
from cases.models.deadlines import COLUMNS
from cases.models.queries import IN_OWN_STATE
from cases.models.states import AFTER_NOTICE, BEFORE_NOTICE, BILLED, CHARGED_STATES, DISAGREED, UNDECIDED, state_labels
from cases.registry import WORKFLOWS, by_workflow, of_credits
from market import rules
from records import clock
from reports.management.multipliers import MULTIPLIERS
from reports.management.report import Report
from reports.management.tables import Column
from reports.management.tallies import Grouping, Measure, Tally
from settlement import reconciling
from ui.charts import AMBER, GREY, INK, PALE, RED, SKY, TEAL
from ui.formatting import SOON_DAYS

URGENT_DAYS = 3

DISPATCH_DAY = ("Dispatch day", "day")
_OWN_STATES = [state for workflow in WORKFLOWS.values() for state in workflow.own_states]
# The operator's own, in the workflows that keep them in no column. The last that a case has been given comes first.
_OWN_DEADLINES = [
    rule
    for workflow in WORKFLOWS.values()
    for rule in reversed(workflow.deadlines)
    if (rule.then == State.LAPSED or rule.is_target) and rule.name not in COLUMNS
]
BY_STATE = {"state": Grouping("State", "state", names=state_labels())}
BY_WHOSE = {
    "kind": Grouping("Kind", "kind_key", names={key: kind.label for key, kind in KINDS.items()}),
    "participant": Grouping("Participant", "participant", "participant__name"),
    "analyst": Grouping("Analyst", "assignee", "assignee__name", {None: "Unassigned"}),
}
CHARGED, DISCONTINUED = Q(stored_state__in=BILLED), Q(stored_state=State.DISCONTINUED)  # the clock changes neither
LAPSED = Q(state=State.LAPSED)
FINAL_CHARGE = "amount_cents"
CREDIT = of_credits()
ASSESSED_AMOUNT = Measure("amount", "Amount assessed", ~CREDIT, cents="finding__charge_cents", ceiling="ceiling_cents")
AT_CEILING = "A charge that is not yet known is counted at its ceiling, and its sum then says “at most”."
NO_CREDITS = "A claim for a credit is counted as a case, but is in no amount."
NOTICES = {"first_notice__number": Column("First notice"), "decision_notice__number": Column("Decision notice")}


def _by_month(label: str) -> dict[str, Grouping]:
    return {"month": Grouping(label, "month")}


def _with_a_limit(cases: CaseQuerySet) -> CaseQuerySet:
    return cases.filter(by_workflow(lambda workflow: workflow.counted))


CASELOAD = Tally(
    slug="caseload",
    tab="Caseload",
    title="Caseload",
    question="How many cases there are, and how far each has come.",
    notes=(
        "Each case is counted once, in the state that it has today.",
        "A finding that nobody has opened is counted. One with no price impact is not.",
        "The amount charged is the sum of the second notices, as adjusted. A reversed charge counts as nothing.",
        "A claim that was credited is among the cases that are charged. Its amount has a column of its own.",
    ),
    empty="Cases appear once an analyst has loaded a day with findings.",
    select=_with_a_limit,
    dated_by=DISPATCH_DAY,
    groupings={**_by_month("Dispatch month"), **BY_WHOSE, **BY_STATE},
    measures=(
        Measure(
            "unnoticed", "Before first notice", Q(state__in=BEFORE_NOTICE) | IN_OWN_STATE & Q(first_notice=None), SKY
        ),
        Measure(
            "noticed", "After first notice", Q(state__in=AFTER_NOTICE) | IN_OWN_STATE & ~Q(first_notice=None), TEAL
        ),
        Measure("charged", "Charged", CHARGED, INK),
        Measure("discontinued", "Discontinued", DISCONTINUED, GREY),
        Measure("dismissed", "Dismissed", Q(state=State.DISMISSED), PALE),
        Measure("lapsed", "Lapsed", LAPSED, RED),
        Measure("cases", "All cases"),
        Measure("amount", "Amount charged", CHARGED & ~CREDIT, cents=FINAL_CHARGE),
        Measure("credited", "Amount credited", CHARGED & CREDIT, cents=FINAL_CHARGE),
    ),
    details={"decision_notice__number": NOTICES["decision_notice__number"]},
)


AGES = {30: ("Up to 30 days", SKY), 90: ("31 to 90 days", TEAL), 180: ("91 to 180 days", INK)}


def _undecided(cases: CaseQuerySet) -> CaseQuerySet:
    today = clock.today()
    age = models.Case(*(When(day__gte=today - timedelta(days), then=days) for days in AGES))
    return _with_a_limit(cases).in_state(*UNDECIDED, *_OWN_STATES).alias(age=age)


AGEING = Tally(
    slug="ageing",
    tab="Ageing",
    title="Ageing",
    question="How old the undecided cases are, and where they are waiting.",
    notes=(
        "Age is in calendar days from the dispatch day to today.",
        "The amount is that of each case's current assessment.",
        AT_CEILING,
        NO_CREDITS,
    ),
    empty="No case is undecided. New ones appear when an analyst loads a day with findings.",
    select=_undecided,
    dated_by=DISPATCH_DAY,
    groupings={**BY_STATE, **BY_WHOSE},
    measures=(
        *(Measure(f"to_{days}", label, Q(age=days), colour) for days, (label, colour) in AGES.items()),
        Measure("older", f"Over {max(AGES)} days", Q(age__isnull=True), AMBER),
        Measure("cases", "All undecided"),
        ASSESSED_AMOUNT,
    ),
    details={"deadline": Column("Next deadline", "date")},
)


LIMITS = {
    "first": "First notice",
    "decision": "Decision",
    "apply": "Applying the charge",
    "answer": "Answering a disagreement",
    **{rule.name: rule.reminder or rule.label for rule in _OWN_DEADLINES},
}


def _facing_a_limit(cases: CaseQuerySet) -> CaseQuerySet:
    today, calendar = clock.today(), rules.calendar()

    def within(days: int) -> Q:
        """By the last business day within the limit, to which the work list counts down too."""
        return Q(ends__lt=calendar.add_business_days(today + timedelta(days), 1))

    unapplied = Q(stored_state__in=CHARGED_STATES, apply_by__isnull=False)
    unapplied &= Q(stated_on=None) | Q(stated_on__gt=F("apply_by"))
    answer_is_next = DISAGREED & (~unapplied | Q(answer_by__lt=F("apply_by")))
    limit = models.Case(
        When(answer_is_next, then=Value("answer")),
        When(apply_by__isnull=False, then=Value("apply")),
        When(decision_by__isnull=False, then=Value("decision")),
        *(When(limits__has_key=rule.name, then=Value(rule.name)) for rule in _OWN_DEADLINES),
        default=Value("first"),
    )
    nearness = models.Case(
        When(ends__lt=today, then=Value("missed")),
        When(within(URGENT_DAYS), then=Value("urgent")),
        When(within(SOON_DAYS), then=Value("soon")),
        default=Value("later"),
    )
    facing = _with_a_limit(cases).filter(
        Q(stored_state__in=(*UNDECIDED, *_OWN_STATES, State.LAPSED)) | unapplied | DISAGREED
    )
    ends = models.Case(
        When(answer_is_next, then="answer_by"),
        default=Coalesce("apply_by", "decision_by", "first_notice_by", *(rule.column for rule in _OWN_DEADLINES)),
    )
    return facing.annotate(ends=ends, limit=limit, nearness=nearness).filter(ends__isnull=False)


DEADLINES = Tally(
    slug="deadlines",
    tab="Deadlines",
    title="Near and missed deadlines",
    question="Which of the operator's own deadlines are near, and which were missed.",
    notes=(
        "Each case is counted once, against the next deadline that the operator must meet.",
        "Days are counted to the last business day on or before the deadline.",
        "Missed: the case lapsed, or its charge was not on a statement by the date. It stays here for good.",
        "A disagreement is here until it is answered, and an overdue decision that ends no case until it is made.",
        AT_CEILING,
        NO_CREDITS,
    ),
    empty="No deadline is ahead, and none was missed. Each finding sets one.",
    select=_facing_a_limit,
    dated_by=("Last day", "ends"),
    groupings={
        "limit": Grouping("Deadline", "limit", names=LIMITS, exported_as="Limit"),
        "month": Grouping("Month of the deadline", "month", exported_as="Month of the limit"),
        **BY_WHOSE,
    },
    measures=(
        Measure("missed", "Missed", Q(nearness="missed"), RED),
        Measure("urgent", f"Within {URGENT_DAYS} days", Q(nearness="urgent"), AMBER),
        Measure("soon", f"{URGENT_DAYS + 1} to {SOON_DAYS} days", Q(nearness="soon"), TEAL),
        Measure("later", "Later", Q(nearness="later"), PALE),
        replace(ASSESSED_AMOUNT, key="lost", label="Amount missed", where=Q(nearness="missed") & ~CREDIT),
        replace(
            ASSESSED_AMOUNT, key="at_risk", label="Amount near", where=Q(nearness__in=("urgent", "soon")) & ~CREDIT
        ),
    ),
)


def _closed_after_notice(cases: CaseQuerySet) -> CaseQuerySet:
    final = models.Case(When(CHARGED, then=FINAL_CHARGE), default=0, output_field=models.BigIntegerField())
    noticed = cases.filter(first_notice__isnull=False).filter(CHARGED | DISCONTINUED | LAPSED)
    noticed = noticed.filter(Q(decision_notice=None) | ~Q(first_notice=F("decision_notice")))  # there was an estimate
    return noticed.annotate(
        closed_on=Coalesce("decision_notice__issued_on", "decision_by"), reduction=F("noticed__charge_cents") - final
    )


ESTIMATES = Tally(
    slug="estimates",
    tab="Estimate against charge",
    title="Estimate against final charge",
    question="How much of what first notices estimated was charged in the end.",
    notes=(
        "Only cases that had a first notice and are now closed.",
        "The amounts are those printed on the notices, as corrected or adjusted.",
        "A discontinued or lapsed case has a final charge of nothing. So has a reversed one, which counts as charged.",
        "In the chart, a whole bar is the estimate.",
    ),
    empty="A case appears here once it has had a first notice and is charged, discontinued or lapsed.",
    select=_closed_after_notice,
    dated_by=("Closed", "closed_on"),
    groupings={**_by_month("Month closed"), **BY_WHOSE, **BY_STATE},
    measures=(
        Measure("charged", "Charged", CHARGED),
        Measure("discontinued", "Discontinued", DISCONTINUED),
        Measure("lapsed", "Lapsed", LAPSED),
        Measure("estimate", "Estimate", cents="noticed__charge_cents"),
        Measure("final", "Final charge", CHARGED, INK, cents=FINAL_CHARGE),
        Measure("reduction", "Reduction", Q(reduction__gt=0), SKY, cents="reduction"),
    ),
    details=NOTICES,
)


GROUNDS: dict[str | None, str] = {
    **{value: label for kind in KINDS.values() for value, label in kind.grounds.choices},
    None: "No value requested",
}


def _represented(cases: CaseQuerySet) -> CaseQuerySet:
    """One row for each request, or one for a case that made none."""
    standing = Decision.objects.filter(request=OuterRef("request")).order_by("-pk").values("outcome")[:1]
    answered = cases.filter(pk__in=Submission.objects.representations().values("cases"))
    # A claim, or proof of a fuel, answers no notice.
    answered = answered.filter(kind_key__in=[key for key, kind in KINDS.items() if kind.workflow.starts_with_a_notice])
    return answered.annotate(request=F("requests"), grounds=F("requests__grounds")).annotate(outcome=Subquery(standing))


def _requests(outcome: Decision.Outcome, colour: str) -> Measure:
    return Measure(outcome.value, f"Requests {outcome.label.lower()}", Q(outcome=outcome), colour, counts="request")


REDUCED = Q(amount_cents__lt=F("noticed__charge_cents"))
REPRESENTATIONS = Tally(
    slug="representations",
    tab="Representations",
    title="Outcomes of representations",
    question="What participants asked for, what was granted, and how their cases ended.",
    notes=(
        "Only cases in which the participant made representations. A request counts under its latest decision.",
        "A case with requests on several grounds is in each of their rows, and once in the total.",
    ),
    empty="A case appears here once its participant has answered the first notice.",
    select=_represented,
    dated_by=("First notice", "first_notice__issued_on"),
    groupings={
        "grounds": Grouping("Grounds", "grounds", names=GROUNDS),
        **_by_month("Month of first notice"),
        **BY_WHOSE,
    },
    measures=(
        _requests(Decision.Outcome.ACCEPTED, TEAL),
        _requests(Decision.Outcome.PARTLY_ACCEPTED, SKY),
        _requests(Decision.Outcome.REJECTED, INK),
        Measure(
            "undecided", "Requests undecided", Q(request__isnull=False, outcome__isnull=True), PALE, counts="request"
        ),
        Measure("cases", "All cases"),
        Measure("in_full", "Charged in full", CHARGED & ~REDUCED),
        Measure("reduced", "Charged less", CHARGED & REDUCED),
        Measure("discontinued", "Discontinued", DISCONTINUED),
    ),
)

RECONCILIATION = Tally(
    slug="reconciliation",
    tab="Reconciliation",
    title="Reconciliation",
    question="Whether notices, settlement batches and statements agree, to the cent.",
    notes=(
        "Notices are the second notices, as adjusted. Exported is charges less credits, leaving out voided batches.",
        "Notices = on statements + to export + awaiting a statement − difference.",
        "A positive difference was billed beyond the notice. Differences can offset, so read the number of cases too.",
    ),
    empty="A case appears here once it has had a second notice.",
    readers=(*READERS, Role.SETTLEMENTS),
    select=reconciling.reconciled,
    formulas={"difference_cents": reconciling.DIFFERENCE},
    dated_by=("Second notice", "decision_notice__issued_on"),
    groupings={**_by_month("Month of second notice"), **BY_WHOSE, **BY_STATE},
    measures=(
        Measure("agree", "Cases that agree", reconciling.AGREES, TEAL),
        Measure("under_way", "Under way", reconciling.UNDER_WAY, SKY),
        Measure("differ", "Differ", reconciling.DIFFERS, RED),
        *(
            Measure(key, label, ~Q(**{f"{key}_cents": 0}), cents=f"{key}_cents")
            for key, label in {
                "noticed": "Notices",
                "exported": "Exported",
                "stated": "On statements",
                "unexported": "To export",
                "awaited": "Awaiting a statement",
                "difference": "Difference",
            }.items()
        ),
    ),
    details={"current_notice__number": Column("Latest notice")},
)

REPORTS: dict[str, Report] = {
    report.slug: report
    for report in (CASELOAD, AGEING, DEADLINES, ESTIMATES, REPRESENTATIONS, RECONCILIATION, MULTIPLIERS)
}

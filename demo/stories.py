"""What has happened in the demo: each story is some conduct on a dispatch day, and what was done about it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from functools import partial

from cases.models import Case, Decision, Request, drafts
from cases.workflow import adjustments, disagreements, noticing
from cases.workflow.withholding import deciding, drafting, extensions, opening, representations
from demo.cast import key_of, user
from demo.marketdata import Overprices, Scenario, Withholds
from demo.settling import export, export_and_void, state
from notices import service
from records import clock, files

Act = Callable[[Case], object]


@dataclass(frozen=True)
class Story:
    days_ago: int
    scenario: Scenario
    acts: Sequence[tuple[int, Act]] = ()  # days after the dispatch day, and what is done to the first subject's case
    has_network: bool = True

    @property
    def subject(self) -> str:
        first = self.scenario.conduct[0]
        return first.resource if isinstance(first, Withholds) else first.participant


def open_it(case: Case) -> None:
    opening.open_case(case, user("analyst"))


def draft_first(case: Case) -> None:
    open_it(case)
    drafting.submit_first_notice(case, user("analyst"), True, "Nothing on record explains these hours.")


def issue(case: Case) -> None:
    noticing.issue_notice(case, user("approver"), case.draft_id or 0)


def read(case: Case) -> None:
    if notice := case.current_notice:
        service.note_opening(notice, user(key_of(case.participant.name)))


def represent(case: Case, value: str, grounds: str, text: str) -> None:
    scope = case.kind.scopes(case.as_noticed)[0]
    request = Request(**vars(scope), value=case.kind.to_stored(Decimal(value)), grounds=grounds)
    evidence = files.store("supporting-record.txt", f"SAMPLE. {case.participant}, {case.day_id}.\n{text}\n".encode())
    representations.submit(case, user(key_of(case.participant.name)), text, [request], [evidence])


def decide(case: Case, reasons: str, granted: str | None = None) -> None:
    request = case.requests.get()
    decision = Decision(request=request, outcome=Decision.Outcome.ACCEPTED, reasons=reasons)
    if granted:
        decision.outcome, decision.value = Decision.Outcome.PARTLY_ACCEPTED, case.kind.to_stored(Decimal(granted))
        decision.market, decision.first_hour, decision.last_hour = request.market, request.first_hour, request.last_hour
    deciding.decide(case, user("analyst"), [decision])


def draft_second(case: Case) -> None:
    drafting.submit_second_notice(case, user("analyst"))


def discontinue(case: Case) -> None:
    reasons = f"With the {case.kind.value_name} that we have granted, the conduct test is passed in every hour."
    drafting.submit_discontinuation(case, user("analyst"), reasons)


def disagree(case: Case, text: str) -> None:
    disagreements.file([case], user(key_of(case.participant.name)), text)


def reverse(case: Case) -> None:
    reasons = "The control room's log, found since, shows that we had asked for this reduction ourselves."
    adjustments.submit_adjustment(case, user("analyst"), drafts.Occasion.DISAGREEMENT, reasons, Decimal(0))


def extend(case: Case) -> None:
    until = (case.representations_by or clock.today()) + timedelta(weeks=1)
    message = "As you asked, you have one more week to obtain the station's records."
    extensions.extend(case, user("approver"), until, "The participant's records are with a contractor.", message)


def dismiss(case: Case, reason: str, category: str = "outage") -> None:
    opening.dismiss(case, user("analyst"), reason, category=category)


def _says(value: str, grounds: str, text: str) -> tuple[int, Act]:
    return 24, partial(represent, value=value, grounds=grounds, text=text)


def _finds(reasons: str, granted: str | None = None) -> tuple[int, Act]:
    return 58, partial(decide, reasons=reasons, granted=granted)


def _day(*conduct: Withholds | Overprices, real_time: Sequence[int] = ()) -> Scenario:
    return Scenario(conduct, real_time)


NOTICED = ((3, draft_first), (4, issue), (5, read))
CHARGED = ((59, draft_second), (60, issue), (61, read))
DISCONTINUED = ((59, discontinue), (60, issue), (61, read))
WAITING_FOR_PRICES = Story(
    75,
    _day(Withholds("HERON-RAPIDS", 70, (18, 19))),
    (
        *NOTICED,
        _says("165", "water", "Low head at the forebay limited both units to 165 MW through the evening."),
        _finds("The station's water log supports 165 MW."),
    ),
    has_network=False,
)
# Below its minimum load, the unit cannot start. With the day's commitments held, its missing MW would move no price.
WITHHELD_START = Story(40, Scenario([Withholds("PINE-BIOMASS", 30, None)], is_on_engine=True), ((4, open_it),))

# Each notice costs the demo's start a third of a second, so every story here shows something new.
STORIES = (
    Story(
        90,
        _day(Withholds("MILL-CHUTE", 10, (19,))),
        (
            *(*NOTICED, *CHARGED, (61, export), (65, state)),
            (68, partial(disagree, text="Your control room asked us to hold the station at this output.")),
            *((72, reverse), (73, issue), (74, read), (77, export), (85, state)),
        ),
    ),
    Story(90, _day(Overprices("Aspen Markets", 290, (18,))), (*NOTICED, *CHARGED, (60, export), (60, state))),
    Story(
        86,
        _day(Withholds("GRANITE-GT", 70, (18, 19)), real_time=(18,)),
        (
            *NOTICED,
            _says("110", "temperature", "Inlet air was at 31 °C, and the evaporative cooler was out of service."),
            _finds("The unit's own curve gives 145 MW at 31 °C, and no cooler outage was reported.", granted="145"),
            *(*CHARGED, (68, export_and_void), (72, export)),
            (83, partial(disagree, text="The cooler's outage ticket has now been found. The unit had only 110 MW.")),
        ),
    ),
    Story(86, _day(Withholds("MILL-CHUTE", 10, (19,))), (*NOTICED, (81, draft_second), (82, issue), (83, read))),
    Story(
        86,
        _day(Overprices("Aspen Markets", 280, (18,))),
        (
            *NOTICED,
            _says("205", "short_run_cost", "We bought this energy at $198 per MWh, and paid $7 for transmission."),
            _finds("The purchase confirmation and the transmission invoice show a cost of $205."),
            *DISCONTINUED,
        ),
    ),
    Story(86, _day(Overprices("Cedar Trading", 270, (17,), make_whole=(8400, 2150))), (*NOTICED, (84, draft_second))),
    Story(WAITING_FOR_PRICES.days_ago, _day(Withholds("MILL-CHUTE", 10, (18, 19))), has_network=False),  # a ticket
    WAITING_FOR_PRICES,
    WITHHELD_START,
    Story(28, _day(Withholds("HERON-RAPIDS", 110), real_time=(18,)), (*NOTICED, (20, extend))),
    Story(28, _day(Overprices("Cedar Trading", 305, make_whole=(5200, 1800))), NOTICED),
    Story(16, _day(Withholds("KETTLE-GORGE", 90, (17, 18, 19), "10S")), NOTICED[:1]),
    Story(16, _day(Overprices("Aspen Markets", 280, (18,))), ((4, open_it),)),
    Story(16, _day(Withholds("HERON-RAPIDS", 170, (14, 15)))),  # no price impact
    Story(
        16,
        _day(Withholds("GRANITE-GT", 80)),
        ((4, partial(dismiss, reason="Outage ticket 4471 covers these hours, and was approved the week before.")),),
    ),
    Story(
        16,
        _day(Withholds("PINE-BIOMASS", 50, (18,))),
        ((3, partial(dismiss, category="fuel", reason="The control room was told at the time of a jammed conveyor.")),),
    ),
)


def scenario_on(days_ago: int) -> Scenario:
    """Merges the stories that share a day. They share, because simulating one takes a good part of the demo's start."""
    scenarios = [story.scenario for story in STORIES if story.days_ago == days_ago]
    real_time = sorted({hour for scenario in scenarios for hour in scenario.real_time_hours})
    conduct = [conduct for scenario in scenarios for conduct in scenario.conduct]
    return Scenario(conduct, real_time, is_on_engine=any(scenario.is_on_engine for scenario in scenarios))


TOUR_RESOURCE = "LOON-FALLS"
# The sample day, which a visitor uploads.
TOUR = _day(Withholds(TOUR_RESOURCE, 160), real_time=(18, 19))

"""The analyst's smaller business: dismissals, correspondence, reviews, simulations sent and an absence."""

from collections.abc import Iterator
from datetime import date, timedelta
from functools import partial

from accounts import deputies
from cases.models import Case
from cases.workflow import reviews
from correspondence import inquiries, questions, threads
from correspondence.models import Thread
from demo import history, stories
from demo.cast import user
from demo.steps import Step
from investigation import notes
from market.models import Participant
from records import clock
from screening import queue


def steps(today: date) -> Iterator[Step]:
    def ago(days: int) -> date:
        return today - timedelta(days)

    held = history.days_held()
    for (days_ago, resource), (category, reason) in history.DISMISSED.items():
        if days_ago in held:
            yield ago(45), partial(_dismiss, ago(days_ago), resource, category, reason)
    text = "The station offered 242 MW in the busy hours, and 260 MW in the rest. Was any of it unavailable?"
    yield ago(21), partial(_inquire, "Birch Power", stories.TOUR_RESOURCE, ago(36), text)
    yield ago(14), _answer_the_inquiry
    text = "The station offered 70 MW that evening. What limited it?"
    yield ago(1), partial(_inquire, "Alder Energy", "MILL-CHUTE", ago(21), text)
    yield ago(1), _ask_a_question
    yield ago(13), _leave_a_note
    yield ago(3), partial(_send_simulations, before=ago(30))
    yield ago(2), partial(_arrange_cover, today + timedelta(14))
    if 16 in held:
        yield ago(6), partial(_have_it_reviewed, ago(16), "KETTLE-GORGE")


def _dismiss(day: date, resource: str, category: str, reason: str) -> None:
    stories.dismiss(Case.objects.get(day=day, subject=resource), reason, category)


def _inquire(participant: str, resource: str, day: date, text: str) -> None:
    due = clock.today() + timedelta(weeks=3)
    inquiries.start(user("analyst"), Participant.objects.get(name=participant), resource, text, due, first_day=day)


def _answer_the_inquiry() -> None:
    thread = Thread.objects.get(resource=stories.TOUR_RESOURCE)
    threads.reply(thread, user("birch_power"), "No unit was out. Our desk keeps some water back when demand is high.")
    threads.close(thread, user("analyst"), "Thank you. We have no more questions for now.")
    threads.note_reading(Thread.objects.get(pk=thread.pk), user("birch_power"))


def _ask_a_question() -> None:
    text = "May we send our purchase confirmations as one zip file?"
    questions.ask(user("cedar_trading"), Participant.objects.get(name="Cedar Trading"), text)


def _leave_a_note() -> None:
    text = "Its desk says that it keeps water back when demand is high. Ask for the reservoir's records next time."
    notes.add(user("analyst"), "Birch Power", text)


def _send_simulations(before: date) -> None:
    if oldest := [item.token for item in queue.items() if item.day < before]:
        queue.mark_sent(user("analyst"), oldest)


def _arrange_cover(starts: date) -> None:
    deputies.arrange(user("manager"), user("second_analyst"), user("analyst"), starts, starts + timedelta(11))


def _have_it_reviewed(day: date, resource: str) -> None:
    case = Case.objects.get(day=day, subject=resource)
    reviews.ask(case, user("analyst"), user("manager"), "This is our first notice for reserve. Is it sound?")
    answer = "Yes. The station offered all its energy, so nothing physical explains the missing reserve."
    reviews.answer(case.reviews.get(), user("manager"), answer)

"""The analyst's smaller business: findings that were dismissed unsimulated, and correspondence with participants."""

from collections.abc import Iterator
from datetime import date, timedelta
from functools import partial

from cases.models import Case
from correspondence import inquiries, questions, threads
from correspondence.models import Thread
from demo import history, stories
from demo.cast import user
from demo.steps import Step
from market.models import Participant
from records import clock


def steps(today: date) -> Iterator[Step]:
    def ago(days: int) -> date:
        return today - timedelta(days)

    held = history.days_held()
    for (days_ago, resource), (category, reason) in history.DISMISSED.items():
        if days_ago in held:
            yield ago(45), partial(_dismiss, ago(days_ago), resource, category, reason)
    text = "The station offered 242 MW from the afternoon on, and 260 MW before. Was any of it unavailable?"
    yield ago(21), partial(_inquire, "Birch Power", stories.TOUR_RESOURCE, ago(36), text)
    yield ago(14), _answer_the_inquiry
    text = "The station offered 70 MW that evening. What limited it?"
    yield ago(1), partial(_inquire, "Alder Energy", "MILL-CHUTE", ago(21), text)
    yield ago(1), _ask_a_question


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

"""Fills the demo by acting out its stories, in order of time, through the product's own functions."""

import shutil
from collections.abc import Callable, Iterator, Sequence
from datetime import date, datetime, time, timedelta
from functools import partial

from dateutil.rrule import MONTHLY, rrule
from django.conf import settings
from django.core.files.storage import default_storage
from django.core.management.color import no_style
from django.db import connection, transaction

from accounts.models import News
from cases.assessment import assessing
from cases.models import Case
from cases.workflow import timekeeping
from demo import (
    ahead,
    cast,
    claims,
    credit_review,
    days,
    designating,
    desk,
    history,
    levels,
    quantities,
    registering,
    ruling,
    settling,
)
from demo.back_numbers import publish_back_number
from demo.steps import Received, Step, set_up_on
from demo.stories import STORIES, Act, Story
from mpm_core.rulebook.calendar import ONE_DAY, TORONTO, BusinessCalendar
from records import clock, jobs, triggers
from records.models import StoredFile
from records.remembering import remembering
from reports.models import ReportDraft
from reports.public.drafting import draft_due


def seed() -> None:
    """Fills the demo in one transaction, so that one that is stopped half-way starts afresh."""
    today = clock.today()
    with ahead.receiving(today, history.days_held()) as coming, transaction.atomic(), remembering():
        _act_out(sorted(_steps(today, coming), key=lambda step: step[0]))
        _take(partial(days.bring_up_to_date, today, coming))
        _take(partial(claims.file_the_claim, today))
        _take(claims.send_the_proof)
        designating.bring_up_to_date()
        for draft in ReportDraft.objects.waiting().order_by("month", "pk"):
            jobs.enqueue(publish_back_number, f"Publish a report for {draft.month:%B %Y}", draft_id=draft.pk)
        jobs.run_schedule()
        News.objects.all().delete()  # everyone has long since seen it
        if failed := jobs.troubled().first():
            raise RuntimeError(f"The demo could not be filled. {failed.description}: {failed.error}")


def reset() -> None:
    with transaction.atomic():
        old_files = list(StoredFile.objects.values_list("path", flat=True))
        triggers.drop()
        tables = connection.introspection.django_table_names(only_existing=True)
        connection.ops.execute_sql_flush(connection.ops.sql_flush(no_style(), tables, reset_sequences=True))
        triggers.install()
        clock.set_offset(timedelta())
        shutil.rmtree(settings.EMAIL_FILE_PATH, ignore_errors=True)
        seed()
    for path in old_files:
        default_storage.delete(path)


def _act_out(steps: Sequence[Step]) -> None:
    """Takes each step with the clock set to its day, or to the business day before."""
    calendar = BusinessCalendar()
    for count, (day, step) in enumerate(steps):
        working_day = calendar.business_day_on_or_before(day)
        with clock.stopped_at(datetime.combine(working_day, time(9), TORONTO) + timedelta(seconds=197 * count)):
            _take(step)


def _take(step: Callable[[], object]) -> None:
    timekeeping.catch_up_all()
    step()
    if assessing.outdated_days().exists():
        assessing.queue_outdated_days()
    jobs.run_due()


def _steps(today: date, coming: Received) -> Iterator[Step]:
    first = set_up_on(today)
    yield first, cast.create
    for part in (registering, credit_review, quantities, levels, designating, settling, ruling, desk):
        yield from part.steps(today)
    yield from days.steps(today, coming)
    for story in (story for story in STORIES if story.days_ago in history.days_held()):
        day = today - story.days_ago * ONE_DAY
        for days_later, act in story.acts:
            yield max(day + days_later * ONE_DAY, days.loaded_on(day)), partial(_act, act, story, day)
    # Not this month, so that the manager has reports to approve.
    for month in rrule(MONTHLY, dtstart=first, until=today.replace(day=1), bymonthday=8):
        yield month.date(), draft_due
    yield today.replace(day=1) - ONE_DAY, draft_due  # once more, for any month whose last days were loaded late


def _act(act: Act, story: Story, day: date) -> None:
    act(Case.objects.get(day=day, subject=story.subject))

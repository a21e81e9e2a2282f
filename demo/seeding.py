"""Fills the demo by acting out its stories, in order of time, through the product's own functions."""

import shutil
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from functools import partial

from dateutil.relativedelta import relativedelta
from dateutil.rrule import MONTHLY, rrule
from django.conf import settings
from django.core.files.storage import default_storage
from django.core.management.color import no_style
from django.db import connection, transaction

from cases.assessment import assessing
from cases.intake import loading
from cases.models import Case
from cases.workflow import timekeeping
from demo import cast, designating, marketdata, quantities, registering, ruling, samples, settling
from demo.back_numbers import publish_back_number
from demo.steps import Step
from demo.stories import STORIES, Act, Story, scenario_on
from intertie import schedules
from intertie.models import ScheduleDay
from market.models import Upload
from mpm_core.assessment import with_simulated_prices
from mpm_core.dayfolder import write_csv
from mpm_core.dayfolder.tables import layout
from mpm_core.rulebook.calendar import ONE_DAY, TORONTO, BusinessCalendar
from records import clock, jobs, triggers
from records.models import StoredFile
from reports.models import ReportDraft
from reports.public.drafting import draft_due


def seed() -> None:
    """In one transaction, so that a demo that is stopped half-way starts afresh."""
    today, calendar = clock.today(), BusinessCalendar()
    steps = sorted(_steps(today), key=lambda step: step[0])
    with transaction.atomic():
        for count, (day, step) in enumerate(steps):
            working_day = calendar.business_day_on_or_before(day)
            with clock.stopped_at(datetime.combine(working_day, time(9), TORONTO) + timedelta(seconds=197 * count)):
                timekeeping.catch_up_all()
                step()
                assessing.queue_outdated_days()
                jobs.run_due()
        _import_schedules(today - ONE_DAY)
        designating.bring_up_to_date()
        for draft in ReportDraft.objects.waiting().order_by("month", "pk"):
            jobs.enqueue(publish_back_number, f"Publish a report for {draft.month:%B %Y}", draft_id=draft.pk)
        jobs.run_schedule()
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


def _steps(today: date) -> Iterator[Step]:
    first = today + relativedelta(months=-13, day=15)  # for a year of published reports
    yield first, cast.create
    for part in (registering, quantities, designating, settling, ruling):
        yield from part.steps(today)
    for story in {story.days_ago: story for story in STORIES}.values():
        day = today - story.days_ago * ONE_DAY
        yield _next_business_day(day), partial(_load, story, day)
    for story in STORIES:
        day = today - story.days_ago * ONE_DAY
        for days_later, act in story.acts:
            yield max(day + days_later * ONE_DAY, _next_business_day(day)), partial(_act, act, story, day)
    # Not this month, so that the manager has reports to approve.
    for month in rrule(MONTHLY, dtstart=first, until=today.replace(day=1), bymonthday=8):
        yield month.date(), draft_due


def _next_business_day(day: date) -> date:
    return BusinessCalendar().add_business_days(day, 1)


def _load(story: Story, dispatch_day: date) -> None:
    _import_schedules(dispatch_day)
    day = marketdata.market_day(dispatch_day, scenario_on(story.days_ago))
    if not story.has_network:  # as if the operator's own engine had given the first prices
        pairs = with_simulated_prices(day).rows(layout.SIMULATED_PRICES)
        imported = ({**pair, "engine": layout.IMPORTED} for pair in pairs)
        day = marketdata.without_network(day).with_rows(layout.SIMULATED_PRICES, imported)
    upload = Upload(by=cast.user("analyst"))
    loading.receive(upload, loading.store_originals([samples.zipped(day)], dispatch_day))
    loading.take([upload.pk])


def _import_schedules(through: date) -> None:
    known = ScheduleDay.objects.last()
    first = max(known.day + ONE_DAY if known else date.min, schedules.window(through)[0])
    if first <= through:
        rows = marketdata.schedules(first, through)
        file = (layout.INTERTIE_HISTORY.file, write_csv(layout.INTERTIE_HISTORY, rows)) if rows else None
        schedules.import_history(cast.user("analyst"), first, through, file)


def _act(act: Act, story: Story, day: date) -> None:
    act(Case.objects.get(day=day, subject=story.subject))

"""Loads the demo's dispatch days as an analyst would: first what they rest on, and then the days."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import partial

from cases.assessment import assessing
from cases.intake import loading
from demo import cast, claims, designating, generators, history, marketdata, mitigated, operating, quantities, samples
from demo.steps import Received, Step
from demo.stories import STORIES
from intertie import schedules
from intertie.models import ScheduleDay
from market.models import Upload
from mpm_core.assessment import with_simulated_prices
from mpm_core.dayfolder import Day, write_csv
from mpm_core.dayfolder.tables import layout
from mpm_core.rulebook.calendar import ONE_DAY, BusinessCalendar

# A day takes these from the designations, so that its notices can cite them.
_DESIGNATED = (layout.AREAS, layout.CONDITIONS, layout.INTERTIE_ZONES)
_REPORTED_FOR = 10 * ONE_DAY
_BATCH_ENDS = {52, 40, *(story.days_ago for story in STORIES)}  # in days ago


def received(today: date, days_ago: int) -> tuple[Day, samples.File]:
    """Gives a day as the analyst gets it, and the zip that is uploaded."""
    day = _as_received(marketdata.market_day(today - days_ago * ONE_DAY, history.scenario(days_ago)), days_ago)
    return day, samples.zipped(marketdata.without(day, _DESIGNATED))


def steps(today: date, coming: Received) -> Iterator[Step]:
    """Loads the days in batches, since each import costs more than the days that it covers."""
    batch = []
    for days_ago in history.days_held():
        batch.append(days_ago)
        if days_ago in _BATCH_ENDS:
            yield loaded_on(today - days_ago * ONE_DAY), partial(_load, today, coming, batch)
            batch = []


def loaded_on(last_of_batch: date) -> date:
    return BusinessCalendar().add_business_days(last_of_batch, 1)


def bring_up_to_date(today: date, coming: Received) -> None:
    """Loads the days since the last story, on the real clock."""
    if batch := [days_ago for days_ago in history.days_held() if days_ago < min(_BATCH_ENDS)]:
        _load(today, coming, batch)
    _import_schedules(today - ONE_DAY)


def _load(today: date, coming: Received, batch: Sequence[int]) -> None:
    """The days come last, so that none is assessed twice."""
    days, zips = zip(*(coming[days_ago].result() for days_ago in batch), strict=True)
    quantities.import_weather([day.dispatch_day for day in days])
    quantities.import_tickets(today, [one for one in history.OUTAGES if one.first_days_ago in batch])
    if recent := [day for day in days if today - day.dispatch_day <= _REPORTED_FOR]:
        generators.report(recent)
    designating.load_shadow_prices(today, days)
    _import_schedules(days[-1].dispatch_day)
    analyst = cast.user("analyst")
    for day, zipped in zip(days, zips, strict=True):
        upload = Upload(by=analyst, dispatch_day=day.dispatch_day)
        loading.receive(upload, loading.store_originals([zipped], None))
        loading.take([upload.pk])
    for day in days:
        assessing.assess_day(day.dispatch_day)


def _as_received(day: Day, days_ago: int) -> Day:
    if days_ago == history.GLOBAL_DAY_AGO:
        day = designating.with_imports_run_out(day)
    day = mitigated.with_mitigation(day, days_ago)
    day = claims.with_payments_and_claims(day, days_ago)
    if history.has_network(days_ago):
        return operating.left_to_the_registers(day)
    if any(story.days_ago == days_ago for story in STORIES):  # as if the operator's own engine had given the prices
        pairs = with_simulated_prices(day).rows(layout.SIMULATED_PRICES)
        day = day.with_rows(layout.SIMULATED_PRICES, ({**pair, "engine": layout.IMPORTED} for pair in pairs))
    return marketdata.without_network(day)


def _import_schedules(through: date) -> None:
    known = ScheduleDay.objects.last()
    first = known.day + ONE_DAY if known else schedules.window(through)[0]
    if first <= through:
        rows = marketdata.schedules(first, through)
        file = (layout.INTERTIE_HISTORY.file, write_csv(layout.INTERTIE_HISTORY, rows)) if rows else None
        schedules.import_history(cast.user("analyst"), first, through, file)

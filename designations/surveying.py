"""Running a survey of congestion, on the loaded days or on price reports, and keeping what it proposes."""

from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path

from django.db.models import QuerySet

from accounts.models import Role, User
from accounts.roles import require
from designations import evidence, pricefiles
from designations.criteria import surveys
from designations.criteria.hours import DAY, hour_number
from designations.criteria.pockets import RULES, Thresholds
from designations.kinds.base import rule
from designations.models import ProposedArea, Survey
from market import archive, rules
from market.models import DispatchDay
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.rulebook.calendar import ONE_DAY
from records import clock, events, jobs
from records.models import Job
from records.refusal import Refused

STARTED = events.Verb("survey.started", "Started a survey of congestion from {first} to {last}")
FINISHED = events.Verb("survey.finished", "A survey of congestion from {first} to {last} proposed {areas:area}")
_PRICES = (layout.PRICES.name, layout.PUBLISHED_PRICES.name)


def start(user: User, last: date | None = None) -> Survey:
    """Queues a survey of the loaded days, up to `last` or else yesterday."""
    require(user, Role.ANALYST)
    with events.writing():
        survey = _of_loaded_days(user, last)
        if Survey.objects.filter(job__state__in=[Job.State.QUEUED, Job.State.RUNNING]).exists():
            raise Refused("A survey is under way. Wait for it, or cancel it.")
        survey.save()
        survey.job = jobs.enqueue(run, f"Survey congestion up to {survey.last}", survey_id=survey.pk)
        survey.save()
        events.record(user, STARTED, survey, first=survey.first, last=survey.last)
    return survey


def run(survey_id: int) -> None:
    survey = Survey.objects.get(pk=survey_id)
    if not survey.is_done:
        _carry_out(survey, _loaded_days(survey))


def run_now(last: date | None = None, paths: Iterable[Path] = ()) -> Survey:
    """For the command line. With `paths` it reads the reports there, and no loaded day."""
    if not (given := list(paths)):
        survey = _of_loaded_days(None, last)
        return _carry_out(survey, _loaded_days(survey))
    survey, reports = _new(None, last), pricefiles.by_day(given)
    survey.is_from_reports = True
    if not (wanted := {day: files for day, files in reports.items() if survey.first <= day <= survey.last}):
        raise Refused(f"No {pricefiles.REPORT} report there is for a day from {survey.first} to {survey.last}.")
    return _carry_out(survey, pricefiles.days(wanted))


def _new(user: User | None, last: date | None) -> Survey:
    today = clock.today()
    if (last := last or today - ONE_DAY) > today:
        raise Refused(f"{last} is yet to come.")
    if last < (starts := rules.rulebook().starts):
        raise Refused(f"{last} is before the rules start, on {starts}.")
    first = rules.calendar().before(last + ONE_DAY, rule("potential.window", today))
    return Survey(by=user, at=clock.now(), first=first, last=last)


def _of_loaded_days(user: User | None, last: date | None) -> Survey:
    survey = _new(user, last)
    if not _dates(survey).exists():
        raise Refused(f"No day from {survey.first} to {survey.last} is loaded.")
    return survey


def _dates(survey: Survey) -> QuerySet[DispatchDay]:
    return DispatchDay.objects.filter(date__range=(survey.first, survey.last))


def _loaded_days(survey: Survey) -> Iterator[Day]:
    """Each with only its prices."""
    dates = list(_dates(survey).values_list("date", flat=True))
    for number, day in enumerate(dates, 1):
        jobs.report(f"Day {number} of {len(dates)}")
        if version := archive.current_version(day):
            yield archive.restore(day, version.settings, version.tables.filter(name__in=_PRICES))
    jobs.report("Grouping the locations")


def _carry_out(survey: Survey, days: Iterable[Day]) -> Survey:
    in_force = rules.rulebook().on(clock.today())
    shadow_prices = evidence.held("RTM", range(hour_number(survey.first), hour_number(survey.last) + DAY))
    found = surveys.survey(survey.first, survey.last, days, shadow_prices, Thresholds.of(in_force))
    with events.writing():
        if survey.pk and Survey.objects.get(pk=survey.pk).is_done:
            return survey  # another worker had the same job
        cited = {name: in_force[RULES + name] for name in Thresholds._fields}
        survey.coverage = found.coverage
        survey.thresholds = {
            name: {"label": one.label, "value": str(one.value), "unit": one.unit, "citation": one.citation}
            for name, one in cited.items()
        }
        survey.save()
        for area in found.areas:
            ProposedArea.objects.create(survey=survey, evidence=area)
        events.record(None, FINISHED, survey, first=survey.first, last=survey.last, areas=len(found.areas))
    return survey

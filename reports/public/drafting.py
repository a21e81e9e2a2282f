"""Keeps a draft waiting for every month that is over and is not published as the figures now stand."""

from collections.abc import Iterator
from datetime import date

from accounts.models import Role, User
from accounts.roles import require
from records import clock, events
from records.models import Event
from records.refusal import Refused
from reports.models import Publication, ReportDraft, Withdrawal
from reports.public.series import MONTH, SERIES, Figures, Series
from ui.formatting import as_date

DRAFTED = events.Verb("report.drafted", "Drafted version {version}")
RETURNED = events.Verb("report.returned", "Returned the draft of version {version}")
OVERTAKEN = events.Verb("report.overtaken", "Withdrew the draft of version {version}: its figures no longer hold")


def draft_due() -> list[ReportDraft]:
    """Gives the drafts that it made. With nothing to do, it only reads."""
    due = [(series, month) for series in SERIES.values() for month in _months_due(series)]
    made = (_bring_up_to_date(series, month) for series, month in sorted(due, key=lambda one: one[1]))
    return [draft for draft in made if draft]


def draft_correction(published: Publication, manager: User) -> ReportDraft:
    """Gives the draft that is already waiting, if one is."""
    require(manager, Role.MANAGER)
    series, month = SERIES[published.series], published.month
    with events.writing():
        _bring_up_to_date(series, month, manager)
        return _waiting(series, month) or _draft(series, month, manager)


def return_draft(draft: ReportDraft, manager: User, reason: str) -> ReportDraft | None:
    """Gives the draft that replaces it. There is none if what is published still agrees with the cases."""
    require(manager, Role.MANAGER)
    if not reason.strip():
        raise Refused("Give the reason for returning the draft.")
    with events.writing():
        require_waiting(draft)
        _withdraw(draft, manager, RETURNED, reason)
        return _bring_up_to_date(SERIES[draft.series], draft.month, manager)


def require_waiting(draft: ReportDraft) -> None:
    if published := Publication.objects.filter(draft=draft).first():
        raise Refused(f"{published.by} has already published this draft, as version {published.version}.")
    if Withdrawal.objects.filter(draft=draft).exists():
        raise Refused("This draft has been withdrawn.")


def _months_due(series: Series) -> Iterator[date]:
    """Reporting starts with the month in which the installation was set up."""
    if not (set_up := Event.objects.values_list("at", flat=True).first()):
        return
    watched = series.watched_figures()
    stated = {
        month: figures
        for records in (Publication.objects.current(), ReportDraft.objects.waiting())
        for month, figures in records.filter(series=series.key).values_list("month", "figures")
    }
    month, this_month = min([as_date(set_up).replace(day=1), *watched, *stated]), clock.today().replace(day=1)
    while month < this_month:
        if month in stated:
            is_due = _differ(stated[month], watched.get(month) or dict.fromkeys(stated[month], 0))
        else:
            is_due = series.reports_every_month or month in watched
        if is_due:
            yield month
        month += MONTH


def _differ(stated: Figures, watched: Figures) -> bool:
    return any(stated.get(key) != figure for key, figure in watched.items())


def _bring_up_to_date(series: Series, month: date, by: User | None = None) -> ReportDraft | None:
    with events.writing():
        figures = series.figures(month)
        if waiting := _waiting(series, month):
            if waiting.figures == figures:
                return None
            _withdraw(waiting, by, OVERTAKEN)
        published = Publication.objects.filter(series=series.key, month=month).last()
        return None if published and published.figures == figures else _draft(series, month, by)


def _waiting(series: Series, month: date) -> ReportDraft | None:
    return ReportDraft.objects.waiting().filter(series=series.key, month=month).first()


def _draft(series: Series, month: date, by: User | None) -> ReportDraft:
    draft = ReportDraft(series=series.key, month=month, figures=series.figures(month), at=clock.now(), by=by)
    draft.version = Publication.objects.versions_of(draft).count() + 1
    draft.save()
    events.record(by, DRAFTED, draft.subject, version=draft.version, draft=draft.pk, figures=draft.figures)
    return draft


def _withdraw(draft: ReportDraft, by: User | None, verb: events.Verb, reason: str = "") -> None:
    Withdrawal.objects.create(draft=draft)
    events.record(by, verb, draft.subject, reason, version=draft.version, draft=draft.pk)

"""A manager's approval, which makes a draft public."""

import logging
from collections.abc import Callable
from datetime import datetime

from accounts.models import Role, User
from accounts.roles import require
from cases.models import Case
from market.names import aliases
from mpm_core.words import named_in
from notices.models import Issuer
from records import clock, events, files
from records.models import StoredFile
from records.refusal import Refused
from reports import documents
from reports.models import Publication, ReportDraft
from reports.public.drafting import require_waiting
from reports.public.editions import Edition
from reports.public.series import SERIES, Series

logger = logging.getLogger(__name__)

PUBLISHED = events.Verb("report.published", "Published version {version}")


def publish(draft: ReportDraft, manager: User, explanation: str = "") -> Publication:
    """Renders outside the write lock, then checks under it that what was rendered still holds."""
    require(manager, Role.MANAGER)
    explanation = explanation.strip() if draft.is_correction else ""
    if named := _confidential_in(explanation, SERIES[draft.series]):
        raise Refused(f"The explanation is public, so it cannot have “{named}” in it. Name nobody, and no amount.")
    edition = _checked(draft, explanation, clock.now())
    with files.staging() as stage:
        staged = _render(edition, stage)
        with events.writing():
            now = clock.now()
            if _checked(draft, explanation, now) != edition:
                raise Refused("The report changed while its files were being made. Read it again, then publish it.")
            for file in staged.values():
                file.save()
            stated = {name: getattr(draft, name) for name in ("series", "month", "version", "figures")}
            published = Publication.objects.create(
                draft=draft, by=manager, at=now, explanation=explanation, **stated, **staged
            )
            hashes = {name: file.sha256 for name, file in staged.items()}
            events.record(manager, PUBLISHED, draft.subject, explanation, version=draft.version, sha256=hashes)
    return published


def _confidential_in(explanation: str, series: Series) -> str | None:
    """Catches a slip: the explanation is the only free text in a report."""
    if not explanation:
        return None
    noticed = Case.objects.filter(first_notice__isnull=False)
    names = {
        name
        for row in noticed.values_list("participant__name", "control_entity", "subject").distinct()
        for name in row
        if name
    }
    current = aliases.current_names()
    names |= {current.get(name, name) for name in series.confidential_names()}
    names |= {old for old, name in current.items() if name in names}
    return named_in(explanation, names) or ("$" if "$" in explanation else None)


def _checked(draft: ReportDraft, explanation: str, now: datetime) -> Edition:
    require_waiting(draft)
    if draft.is_correction and not explanation:
        raise Refused("Tell the public what is corrected, and why.")
    series = SERIES[draft.series]
    if draft.figures != series.figures(draft.month):
        raise Refused(f"The {series.source} no longer agree with this draft. Return it, and it will be drafted again.")
    if not Issuer.objects.exists():
        raise Refused("An administrator has not yet entered the issuer's name, which every report carries.")
    return Edition.of(draft, now.date(), explanation)


def _render(edition: Edition, stage: Callable[[str, bytes], StoredFile]) -> dict[str, StoredFile]:
    html = edition.html()
    try:
        made = {"html": html.encode(), "pdf": documents.to_pdf(edition.title, html), "csv": edition.csv()}
        return {suffix: stage(f"{edition.file_stem}.{suffix}", data) for suffix, data in made.items()}
    except Exception as error:
        logger.exception("The files of %s could not be made.", edition.file_stem)
        raise Refused(f"The files could not be made and stored, so nothing was published ({error}).") from error

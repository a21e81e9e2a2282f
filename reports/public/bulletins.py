"""A version of a report on designations, or on global market power, as HTML, PDF and CSV."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

from designations import figures
from designations.criteria.hours import hour_at
from designations.kinds import KINDS, Kind
from designations.models import DCA_DAM, DCA_RTM, NCA, UNCOMPETITIVE, Action, Bulletin
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS
from records import events, files
from records.models import StoredFile
from reports import documents
from reports.models import Rendition
from ui import spreadsheets
from ui.formatting import as_date

_DECISION = ("name", "action", "published_on", "effective_at", "criteria", "grounds")
_FREQUENCY = ("market", "from", "until", "hours", "binding_hours", "unknown_hours", "limit_hours")
_COLUMNS = {
    UNCOMPETITIVE: (*_DECISION, "boundary_resource"),
    **dict.fromkeys(
        (NCA, DCA_DAM, DCA_RTM),
        (*_DECISION, "boundaries", "lines", "row", "resource", "type", "constraint", *_FREQUENCY),
    ),
    "global": ("day", "market", "hour", "global_market_power"),
}


def rendition(bulletin: Bulletin, suffix: str) -> StoredFile:
    """A decision cannot wait for a PDF, so each file is made on first demand. The bulletin fixes what it says."""
    held = Rendition.objects.filter(bulletin=bulletin, suffix=suffix).select_related("file")
    if not held.exists():
        staged = files.stage(f"{bulletin.report}-v{bulletin.version}.{suffix}", _made(bulletin, suffix))
        try:
            with events.writing():
                if not held.exists():
                    staged.save()
                    Rendition.objects.create(bulletin=bulletin, suffix=suffix, file=staged)
        finally:
            files.discard(staged)
    return held.get().file


def html(bulletin: Bulletin) -> SafeString:
    return mark_safe(rendition(bulletin, "html").read().decode())  # our template escaped it, and `read` checks its hash


def _made(bulletin: Bulletin, suffix: str) -> bytes:
    if suffix == "pdf":
        return documents.to_pdf(bulletin.title, html(bulletin))
    return _csv(bulletin) if suffix == "csv" else _rendered(bulletin).encode()


def _rendered(bulletin: Bulletin) -> str:
    context = {"bulletin": bulletin, **bulletin.content, **documents.letterhead()}
    if not (kind := KINDS.get(bulletin.report)):
        return render_to_string("reports/bulletins/global.html", {**context, **figures.global_month(bulletin.content)})
    entries = [{**one, **_worded(kind, one)} for one in bulletin.content["designations"]]
    return render_to_string("reports/bulletins/designations.html", {**context, "designation": kind, "entries": entries})


def _worded(kind: Kind, entry: dict[str, Any]) -> dict[str, Any]:
    def when(moment: str) -> str:
        return kind.when(hour_at(datetime.fromisoformat(moment)))

    frequency = [
        {**one, "period": f"{when(one['from'])} until {when(one['until'])}"} for one in entry.get("frequency", ())
    ]
    return {"status": Action(entry["action"]).label, "effective": when(entry["effective_at"]), "frequency": frequency}


def _csv(bulletin: Bulletin) -> bytes:
    head, kind = documents.letterhead(), KINDS.get(bulletin.report)
    about = {
        "report": bulletin.title,
        "version": bulletin.version,
        "posting_date": as_date(bulletin.at),
        "issuer": head["issuer"].name if head["issuer"] else "",
        **({"note": f"Sample. {head['sample']}"} if head["sample"] else {}),
    }
    columns = _COLUMNS.get(bulletin.report, _DECISION) if kind else _COLUMNS["global"]
    rows = list(_designation_rows(bulletin.content) if kind else _global_rows(bulletin.content)) or [{}]
    return spreadsheets.to_csv([*columns, *about], [[*map(row.get, columns), *about.values()] for row in rows])


def _designation_rows(content: dict[str, Any]) -> Iterator[dict[str, Any]]:
    for entry in content["designations"]:
        parts = [{"row": "resource", **one} for one in entry.get("resources", ())]
        parts += [
            {"row": "constraint", **one, "market": market, "binding_hours": one["binding_hours"][market]}
            for one in entry.get("constraints", ())
            for market in MARKETS
            if market in one["binding_hours"]
        ]
        parts += [{"row": "frequency", **one} for one in entry.get("frequency", ())]
        parts += [{"boundary_resource": name} for name in entry.get("boundary_resources", ())]
        yield from ({**entry, **part} for part in parts or [{}])
    for area in content.get("review", ()):
        yield from ({"name": area["name"], "row": "review", **one} for one in area["frequency"])


def _global_rows(content: dict[str, Any]) -> Iterator[dict[str, Any]]:
    for row in content["days"]:
        for hour in HOURS:
            said = "yes" if hour in row["hours"] else "unknown" if hour in row["unknown_hours"] else "no"
            yield {**row, "hour": hour, "global_market_power": said}

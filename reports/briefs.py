"""A case on one page, for someone who has a minute. Every list in it is cut to a length that fits, and says so."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from django.http import FileResponse
from django.template.loader import render_to_string

from accounts.models import User
from accounts.roles import READERS, SignedIn
from cases.kinds.base import is_charged
from cases.models import Case
from cases.models.states import BILLED
from cases.views import staff_case
from cases.workflow import overview
from cases.workflow.next_steps import next_step
from designations import citing
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.amounts import megawatts
from records import clock, files
from reports import documents
from ui.charts import Figure

MOST_RESTRICTIONS, MOST_CASES = 3, 5


@dataclass
class Restriction:
    """One way in which competition was restricted, in any market."""

    kind: str
    area: str
    designation: Row | None
    constraints: set[str] = field(default_factory=set)

    @property
    def bound(self) -> list[str]:
        return sorted(self.constraints)


def brief(request: SignedIn, pk: int) -> FileResponse:
    case = staff_case(request, pk)
    return files.download(request.user, "report:brief", f"{case.reference}-brief.pdf", to_pdf(case, request.user))


def to_pdf(case: Case, user: User) -> bytes:
    entry, restrictions = case.finding.entry, _restrictions(case)
    offers = list(case.kind.tested_offers(entry)) if entry else []
    context = {
        "case": case,
        "entry": entry,
        "at": clock.now(),
        "step": next_step(case),
        "countdown": overview.countdown(case),
        "stages": [stage for stage in overview.stages(case) if stage["day"]],
        "hours": sorted({offer["hour"] for offer in offers}),
        "parts": sorted({(offer["market"], offer["product"]) for offer in offers}),
        "peak_mw": None if case.peak_kw is None else megawatts(case.peak_kw),
        "mwh": None if case.short_kwh is None else megawatts(case.short_kwh),
        "figures": _figures(case),
        "restrictions": restrictions[:MOST_RESTRICTIONS],
        "more_restrictions": max(len(restrictions) - MOST_RESTRICTIONS, 0),
        "submissions": case.counting_submissions().count(),
        "requests": case.counting_requests().count(),
        **_history(case, user, MOST_CASES - len(restrictions[1:MOST_RESTRICTIONS])),  # they share the room
    }
    article = render_to_string("reports/brief.html", {**context, **documents.letterhead()})
    return documents.to_pdf(f"Brief of {case.reference}", article)


def _figures(case: Case) -> list[Figure]:
    """Draws the offers and the prices of the one market and product that has the most charged, or failed, hours."""
    if not (entry := case.finding.entry):
        return []
    lines = case.kind.items(entry) and entry["lines"]  # another kind's lines have no market or product
    counts = Counter(map(_part, [line for line in lines if is_charged(line)] or lines))
    if main := max(counts, key=counts.__getitem__, default=None):
        narrowed = {
            key: [row for row in entry[key] if _part(row) == main] for key in ("lines", "profiles") if key in entry
        }
        entry = {**entry, **narrowed, "make_whole": []}
    figures = case.kind.figures(entry)
    return figures if len(figures) <= 2 else [figures[0], figures[-1]]


def _part(row: Row) -> tuple[str, str]:
    return row["market"], row["product"]


def _restrictions(case: Case) -> list[Restriction]:
    """Lists the one with the most MWh first, each with its designation and the constraints that bound."""
    codes = [code.partition(":") for code in case.conditions.splitlines()]
    found = {(kind, area): Restriction(kind, area, None) for kind, _, area in codes}
    for cited in citing.zones_designated(case.day_id, [area for kind, area in found if kind == "INTERTIE"]):
        found["INTERTIE", cited["zone"]].designation = cited["designation"]
    in_areas = [line for line in case.finding.entry.get("lines", ()) if line.get("condition", "")[:3] in ("NCA", "DCA")]
    for line_code in {line["condition"] for line in in_areas}:
        kind, _, area = line_code.partition(":")
        one = found.setdefault((kind, area), Restriction(kind, area, None))
        lines = [line for line in in_areas if line["condition"] == line_code]
        for cited in citing.conditions_met(case.day_id, case.subject, lines):
            one.designation = one.designation or cited["designation"]
            one.constraints |= {bound["constraint"] for bound in cited["bound"]}
    return list(found.values())


def _history(case: Case, user: User, most: int) -> dict[str, Any]:
    """Gives the latest other cases of the same resource or trader, among those that the user may see."""
    others = Case.objects.all().for_staff(user).others_like(case)
    return {
        "others": list(others.for_lists().order_by("-day_id")[:most]),
        "reads_market": user.has_role(*READERS),
        "others_count": others.count(),
        "others_charged": others.filter(stored_state__in=BILLED, amount_cents__gt=0).count(),
    }

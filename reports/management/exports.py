"""A management report as a PDF and as a workbook."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from django.template.loader import render_to_string

from accounts.models import User
from mpm_core.rulebook.amounts import dollars
from records import clock
from reports import documents
from reports.management.filters import Filters
from reports.management.report import Report
from reports.management.tables import Cell, Table
from ui import spreadsheets
from ui.formatting import moment


def to_pdf(report: Report, user: User, filters: Filters) -> bytes:
    context = {"report": report, "table": report.table(user, filters), "filters": filters, "at": clock.now()}
    article = render_to_string("reports/report_pdf.html", {**context, **documents.letterhead()})
    return documents.to_pdf(report.title, article)


def to_xlsx(report: Report, user: User, filters: Filters) -> bytes:
    """With the cases behind the figures, so that they can be added up again."""
    listing, letterhead = report.behind(user, filters), documents.letterhead()
    about = [
        *([("Sample", letterhead["sample"])] if letterhead["sample"] else []),
        *([("Issuer", letterhead["issuer"].name)] if letterhead["issuer"] else []),
        ("Made", moment(clock.now())),
        *filters.chosen(),
        *(("Note", note) for note in report.notes),
    ]
    sheets: dict[str, spreadsheets.Sheet] = {
        "Report (sample)" if letterhead["sample"] else "Report": _sheet(report.table(user, filters)),
        "Cases": _sheet(listing.table(listing.items)),
        "About": (("Report", report.title), about),
    }
    return spreadsheets.to_xlsx(sheets)


def _sheet(table: Table) -> spreadsheets.Sheet:
    """A column of amounts holds what is known. Its ceilings follow the table's own columns."""
    headers = [column.exported_as or column.label for column in table.columns]
    for column in table.columns:
        headers += [f"{column.label}, at most", f"{column.label}, cases with no ceiling"] if column.has_ceilings else []
    return headers, [
        [*(cell.for_spreadsheet for cell in row), *_ceilings(row)] for row in (*table.rows, table.total) if row
    ]


def _ceilings(row: Sequence[Cell]) -> Iterator[Decimal | int | None]:
    for total in filter(None, (cell.total for cell in row)):
        yield None if total.cents is None else dollars(total.cents)
        yield total.unknown

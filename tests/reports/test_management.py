import io
from datetime import date
from decimal import Decimal

import openpyxl
import pypdf
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from notices.models import Notice
from records.models import Event
from reports.management import views
from reports.management.catalogue import REPORTS
from reports.management.tallies import Tally
from tests import days, scenes
from tests.office import words
from tests.settlement import desk

pytestmark = pytest.mark.database

TALLIES = [report for report in REPORTS.values() if isinstance(report, Tally)]


def figures(office, slug, **filters):
    table = office.client(office.manager).get(f"/reports/{slug}/", filters).context["table"]
    return {row[0].value: [cell.value for cell in row[1:]] for row in (*table.rows, table.total) if row}


def workbook(office, slug, **filters):
    return openpyxl.load_workbook(
        io.BytesIO(office.client(office.auditor).get(f"/reports/{slug}.xlsx", filters).getvalue())
    )


def test_caseload_counts_each_case_once_and_agrees_with_the_notices(office, cases):
    assert figures(office, "caseload") == {
        "July 2026": [1, 0, 1, 0, 0, 0, 2, 5_060_000, 0],
        "June 2026": [1, 1, 2, 1, 1, 0, 6, 1_425_057, 0],
        "Total": [2, 1, 3, 1, 1, 0, 8, sum(n.amount_cents for n in Notice.objects.filter(kind="second")), 0],
    }
    assert [*figures(office, "caseload", by="analyst")] == ["The analyst", "Unassigned", "Total"]
    office.at(date(2026, 12, 26))  # no job has run, yet two cases have lapsed
    assert figures(office, "caseload")["June 2026"][:7] == [0, 0, 2, 1, 1, 2, 6]


def test_a_month_with_no_case_has_its_row_and_its_place_in_the_chart(office):
    office.load(days.physical(date(2026, 3, 31)))
    office.load()
    counts = [(month, row[6]) for month, row in figures(office, "caseload").items()]
    assert counts == [("June 2026", 1), ("May 2026", 0), ("April 2026", 0), ("March 2026", 1), ("Total", 2)]
    chart = office.client(office.manager).get("/reports/caseload/").context["table"].chart()
    assert "June 2026 1 May 2026 0 April 2026 0 March 2026 1" in words(chart)


def test_a_finding_with_no_impact_is_no_part_of_the_caseload(office):
    assert (
        office.load(days.physical(simulated_prices=days.simulated((180, 179), (200, 199)))).finding.status
        == "no_impact"
    )
    assert [*figures(office, "caseload")] == ["Total"]


def test_filters_narrow_the_cases(office, cases):
    def count(**filters):
        return figures(office, "caseload", **filters)["Total"][6]

    assert count(kind="intertie") == 2
    assert count(participant=cases.traded.participant_id) == 1
    assert count(assignee=office.analyst.pk) == 5  # those that they opened
    assert count(start="2026-06-27", end="2026-06-29") == 3
    assert "Nothing matches" in words(office.client(office.manager).get("/reports/caseload/?start=2026-09-01"))


def test_ageing_moves_a_case_on_the_day_after_its_band_ends(office):
    scenes.loaded(office)
    ages = {date(2026, 7, 30): 0, date(2026, 7, 31): 1, date(2026, 9, 28): 1, date(2026, 9, 29): 2}
    for day, band in {**ages, date(2026, 12, 27): 2, date(2026, 12, 28): 3}.items():
        office.at(day)
        assert figures(office, "ageing")["Finding"] == [*(int(at == band) for at in range(4)), 1, 855_000], day
    office.at(date(2026, 12, 31))
    assert [*figures(office, "ageing")] == ["Total"]


def test_a_deadline_nears_by_its_last_business_day_and_is_missed_after_its_last_day(office):
    assert office.load(days.physical(date(2026, 6, 27))).first_notice_by == date(2026, 12, 27)  # act by the 24th
    missed, urgent, soon, later = (
        [1, 0, 0, 0, 855_000, 0],
        [0, 1, 0, 0, 0, 855_000],
        [0, 0, 1, 0, 0, 855_000],
        [0, 0, 0, 1, 0, 0],
    )
    for day, expected in {9: later, 10: soon, 20: soon, 21: urgent, 27: urgent, 28: missed}.items():
        office.at(date(2026, 12, day))
        assert figures(office, "deadlines")["First notice"] == expected, day


@pytest.mark.parametrize(("stated_on", "missed"), [(date(2026, 9, 30), 0), (date(2026, 10, 1), 1)])
def test_a_charge_applied_late_stays_missed(office, cases, stated_on, missed):
    before = figures(office, "deadlines")
    assert (before["Applying the charge"][0], before["Decision"][3]) == (1, 1)
    office.at(stated_on)
    desk.settled(office, cases.traded)
    office.at(date(2026, 10, 2))
    assert figures(office, "deadlines")["Total"][0] == missed


def test_estimates_are_set_against_what_was_charged(office, cases):
    office.at(date(2026, 11, 19))  # the case in review has lapsed
    assert figures(office, "estimates") == {
        "November 2026": [0, 0, 1, 855_000, 0, 855_000],
        "October 2026": [0, 0, 0, 0, 0, 0],
        "September 2026": [2, 0, 0, 5_915_000, 5_630_057, 284_943],
        "August 2026": [1, 0, 0, 855_000, 855_000, 0],
        "July 2026": [0, 1, 0, 855_000, 0, 855_000],
        "Total": [3, 1, 1, 8_480_000, 6_485_057, 1_994_943],
    }


def test_requests_count_under_their_latest_decision_and_a_case_once_in_the_total(office, cases):
    assert figures(office, "representations") == {
        "Forced outage or derate": [1, 0, 2, 1, 3, 1, 1, 0],
        "Water conditions": [0, 0, 1, 0, 1, 1, 0, 0],
        "No value requested": [0, 0, 0, 0, 1, 0, 0, 1],
        "Total": [1, 0, 3, 1, 4, 1, 1, 1],
    }


@pytest.mark.parametrize("report", TALLIES, ids=lambda report: report.slug)
def test_every_figure_opens_cases_that_add_up_to_it(office, cases, report, share_of):
    office.at(date(2026, 12, 14))
    client, linked = office.client(office.auditor), []
    for by in report.groupings:
        table = client.get(f"/reports/{report.slug}/", {"by": by, "start": "2026-06-26"}).context["table"]
        for row in (*table.rows, table.total):
            for measure, cell in zip(report.measures, row[1:], strict=True):
                assert cell.url or not cell.value
                if cell.url:
                    linked.append((measure, cell))
    assert len(linked) > 20
    # In the order of their measures, so that each database gets every measure.
    for measure, cell in share_of(sorted(linked, key=lambda figure: report.measures.index(figure[0]))):
        listed = client.get(cell.url).context["table"]
        assert len({case[0].url for case in listed.rows}) == len(listed.rows)
        if measure.is_itemised:
            at = listed.columns.index(cell.column)
            assert sum(case[at].value for case in listed.rows) == listed.total[at].value == cell.value
        else:
            assert len(listed.rows) == cell.value


def test_a_list_comes_in_pages_under_the_total_of_them_all(office, cases, monkeypatch):
    monkeypatch.setattr(views, "PAGE_SIZE", 2)
    response = office.client(office.manager).get("/reports/caseload/cases/?figure=amount&page=2")
    assert [row[0].url for row in response.context["table"].rows] == [cases.traded.get_absolute_url()]
    assert "Total $64,850.57" in words(response)


def test_queries_do_not_grow_with_the_cases(office):
    def queries():
        client, counts = office.client(office.manager), {}
        for url in (f"/reports/{slug}{page}" for slug in REPORTS for page in ("/", "/cases/", ".xlsx")):
            with CaptureQueriesContext(connection) as made:
                assert client.get(url).status_code == 200
            counts[url] = len(made)
        return counts

    def add_cases(day):
        history = f"control_entity,dispatch_day,second_notice_date\nGroup {day},2026-01-05,2026-02-{day}\n"
        case = office.noticed(office.load(days.pooled(date(2026, 6, day), history=history)))
        office.represent(case, office.request(case, 99_000))
        office.charged(office.decide(office.waived(case), "rejected"))

    add_cases(20)
    few = queries()
    for day in (21, 22, 23):
        add_cases(day)
    assert queries() == few


def test_a_workbook_has_exact_money_and_the_cases_behind_it(office, cases):
    book = workbook(office, "estimates", kind="physical")
    total, listed = [*book["Report"].values][-1], [*book["Cases"].values]
    assert total == ("Total", 2, 1, 0, 25650, 14250.57, 11399.43)
    assert book["Report"]["F2"].number_format == '"$"#,##0.00'
    assert sum(Decimal(str(row[-2])) for row in listed[1:-1]) == Decimal("14250.57")
    assert listed[1][4].date() == date(2026, 6, 28)
    assert ("Kind", "Physical withholding") in book["About"].values
    assert Event.objects.last().data["name"] == "estimates-2026-10-05.xlsx"


def test_a_name_that_begins_like_a_formula_stays_text(office):
    case = scenes.loaded(office)
    for typed, written in {"=1+1": "=1+1", "@SUM(A1)\x07": "@SUM(A1) "}.items():
        case.participant.name = typed
        case.participant.save()
        cell = workbook(office, "caseload", by="participant")["Report"]["A2"]
        assert (cell.value, cell.data_type, cell.quotePrefix) == (written, "s", True)


def test_a_pdf_has_the_figures_the_filters_and_the_mark_of_a_sample(office, cases, real_pdfs, settings):
    settings.MPM_DEMO = True
    response = office.client(office.manager).get("/reports/estimates.pdf?kind=physical")
    text = " ".join(pypdf.PdfReader(io.BytesIO(response.getvalue())).pages[0].extract_text().split())
    for expected in ("Sample.", "Test Operator", "Kind: Physical withholding", "$25,650.00 $14,250.57 $11,399.43"):
        assert expected in text
    assert "Report (sample)" in workbook(office, "estimates").sheetnames


def test_a_report_with_nothing_in_it_says_what_would_fill_it(office):
    client = office.client(office.analyst)
    for slug, report in REPORTS.items():
        assert report.empty in words(client.get(f"/reports/{slug}/"))
        assert "No case is behind" in words(client.get(f"/reports/{slug}/cases/?row=gone"))
        assert "nothing to report" in words(client.get(f"/reports/{slug}.pdf"))
        assert workbook(office, slug)["Report"]["B1"].value


def test_a_bad_filter_gives_its_reason_and_no_figures(office):
    scenes.loaded(office)
    client = office.client(office.manager)
    bad = {
        "start=2026-02-30": "Enter a valid date",
        "start=2026-07-02&end=2026-07-01": "The period ends before it starts",
        "by=colour": "Select a valid choice",
        "participant=99999999999999999999": "Select a valid choice",
    }
    for query, reason in bad.items():
        for page in ("/", "/cases/", ".xlsx", ".pdf"):
            response = client.get(f"/reports/caseload{page}?{query}")
            assert (response.status_code, response.context["table"]) == (400, None)
            assert reason in words(response)
    assert client.get("/reports/caseload/cases/?figure=colour").status_code == 404
    assert client.get("/reports/colour/").status_code == 404


def test_only_those_who_read_every_case_read_the_reports(office, client, share_of):
    readers = (office.analyst, office.approver, office.manager, office.auditor)
    urls = [
        "/reports/publications/",
        *(f"/reports/{s}{page}" for s in REPORTS for page in ("/", "/cases/", ".xlsx", ".pdf")),
    ]
    for user in share_of([*readers, office.settlements, office.administrator, office.birch]):
        signed_in = office.client(user)
        for url in ("/reports/", *urls):
            allowed = user in readers or (user == office.settlements and "reconciliation" in url)
            assert signed_in.get(url, follow=True).status_code == (200 if allowed else 404), (user, url)
    assert all(client.get(url).url.startswith("/accounts/") for url in urls)

import csv
import io
from datetime import date

import pypdf
import pytest
from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, connection, transaction
from django.test.utils import CaptureQueriesContext

from accounts.models import Role, User
from notices import letterhead, pdf
from records import clock, events, files, jobs
from records.models import Event
from reports.models import Publication, ReportDraft, Withdrawal
from reports.public.drafting import draft_correction, draft_due, return_draft
from reports.public.publishing import publish
from tests import days
from tests.office import refusal, words
from tests.replay import built_once

JULY, AUGUST, SEPTEMBER = (date(2026, month, 1) for month in (7, 8, 9))
NONE = {"DAM": 0, "RTM": 0, "total": 0}


def waiting(series="physical", month=JULY):
    return ReportDraft.objects.waiting().get(series=series, month=month)


@pytest.fixture
@built_once
def july(office):
    """The draft of July's physical report, on 4 August."""
    office.at(date(2026, 8, 4))
    draft_due()
    return waiting()


def charge(office, folder=None, subject="HYDRO"):
    return office.charged(office.waived(office.noticed(office.load(folder, subject))))


def charge_in_july(office):
    """As when a notice dated just before midnight is committed just after it."""
    today = clock.today()
    office.at(date(2026, 7, 31), "23:59:59")
    charge(office)
    office.at(today)


def in_both_markets(day, real_time_hour, real_time_mw):
    """Hour 18 is short by 15 MW day-ahead, and one hour by the given amount in real time, at the same prices."""
    hours = ("DAM,18", f"RTM,{real_time_hour}")
    return days.physical(
        day,
        offers="market,hour,resource,product,price,quantity_mw\n"
        f"{hours[0]},HYDRO,ENERGY,30,75\n{hours[1]},HYDRO,ENERGY,30,{90 - real_time_mw}\n",
        prices="market,hour,interval,location,product,lmp,congestion\nDAM,18,,NODE,ENERGY,180,110\n"
        f"PD,{real_time_hour},,NODE,ENERGY,180,110\n"
        + "".join(f"{hours[1]},{interval},NODE,ENERGY,180,110\n" for interval in range(1, 13)),
        simulated_prices="market,hour,resource,product,as_offered,reference\n"
        + "".join(f"{hour},HYDRO,ENERGY,180,70\n" for hour in hours),
    )


@pytest.mark.parametrize(
    ("hour", "megawatts", "day_ahead", "real_time"),
    [(19, 15, 1, 1), (18, 15, 1, 0), (18, 16, 0, 1)],
    ids=["both", "a tie", "real time is higher"],
)
def test_a_notice_counts_under_each_market_that_it_charges_and_once_in_the_total(
    office, hour, megawatts, day_ahead, real_time
):
    case = charge(office, in_both_markets(days.DAY, hour, megawatts))
    assert {line["market"] for line in case.decision_notice.content["entry"]["lines"]} == {"DAM", "RTM"}
    office.at(AUGUST)
    draft_due()
    assert waiting().figures == {"DAM": day_ahead, "RTM": real_time, "total": 1}
    assert waiting("intertie").figures == NONE


def test_a_notice_for_make_whole_payments_alone_has_their_market(office):
    prices = "market,hour,participant,zone,product,as_offered,reference\n"
    prices += "".join(f"DAM,18,{trader},North Tie,ENERGY,500,499\n" for trader in ("Cedar Trading", "Elm Power"))
    case = charge(office, days.intertie(intertie_simulated_prices=prices), "Cedar Trading")
    assert case.decision_notice.content["entry"]["hours"] == []
    office.at(AUGUST)
    draft_due()
    assert waiting("intertie").figures == {"DAM": 1, "RTM": 0, "total": 1}


@pytest.mark.database
def test_the_schedule_catches_up_on_every_month_that_is_over_and_then_only_reads(office, cases):
    jobs.run_schedule()
    assert [(one.series, one.month, one.figures["total"]) for one in ReportDraft.objects.all()] == [
        *(("physical", JULY, 0), ("intertie", JULY, 0)),  # first notices and a discontinuation are not counted
        *(("physical", AUGUST, 1), ("intertie", AUGUST, 0)),
        *(("physical", SEPTEMBER, 1), ("intertie", SEPTEMBER, 1)),
    ]
    publish(waiting(month=AUGUST), office.manager)
    with CaptureQueriesContext(connection) as queries:
        assert draft_due() == []
    assert len(queries) == 12
    assert all(query["sql"].startswith("SELECT") for query in queries)


@pytest.mark.database
def test_a_month_ends_at_midnight_in_toronto(office):
    office.at(date(2026, 7, 31), "23:59:59")
    charge(office)
    assert draft_due() == []
    office.at(AUGUST, "00:00:00")
    assert [(one.month, one.figures["total"]) for one in draft_due()] == [(JULY, 1), (JULY, 0)]


def test_nothing_is_due_before_the_installation_is_set_up(db):
    assert draft_due() == []


def test_a_draft_waits_on_the_managers_home_page_and_is_not_public(office, july, client):
    assert july.get_absolute_url() in office.client(office.manager).get("/").text
    assert july.get_absolute_url() not in office.client(office.analyst).get("/").text
    assert words(client.get("/public/")).count("Nothing is published yet") == 2
    for page in ("", "v1/", "v1.pdf", "v1.csv"):
        assert client.get(f"/public/physical/2026-07/{page}").status_code == 404
    assert client.get(july.get_absolute_url()).url.startswith("/accounts/")


@pytest.mark.database
def test_a_manager_publishes_a_month_with_none_and_corrects_it(office, client):
    office.at(date(2026, 8, 4))
    manager = office.client(office.manager)
    assert "Drafted 2 reports." in words(manager.post("/reports/publications/", follow=True))
    assert "Version 1 is published." in words(manager.post(waiting().get_absolute_url(), follow=True))
    first = {page: client.get(f"/public/physical/2026-07/v1.{page}").getvalue() for page in ("pdf", "csv")}

    office.at(date(2026, 8, 6))
    manager = office.client(office.manager)
    letterhead.set_issuer(office.administrator, "Renamed Operator", "2 Grid Road", "mpm@operator.example")
    correction = manager.post(f"/reports/publications/{Publication.objects.get().pk}/correct/").url
    assert "Public explanation: This field is required" in words(manager.post(correction))
    manager.post(correction, {"explanation": "=The <b>issuer</b> was misnamed."})

    latest = words(client.get("/public/physical/2026-07/", follow=True))
    for expected in ("Posting date: 6 August 2026 · Version 2", "<b>issuer</b> was misnamed", "Renamed Operator"):
        assert expected in latest
    earlier = words(client.get("/public/physical/2026-07/v1/"))
    for expected in ("Posting date: 4 August 2026 · Version 1", "has been corrected", "Test Operator", "Total 0"):
        assert expected in earlier
    assert {page: client.get(f"/public/physical/2026-07/v1.{page}").getvalue() for page in first} == first
    assert "'=The" in client.get("/public/physical/2026-07/v2.csv").getvalue().decode()
    assert [
        (event.actor_name, events.wording(event)) for event in Event.objects.filter(subject="report:physical:2026-07")
    ] == [
        ("", "Drafted version 1"),
        ("The manager", "Published version 1"),
        ("The manager", "Drafted version 2"),
        ("The manager", "Published version 2"),
    ]


def test_what_is_public_has_the_counts_and_nothing_of_any_case(office, cases, client):
    published = [publish(draft, office.manager) for draft in draft_due()]
    rows = list(csv.DictReader(io.StringIO(published[-1].csv.read().decode("utf-8-sig"))))
    assert [
        (row["month"], row["market"], row["second_notices"], row["posting_date"], row["version"]) for row in rows
    ] == [
        ("2026-09", "Day-ahead market", "1", "2026-10-05", "1"),
        ("2026-09", "Real-time market", "0", "2026-10-05", "1"),
        ("2026-09", "Total", "1", "2026-10-05", "1"),
    ]
    assert "Jul 2026 Aug 2026 Sep 2026 Day-ahead market 0 1 1" in words(client.get(published[-2].get_absolute_url()))
    assert "September 2026 1 0 1 5 Oct 2026 1" in words(client.get("/public/"))
    urls = ["/public/", *(one.get_absolute_url()[:-1] + end for one in published for end in ("/", ".pdf", ".csv"))]
    everything = "".join(client.get(url).getvalue().decode() for url in urls)
    for secret in (
        "Birch",
        "Cedar",
        "HYDRO",
        "$",
        "50,600",
        "50600.00",
        "N-0000",
        "PW-",
        "IW-",
        "/cases/",
        "The manager",
        "Sample",
    ):
        assert secret not in everything


def test_a_draft_opens_the_cases_that_it_counts(office, cases):
    draft_due()
    manager = office.client(office.manager)
    listed = manager.get(manager.get(waiting(month=SEPTEMBER).get_absolute_url()).context["cases_url"])
    assert [row[0].value for row in listed.context["table"].rows] == [cases.reduced.reference]


def test_the_public_page_keeps_older_months(office, client):
    office.at(date(2027, 8, 1))
    published = [publish(draft, office.manager) for draft in draft_due() if draft.series == "physical"]
    page = client.get("/public/")
    assert "Earlier months" in words(page)
    assert all(one.get_absolute_url() in page.text for one in published)
    assert "Market Aug 2026 Sep 2026" in words(published[-1].html.read().decode())  # twelve of the thirteen


def test_a_demo_says_so_in_its_tagged_pdf_and_its_csv(office, july, real_pdfs, settings):
    settings.MPM_DEMO = True
    published = publish(july, office.manager)
    document = pypdf.PdfReader(io.BytesIO(published.pdf.read()))
    (page,) = document.pages
    for expected in (
        "Sample.",
        "Test Operator",
        "physical withholding, July 2026",
        "4 August 2026",
        "Real-time market",
    ):
        assert expected in " ".join(page.extract_text().split())
    assert document.root_object["/MarkInfo"]["/Marked"]
    assert document.root_object["/StructTreeRoot"]["/K"]
    assert b"Sample." in published.csv.read()


def test_a_correction_is_drafted_when_the_cases_no_longer_agree(office, july):
    publish(july, office.manager)
    charge_in_july(office)
    (correction,) = draft_due()
    assert (correction.version, correction.figures["total"]) == (2, 1)
    assert draft_due() == []
    assert draft_correction(july.publication, office.manager) == correction
    assert "Tell the public" in refusal(publish, correction, office.manager, " ")
    published = publish(correction, office.manager, "One notice was left out.")
    assert "In version 1 Second notices Day-ahead market 0 1" in words(published.html.read().decode())
    assert draft_due() == []


def test_an_explanation_cannot_name_who_was_charged_or_an_amount(office, july):
    publish(july, office.manager)
    charge_in_july(office)
    (correction,) = draft_due()
    for slip, named in {
        "birch\npower's": "birch power",
        "Birch Group": "Birch Group",
        "HYDRO": "HYDRO",
        "$8,550": "$",
    }.items():
        assert f"“{named}”" in refusal(publish, correction, office.manager, f"We left out the {slip} notice.")
    assert publish(correction, office.manager, "We left out a hydroelectric notice.").version == 2


def test_an_overtaken_draft_cannot_be_published_and_is_replaced(office, july):
    charge_in_july(office)
    assert "no longer agree" in refusal(publish, july, office.manager)
    (replacement,) = draft_due()
    assert (waiting(), replacement.version, replacement.figures["total"]) == (replacement, 1, 1)
    assert "withdrawn" in refusal(publish, july, office.manager)


def test_a_returned_month_is_drafted_again_but_a_needless_correction_is_not(office, july):
    manager = office.client(office.manager)
    assert "Give the reason" in refusal(return_draft, july, office.manager, " ")
    manager.post(f"{july.get_absolute_url()}return/", {"reason": "Count it again."})
    page = words(manager.get(july.get_absolute_url()))
    assert "This draft was withdrawn" in page
    assert "Count it again." in page

    correction = draft_correction(publish(waiting(), office.manager), office.manager)
    assert return_draft(correction, office.manager, "Nothing was wrong.") is None
    assert draft_due() == []
    assert Publication.objects.count() == 1


@pytest.mark.parametrize("meanwhile", ["published", "returned", "midnight"])
def test_what_happens_during_rendering_is_noticed_and_leaves_no_files(
    office, july, monkeypatch, settings, tmp_path, meanwhile
):
    settings.MEDIA_ROOT = tmp_path
    stand_in, depth = pdf.to_pdf, len(connection.atomic_blocks)
    act, told = {
        "published": (lambda: publish(july, office.manager), "already published this draft, as version 1"),
        "returned": (lambda: return_draft(july, office.manager, "Wait."), "withdrawn"),
        "midnight": (lambda: office.at(date(2026, 8, 5)), "changed while its files were being made"),
    }[meanwhile]

    def render(title, body):
        assert len(connection.atomic_blocks) == depth, "rendered under the write lock"
        monkeypatch.setattr(pdf, "to_pdf", stand_in)
        act()
        return stand_in(title, body)

    monkeypatch.setattr(pdf, "to_pdf", render)
    assert told in refusal(publish, july, office.manager)
    assert Publication.objects.count() == (meanwhile == "published")
    assert len([*tmp_path.glob("*/*")]) == 3 * Publication.objects.count()


def test_nothing_is_published_without_its_pdf(office, july, monkeypatch):
    monkeypatch.setattr(pdf, "to_pdf", lambda title, body: 1 / 0)
    assert "nothing was published" in words(office.client(office.manager).post(july.get_absolute_url()))
    assert waiting() == july


def test_no_file_is_left_when_the_last_cannot_be_stored(office, july, monkeypatch, tmp_path):
    stage = files.stage
    monkeypatch.setattr(files, "stage", lambda name, data: 1 / 0 if name.endswith(".csv") else stage(name, data))
    assert "nothing was published" in refusal(publish, july, office.manager)
    assert not [*tmp_path.glob("*/*")]


def test_nothing_is_published_without_an_issuer(db, time_machine):
    time_machine.move_to("2026-07-15 12:00Z")
    manager = User.objects.create_user("manager@operator.example", "A manager", roles=(Role.MANAGER,))
    time_machine.move_to("2026-08-15 12:00Z")
    assert "issuer's name" in refusal(publish, draft_due()[0], manager)


def test_only_a_manager_acts(office, july):
    published = publish(waiting("intertie"), office.manager)
    draft = july.get_absolute_url()
    urls = (draft, f"{draft}return/", "/reports/publications/", f"/reports/publications/{published.pk}/correct/")
    for user in (
        office.analyst,
        office.approver,
        office.auditor,
        office.settlements,
        office.administrator,
        office.birch,
    ):
        assert {office.client(user).post(url, {"reason": "Because."}).status_code for url in urls} == {404}
        for action, *arguments in (
            (publish, july, user),
            (return_draft, july, user, "x"),
            (draft_correction, published, user),
        ):
            with pytest.raises(PermissionDenied):
                action(*arguments)
    assert "It is waiting for a manager" in words(office.client(office.auditor).get(draft))
    assert office.client(office.birch).get(draft).status_code == 404


@pytest.mark.database
def test_the_database_refuses_to_change_what_was_drafted_or_published(office, july):
    publish(return_draft(july, office.manager, "Again."), office.manager)
    for model, change in ((Publication, {"version": 9}), (ReportDraft, {"version": 9}), (Withdrawal, {"id": 99})):
        with pytest.raises(IntegrityError, match="append-only"), transaction.atomic():
            model.objects.update(**change)


@pytest.mark.database
def test_an_address_that_names_nothing_is_not_found(office, july, client):
    publish(july, office.manager)
    for path in ("other/2026-07/", "physical/2026-13/", "physical/2026-07/v2/", f"physical/2026-07/v{10**30}.pdf"):
        assert client.get(f"/public/{path}").status_code == 404

"""A review from its finding to its settlement, through the pages and the API."""

import io
import zipfile
from datetime import date

import icalendar
import openpyxl
import pytest

from cases.evidence import tribunal, verifying
from cases.models import Case, State
from cases.models.sorting import PRIORITY, sorted_by
from cases.workflow.next_steps import next_step
from credits.procedure import states as s
from market.names import changing
from notices import enclosures
from records.refusal import Refused
from reminders import digests
from tests.api.callers import Callers
from tests.credits import desk
from tests.credits.desk import issued
from tests.office import file, words
from tests.settlement import desk as settlements


def page(office, user, path):
    response = office.client(user).get(path)
    assert response.status_code == 200, path
    return words(response)


def refusal(office, case, slug, user=None, **typed):
    return words(
        office.client(user or office.analyst).post(
            f"/cases/{case.pk}/{slug}/", {"seen": office.fresh(case).version, **typed}
        )
    )


def sent(office, case, slug, status=200, **typed):
    answer = Callers(office).birch.post(
        f"portal/cases/{case.pk}/{slug}/", status=status, **{"text": "Gas was dear.", **typed}
    )
    office.work()
    return answer


def text_of(notice):
    return words(notice.html.read().decode())


def test_the_review_waits_for_the_final_statement_and_never_lapses(office):
    case = desk.screened(office)
    for today, state in (
        (date(2024, 7, 11), s.TOO_EARLY),
        (date(2024, 7, 12), s.SCREENED),
        (date(2040, 1, 2), s.SCREENED),
    ):
        office.at(today)
        assert office.fresh(case).state == state
    assert all(
        text in page(office, office.analyst, "/")
        for text in (case.reference, "$15,000.00", "5,682 days old", "Draft the notice of")
    )
    shown = page(office, office.analyst, case.get_absolute_url())
    assert all(
        text in shown for text in ("historical $60.00, factor 1.25", "$625.00 of $800.00", "duration factors: Invented")
    )
    assert "Simulations" not in shown
    assert office.client(office.birch).get(f"/portal/cases/{case.pk}/").status_code == 404


@pytest.mark.database
def test_a_review_takes_its_place_on_the_work_list_by_its_size(office):
    review, smaller = desk.screened(office), office.load()
    listed = page(office, office.analyst, "/")
    assert listed.index(review.reference) < listed.index(smaller.reference)
    assert sorted_by(Case.objects.all().for_lists(), PRIORITY).first() == review


def test_the_first_notice_has_its_intervals_and_nothing_of_a_competitor(office, mailoutbox):
    case = desk.noticed(office)
    notice = case.first_notice
    assert (case.state, case.deadline, notice.amount_cents) == (s.EXPLAINING, date(2026, 7, 13), 15000_00)
    assert "Explain by Monday 13 July 2026" in text_of(notice).replace(",", "")
    (workbook,) = enclosures.files_of(notice.content)
    header, *rows = openpyxl.load_workbook(io.BytesIO(workbook.read())).active.values
    assert (len(rows), sum(row[header.index("adjustment")] for row in rows)) == (24, 15000)
    bundle = zipfile.ZipFile(io.BytesIO(notice.issuance.participant_bundle.read()))
    assert not [name for name in bundle.namelist() if b"Cedar" in bundle.read(name)]
    url = f"/portal/cases/{case.pk}/"
    assert all(text in page(office, office.birch, url) for text in ("Explain your prices", "as a spreadsheet"))
    assert office.client(office.cedar).get(url).status_code == 404
    office.at(date(2026, 7, 13))
    mailoutbox.clear()
    digests.queue_due()
    office.work()
    assert {"birch", "analyst"} <= {mail.to[0].partition("@")[0] for mail in mailoutbox}


def test_the_time_to_explain_ends_is_extended_or_is_given_up(office):
    case = desk.noticed(office)
    sent(office, case, "explain-prices", price="150")
    sent(office, case, "explain-prices", price="150", status=409)  # a second click
    assert office.fresh(case).state == s.EXPLAINING and "price of $150.00" in case.submissions.get().text
    office.at(date(2026, 7, 14))
    sent(office, case, "explain-prices", status=409)
    assert "must be after 13 July" in refusal(office, case, "extend-explanation", until="2026-07-13", reason="Asked.")
    office.act(office.analyst, case, "extend-explanation", until="2026-07-20", reason="Asked.")
    assert Callers(office).birch.get(f"portal/cases/{case.pk}/")["reply_by"] == "2026-07-20"
    sent(office, case, "explain-prices", is_all=True)
    assert office.fresh(case).state == s.DECIDING
    case = issued(office, case, "termination", reasons="The invoices bear it out.")
    assert (case.state, case.amount_cents, verifying.problems()) == (State.DISCONTINUED, 0, [])


@pytest.mark.database
def test_a_late_request_is_denied_and_the_revision_is_settled_with_interest(office):
    case = desk.intended(office)
    assert "cannot be done now" in refusal(office, case, "revision")
    office.at(date(2026, 7, 22))
    office.act(office.analyst, case, "revision")
    sent(office, case, "request-inquiry")
    assert (office.fresh(case).state, office.fresh(case).draft) == (s.ASKED_LATE, None)
    assert "came after the last day" in text_of(case.submissions.get().receipt.notice)
    issued(office, case, "deny-request")
    assert "Ask for an inquiry" not in page(office, office.birch, f"/portal/cases/{case.pk}/")
    sent(office, case, "request-inquiry", status=409)
    case = issued(office, case, "revision")
    assert (case.state, case.amount_cents, case.apply_by) == (State.CHARGED, 15000_00, date(2026, 7, 31))

    assert "Enter the interest" in page(office, office.settlements, case.get_absolute_url())
    with pytest.raises(Refused, match="Enter the interest"):
        settlements.export(office, case)
    Callers(office).settlements.act(case, "interest", interest="120.50")

    def exported():
        return [
            (line["participant"], line["charge_type"], line["amount"])
            for line in settlements.lines(settlements.export(office, case))
        ]

    assert exported() == [
        ("Birch Power", "120", "15000.00"),
        ("Birch Power", "120", "120.50"),
        ("", "170", "-15120.50"),
    ]
    assert "$15,000.00 Plus interest of $120.50" in page(office, office.birch, f"/portal/cases/{case.pk}/")
    assert Callers(office).birch.get(f"portal/cases/{case.pk}/")["billed_beside"] == {"INTEREST": "120.50"}
    assert "Recheck the guarantee payments of GAS" in page(office, office.settlements, "/")
    office.act(office.settlements, case, "guarantees-rechecked", outcome="It had none.")
    assert "Recheck the guarantee" not in page(office, office.settlements, "/")
    settlements.state(office, case)
    assert "120 (interest" in page(office, office.settlements, case.get_absolute_url())

    case = office.adjusted(office.fresh(case), 0, "dispute")
    assert exported() == [
        ("Birch Power", "120", "-15000.00"),
        ("Birch Power", "120", "-120.50"),
        ("", "170", "15120.50"),
    ]
    assert "Plus interest" not in page(office, office.birch, f"/portal/cases/{case.pk}/")
    office.act(office.settlements, case, "guarantees-rechecked", outcome="Put back.")
    case = office.adjusted(case, 15000, "dispute")  # as at the first recheck, which the second has undone
    assert "Recheck the guarantee payments of GAS" in page(office, office.settlements, "/")
    assert tribunal.export(case, complete=False) and verifying.problems() == []


def test_a_letter_is_on_time_by_the_day_that_it_arrived(office):
    case = desk.noticed(office)

    def letter(day):
        return {"received_on": f"2026-07-{day}", "text": "Gas was dear.", "attachments": file("letter.txt", "Dear")}

    office.at(date(2026, 7, 14))
    assert "extend it first" in refusal(office, case, "enter-explanation", **letter(14))
    office.act(office.analyst, case, "enter-explanation", **letter(13))
    receipt = text_of(case.submissions.get().receipt.notice)
    assert all(text in receipt for text in ("It is on time", "Facility GAS", "Market Manual 2.12"))
    issued(office, case, "intent", reasons="No invoice came.")
    office.at(date(2026, 7, 23))
    assert "from 14 July 2026 to today" in refusal(office, case, "enter-inquiry-request", **letter(13))
    assert office.act(office.analyst, case, "enter-inquiry-request", **letter(22)).state == s.ASKED_LATE
    issued(office, case, "deny-request")
    office.act(office.analyst, case, "revision")
    case = office.act(office.analyst, case, "enter-inquiry-request", **letter(21))
    assert (case.state, case.draft) == (s.ASKED, None)
    assert "By letter, received 21 Jul" in page(office, office.birch, f"/portal/cases/{case.pk}/")


def test_an_inquiry_finds_a_price_and_a_dispute_an_amount(office):
    case = desk.intended(office)
    office.at(date(2026, 7, 21), "23:59:00")
    sent(office, case, "request-inquiry")
    office.at(date(2026, 7, 22))
    issued(office, case, "acknowledge-request")
    meeting = {"place": "10:00, our offices", "reasons": "Gas invoices."}
    assert "Set a later meeting" in refusal(office, case, "meeting", meeting_on="2026-07-24", **meeting)

    def version_in_calendar():
        calendar = icalendar.Calendar.from_ical(office.client(office.birch).get("/portal/deadlines.ics").getvalue())
        return calendar.walk("VEVENT")[0]["sequence"]

    issued(office, case, "meeting", meeting_on="2026-08-20", **meeting)
    before = version_in_calendar()
    case = issued(office, case, "meeting", meeting_on="2026-08-05", **meeting)
    assert version_in_calendar() > before  # or a calendar would keep the later day
    assert (case.state, case.deadline) == (s.MEETING_SET, date(2026, 7, 30))  # 3 August is a holiday
    sent(office, case, "inquiry-information")
    office.at(date(2026, 8, 4))
    assert "not until 5 August" in refusal(office, case, "minutes", reasons="We met.")
    office.at(date(2026, 8, 5))
    office.act(office.analyst, case, "minutes", reasons="We met.")
    office.at(date(2026, 8, 6))
    assert "We will send you the minutes" in page(office, office.birch, f"/portal/cases/{case.pk}/")
    office.issue(case)
    office.act(office.analyst, case, "agreed-price", constrained="on", price="150", first_hour=19, source="Invoices.")
    case = issued(office, case, "referral", reasons="The cost of HE 18 is disputed.")
    assert (case.state, case.amount_cents) == (s.DISPUTED, 7500_00 + 3000_00)
    assert "than the $19,200.00" in refusal(office, case, "agreed-amount", total="19200.01", source="Mediation.")
    office.act(office.analyst, case, "agreed-amount", total="11000", source="Mediation.")
    case = issued(office, case, "recalculation", reasons="As mediated.")
    assert (case.state, case.amount_cents, verifying.problems()) == (State.CHARGED, 11000_00, [])
    assert all(text in text_of(case.decision_notice) for text in ("$150.00. Invoices.", "Agreed amount: Mediation."))


def test_a_revision_never_passes_the_intent(office):
    case = desk.intended(office)
    office.at(date(2026, 7, 22))
    office.act(office.analyst, case, "revision")
    office.load(desk.folder(facility_offers="hour,facility,price,quantity_mw\n18,GAS,210,100\n19,GAS,200,100\n"), "GAS")
    assert office.fresh(case).draft is None
    assert "above the $15,000.00 in the notice of intent" in refusal(office, case, "revision")
    case = issued(office, case, "open-inquiry", reasons="The offers were corrected.")
    assert (case.state, case.amount_cents) == (s.INQUIRY, 15600_00)


def test_an_agreed_amount_never_passes_what_corrected_data_says_was_paid(office):
    case = desk.intended(office)
    office.at(date(2026, 7, 22))
    office.act(office.analyst, case, "agreed-amount", total="14000", source="By telephone.")
    office.load(desk.folder(intervals=desk.folder()["intervals.csv"].replace(",800,", ",500,")), "GAS")
    assert "than the $12,000.00 that was paid" in refusal(office, case, "revision")


def test_a_review_can_be_ended_while_data_is_missing(office):
    case = desk.noticed(office)
    office.load(desk.folder(facility_offers="hour,facility,price,quantity_mw\n18,GAS,200,100\n"), "GAS")
    case = issued(office, case, "termination", reasons="The offers of HE 19 are lost.")
    assert (case.state, verifying.problems()) == (State.DISCONTINUED, [])


def test_a_review_is_ended_if_the_facility_turns_out_to_be_anothers(office):
    case = desk.noticed(office)
    office.load(desk.folder(facilities="facility,participant,kind\nGAS,Elm Power,generator\n"), "GAS")
    assert next_step(office.fresh(case)).label == "Draft the notice of termination"
    bundle = issued(office, case, "termination", reasons="It is not yours.").decision_notice.issuance.participant_bundle
    assert not {"facilities.csv", "intervals.csv"} & set(zipfile.ZipFile(io.BytesIO(bundle.read())).namelist())


def test_evidence_from_before_its_participant_was_renamed_still_supports_an_adjustment(office):
    case = desk.intended(office)
    office.at(date(2026, 7, 22))
    issued(office, case, "revision")
    changing.approve(office.manager, changing.correct(office.administrator, "Birch Power", "Birch Energy", "Renamed."))
    office.load(desk.folder(facility_offers="hour,facility,price,quantity_mw\n18,GAS,200,100\n"), "GAS")
    assert office.adjusted(office.fresh(case), 14000).amount_cents == 14000_00


def test_a_dropped_review_comes_back_if_more_is_at_stake(office):
    def corrected(price):
        offers = f"hour,facility,price,quantity_mw\n18,GAS,{price},100\n19,GAS,{price},100\n"
        return office.load(desk.folder(facility_offers=offers), "GAS")

    desk.screened(office)
    office.act(office.analyst, corrected(80), "drop-review", category="small", reason="Only $600.")
    assert corrected(79).state == State.DISMISSED
    case = corrected(200)
    assert (case.state, case.finding.charge_cents) == (s.SCREENED, 15000_00)


def test_a_large_review_is_dropped_only_with_an_approver_and_can_be_resumed(office):
    case = desk.screened(office)
    office.act(office.analyst, case, "drop-review", category="other", reason="Other priorities.")
    assert "gives up $15,000.00" in page(office, office.approver, f"/cases/{case.pk}/draft/")
    office.act(office.approver, case, "confirm-dismissal")
    assert office.fresh(case).state == State.DISMISSED
    office.act(office.analyst, case, "resume-review", reason="There is time now.")
    assert office.fresh(case).state == s.SCREENED


@pytest.mark.parametrize("cost, state", [("90", State.DISMISSED), ("89.99", s.SCREENED)])
def test_small_prices_near_to_cost_are_accepted_at_once(office, cost, state):
    case = desk.screened(office)
    office.load(desk.folder(facility_offers="hour,facility,price,quantity_mw\n18,GAS,100,100\n19,GAS,100,100\n"), "GAS")
    office.act(office.analyst, case, "accept-prices", cost=cost, reason="Gas index.")
    assert (office.fresh(case).state, bool(office.fresh(case).draft)) == (state, state == s.SCREENED)


def test_a_price_that_is_not_known_is_not_near_to_cost(office):
    case = desk.screened(office)
    office.load(desk.folder(facility_offers="hour,facility,price,quantity_mw\n18,GAS,100,100\n"), "GAS")
    assert "No offer is loaded for HE 19" in refusal(office, case, "accept-prices", cost="100", reason="Gas index.")


def test_no_other_page_of_the_case_fails(office):
    case = desk.noticed(office)
    for path in ("", "prices/", "prices/simulations.zip", "what-if/", "tribunal/complete.zip"):
        assert office.client(office.analyst).get(f"/cases/{case.pk}/{path}").status_code in (200, 404), path
    for path in (
        "/reports/caseload/",
        "/reports/ageing/",
        f"/batches/{case.participant_id}/",
        "/search/?q=GAS",
        f"/reports/briefs/{case.pk}.pdf",
    ):
        assert office.client(office.manager).get(path).status_code == 200, path
    for path in ("", f"participants/{case.participant_id}/lines.csv", f"participants/{case.participant_id}/reply/"):
        assert office.client(office.birch).get(f"/portal/{path}").status_code in (200, 302), path
    assert "since changed" not in page(office, office.birch, f"/portal/cases/{case.pk}/")

from dataclasses import replace
from datetime import date, timedelta

import pytest

from cases.assessment import assessing
from market.registers import RESOURCES
from market.registry import importing
from mitigation.claims.recovery import claiming
from records import jobs
from reports.models import ReportDraft
from reports.public.drafting import draft_due
from reports.public.publishing import publish
from tests import days
from tests.api.callers import Caller
from tests.mitigation import audited
from tests.mitigation.audited import by_market, folder
from tests.office import refusal, words
from tests.registers.test_renamed_days import rename

LIST = "/portal/mitigation/"
REPORT = f"{LIST}{days.DAY}/HYDRO/"


def everything_seen(office, user, resource):
    paths = [f"{LIST}{end}" for end in ("", "offers.csv", "payments.csv", f"{days.DAY}/{resource}/")]
    pages = [office.client(user).get(path) for path in ("/portal/", *paths)]
    pages += map(Caller(user).client.get, (f"/api{path}" for path in paths))
    assert {page.status_code for page in pages} == {200}
    return "".join(page.getvalue().decode() for page in pages)


def days_reported(user):
    return [one["day"] for one in Caller(user).results(LIST[1:], resource="HYDRO")]


def told(mailoutbox):
    about = [mail for mail in mailoutbox if "mitigation" in mail.subject]
    mailoutbox.clear()
    return sorted(mail.recipients()[0].partition("@")[0] for mail in about)


def test_a_participant_is_told_what_the_market_did_and_nothing_of_the_audit(office, differing):
    client = office.client(office.birch)
    assert "HYDRO, 30 June 2026 Day-ahead, HE 18 energy 1" in words(client.get("/portal/"))
    shown = words(client.get(REPORT))
    assert "50–100 $200.00 $60.00 $70.00" in shown and "$200.00 is above $85.00" in shown
    assert "$9,000.00 $2,000.00 $0.00 Fails $7,000.00" in shown
    assert not [word for word in ("HE 19", "differ", "calculated", "Provisional") if word in shown]
    assert client.get(f"{LIST}offers.csv").getvalue().decode().splitlines()[1:] == [
        "2026-06-30,HYDRO,DAM,18,ENERGY,0,50,30.00,30.00,30.00,market",
        "2026-06-30,HYDRO,DAM,18,ENERGY,50,100,200.00,60.00,70.00,market",
    ]
    assert b"2026-06-30,HYDRO,DAM,DAM_MWP,20,20,9000.00,2000.00,7000.00" in client.get(f"{LIST}payments.csv").getvalue()
    assert "nothing to report for that choice" in words(client.get(LIST, {"start": "2026-07-01"}))
    assert "The last day is before the first" in words(client.get(LIST, {"start": "2026-07-01", "end": "2026-06-01"}))
    audited.close(office)
    assert words(client.get(REPORT)) == shown


def test_no_participant_learns_anothers_offer_level_or_costs(office):
    office.load(by_market(mitigated_commitment_offers=None))  # so Elm's payment fails too
    office.load(by_market(day=days.DAY - timedelta(1)))
    elms = everything_seen(office, office.elm, "SECRET-GT")
    assert [mark for mark in audited.ELMS if mark not in elms] == []  # so these are the right marks
    assert [mark for mark in ("HYDRO", "Birch", "9000") if mark in elms] == []
    birchs = everything_seen(office, office.birch, "HYDRO")
    assert [mark for mark in audited.ELMS if mark in birchs] == []
    client = office.client(office.birch)
    for name in ("SECRET-GT", "NOBODYS"):
        assert client.get(f"{LIST}{days.DAY}/{name}/").status_code == 404
        assert Caller(office.birch).results(LIST[1:], resource=name) == []
    assert "nothing to report" in words(office.client(office.cedar).get(LIST))


@pytest.mark.database
def test_a_resource_that_was_sold_is_reported_to_whoever_held_it_on_the_day(office, differing):
    later = days.DAY + timedelta(1)
    office.load(by_market(day=later, resources=folder()["resources.csv"].replace("Birch Power", "Cedar Trading")))
    assert (days_reported(office.birch), days_reported(office.cedar)) == ([str(days.DAY)], [str(later)])
    assert office.client(office.cedar).get(REPORT).status_code == 404

    # Where the register and the day's own data disagree, neither is shown it.
    sold = "resource,participant,kind,capacity_mw,pricing_location\nHYDRO,Cedar Trading,quick_start,150,NODE\n"
    importing.import_file(office.analyst, RESOURCES, ("resources.csv", sold.encode()))
    assert (days_reported(office.birch), days_reported(office.cedar)) == ([], [str(later)])


def test_a_report_that_nobody_can_see_is_held_back_until_the_register_agrees(office, mailoutbox):
    def register(participant, starts=""):
        rows = "resource,starts,participant,kind,capacity_mw,pricing_location\n"
        rows += f"HYDRO,{starts},{participant},quick_start,150,NODE\n"
        importing.import_file(office.analyst, RESOURCES, ("resources.csv", rows.encode()))
        office.work()

    def is_on_work_list():
        return "Settle who held HYDRO on 30 June 2026" in words(office.client(office.analyst).get("/"))

    office.load(by_market())
    assert told(mailoutbox) == ["birch", "elm"] and not is_on_work_list()
    register("Birch Power", "2026-07-01")  # so nobody held it on the day
    assert (days_reported(office.birch), audited.row().reported_on, is_on_work_list()) == ([], None, True)

    register("Cedar Trading")
    office.load(by_market(70))
    assert (told(mailoutbox), audited.row().reported_on) == ([], None)
    shown = words(office.client(office.analyst).get(audited.row().get_absolute_url()))
    assert "says that Birch Power held HYDRO, and the register does not" in shown

    office.at(date(2026, 9, 1))
    register("Birch Power")
    assert (told(mailoutbox), days_reported(office.birch), is_on_work_list()) == (["birch"], [str(days.DAY)], False)
    assert claiming.claimable(office.birch, days.DAY, "HYDRO").deadline.ends > date(2026, 9, 28)

    office.load(by_market(70, resources=folder()["resources.csv"].replace("Birch Power", "Cedar Trading")))
    assert told(mailoutbox) == [] and is_on_work_list()


def test_a_renamed_holder_of_an_unregistered_resource_still_sees_its_report(office, differing):
    rename(office, "Birch Power", "Birch Energy")
    assert days_reported(office.birch) == [str(days.DAY)]
    assert claiming.claimable(office.birch, days.DAY, "HYDRO").hours == [18]


def test_a_participant_is_emailed_when_its_report_is_new_or_changed(office, mailoutbox):
    office.load(folder())
    assert not [word for word in ("HYDRO", "June", "$") for mail in mailoutbox if word in mail.body]
    assert told(mailoutbox) == ["birch", "elm"]
    assert "Provisional" in words(office.client(office.birch).get(REPORT))
    office.load(by_market(70))
    assert told(mailoutbox) == ["birch"]
    office.assess_again()
    assert told(mailoutbox) == []
    office.load(by_market(70, offers=folder()["offers.csv"].replace("ENERGY,200,", "ENERGY,300,")))
    assert told(mailoutbox) == ["birch"]  # the price offered bounds what it can claim


def test_a_day_from_before_the_upgrade_is_reported_only_from_the_markets_record(office, mailoutbox, monkeypatch):
    with monkeypatch.context() as patch:  # as release 0.1.0, which had no audit
        patch.setattr(assessing, "without_too_large", lambda result: replace(result, version="0.1.0"))
        patch.setattr(assessing, "DAY_ASSESSED", lambda *_: None)
        office.load(folder())
    jobs.run_schedule()
    office.work()
    assert audited.row().hours["DAM"] == [18, 19]
    office.assess_again()
    assert (told(mailoutbox), days_reported(office.birch)) == ([], [])
    assert claiming.claimable(office.birch, days.DAY, "HYDRO").hours == []
    office.load(by_market())
    assert (told(mailoutbox), days_reported(office.birch)) == (["birch", "elm"], [str(days.DAY)])


@pytest.mark.database
def test_the_public_is_told_how_often_and_of_how_many_days(office, differing, client):
    def waiting():
        draft_due()
        return ReportDraft.objects.waiting().get(series="mitigation")

    office.load(days.physical(date(2026, 5, 29)))  # it has no levels, so May has no report
    assert waiting().figures == {"DAM": 2, "RTM": 0, "total": 2, "days_counted": 1, "days_calculated": 0}
    assert "/days/mitigation/?show=all" in office.client(office.manager).get(waiting().get_absolute_url()).text
    assert "Offers set to reference levels" not in client.get("/public/").text
    publish(waiting(), office.manager)
    page, table = (client.get(f"/public/mitigation/2026-06/v1{end}").getvalue().decode() for end in ("/", ".csv"))
    assert "Day-ahead market 2 Real-time market 0 Total 2 Dispatch days counted: 1" in words(page)
    assert "2026-06,Total,2,1,0," in table
    assert [mark for mark in ("HYDRO", "Birch", "North", *audited.ELMS) if mark in page + table] == []
    assert draft_due() == []

    office.load(folder(date(2026, 6, 29), conditions="market,hour,condition\nDAM,1,global\n"))  # the total stays
    assert waiting().figures == {"DAM": 2, "RTM": 0, "total": 2, "days_counted": 2, "days_calculated": 1}
    assert "cannot have “secret-gt”" in refusal(publish, waiting(), office.manager, "We left out secret-gt.")
    assert publish(waiting(), office.manager, "One more day is counted.").version == 2

"""A heat wave: one company, twelve units, five days."""

import csv
import io
import re
import zipfile
from datetime import date, timedelta

import pytest

from cases.models import Case, Submission
from cases.workflow import batches, casework
from cases.workflow.withholding import drafting
from notices.models import Notice
from records import events, jobs
from tests import days
from tests.office import file, refusal, words

UNITS = [f"UNIT-{number:02}" for number in range(12)]


def heat_wave(office, units=UNITS, day_count=5):
    """Each unit offers 50 of 90 MW in hours 18 and 19, with $200 settled: 1.5 x 40 x 400 = $24,000 a case."""
    for offset in range(day_count):
        folder = days.networked(
            days.DAY - timedelta(offset),
            resources="resource,participant,control_entity,kind,capacity_mw,pricing_location\n"
            + "".join(f"{unit},Birch Power,Birch Group,quick_start,150,HUB\n" for unit in units)
            + "PEAKER,Elm Power,Elm Group,quick_start,900,HUB\n",
            offers="market,hour,resource,product,price,quantity_mw\n"
            + "".join(f"DAM,{hour},{unit},ENERGY,30,50\n" for unit in units for hour in (18, 19))
            + "DAM,18,PEAKER,ENERGY,200,900\nDAM,19,PEAKER,ENERGY,200,900\n",
            reference_quantities="resource,product,quantity_mw\nPEAKER,ENERGY,900\n"
            + "".join(f"{unit},ENERGY,90\n" for unit in units),
            reference_levels="resource,product,price,quantity_mw\n" + "".join(f"{u},ENERGY,40,150\n" for u in units),
            prices="market,hour,location,product,lmp\nDAM,18,HUB,ENERGY,200\nDAM,19,HUB,ENERGY,200\n",
            conditions="market,hour,condition\nDAM,18,global\nDAM,19,global\n",
            demand=f"market,location,demand_mw\nDAM,HUB,{50 * len(units) + 10}\n",
        )
        office.load(folder)
    office.client(office.administrator).post("/simulator/", {"notices_on_built_in_prices": "on", "reason": "Allowed."})
    return Case.objects.first().participant


def act(office, user, participant, action, **values):
    """Selects every row of the batch's table, and confirms."""
    client, url = office.client(user), f"/batches/{participant.pk}/act/?action={action}"
    rows = re.findall(r'name="cases"\s+value="(\d+)"', client.get(f"/batches/{participant.pk}/").text)
    confirming = client.get(url + "".join(f"&cases={pk}" for pk in rows))
    response = client.post(url, {"cases": re.findall(r'name="cases"\s+value="([\d:]+)"', confirming.text), **values})
    assert response.status_code == 302, words(response)
    office.work()
    return words(confirming), response


def filled_in(response, fill):
    rows = list(csv.DictReader(io.StringIO(response.getvalue().decode("utf-8-sig"))))
    text = io.StringIO()
    writer = csv.DictWriter(text, rows[0])
    writer.writeheader()
    writer.writerows({**row, **fill(row)} for row in rows)
    return file("lines.csv", text.getvalue())


def states():
    return {case.state for case in Case.objects.all()}


def test_many_cases_take_each_action_once(office, mailoutbox):
    birch = heat_wave(office, day_count=2)
    act(office, office.analyst, birch, "open")
    analyst, url = office.client(office.analyst), f"/batches/{birch.pk}/availability/"
    sheet = filled_in(analyst.get(f"{url}lines.csv"), lambda row: {"value": "80" * (row["for"] == "UNIT-00 ENERGY")})
    assert analyst.post(url, {"sheet": sheet, "reason": "Ticket 7."}).status_code == 302
    office.work()

    act(office, office.analyst, birch, "first-notice", history_confirmed="on")
    shown, response = act(office, office.approver, birch, "issue")
    assert "Total of those included $564,000.00" in shown  # 22 x $24,000 + 2 x $18,000
    assert "24 issued" in words(office.client(office.approver).get(response.url))
    assert [notice.sequence for notice in Notice.objects.all()] == list(range(1, 25))
    assert [mail.subject for mail in mailoutbox] == ["A draft needs your approval", "You have a new notice"]
    assert all(events.history(case).filter(verb="notice.emailed").exists() for case in Case.objects.all())

    act(office, office.approver, birch, "extend", until="2026-09-01", reason="Many cases.", message="More time.")
    assert (len(mailoutbox), {case.representations_by for case in Case.objects.all()}) == (3, {date(2026, 9, 1)})

    desk, url = office.client(office.birch), f"/portal/participants/{birch.pk}/"
    assert "Answer 24 notices at once" in words(desk.get("/portal/")) and "$564,000.00" in words(desk.get("/portal/"))
    with zipfile.ZipFile(io.BytesIO(desk.get(f"{url}notices.zip").getvalue())) as everything:
        assert sum(name.endswith(".pdf") for name in everything.namelist()) == 24
    sheet = filled_in(desk.get(f"{url}lines.csv"), lambda row: {"value": "70", "grounds": "Ambient temperature"})
    chosen = re.findall(r'name="cases"\s+value="(\d+)"', desk.get(f"{url}reply/").text)
    checking = desk.post(f"{url}reply/", {"text": "Hot.", "sheet": sheet, "cases": chosen, "waive": "on"}, follow=True)
    assert "70 MW for UNIT-11 day-ahead energy, HE 18–19" in words(checking)
    for _ in range(2):
        desk.post(f"{url}reply/check/", {"checked": checking.context["checked"]})
    office.work()
    submission = Submission.objects.get()
    assert (submission.cases.count(), submission.requests.count(), states()) == (24, 24, {"review"})
    assert "representations on 24 first notices" in words(submission.receipt.notice.html.read().decode())

    act(office, office.analyst, birch, "decide-all", outcome="accepted", reasons="It was hot.")
    act(office, office.analyst, birch, "second-notice")
    act(office, office.approver, birch, "issue")
    assert states() == {"charged"}
    assert {case.amount_cents for case in Case.objects.all()} == {1_200_000}  # 1.5 x 20 MW x $400
    told = [mail.subject.split()[-1] for mail in mailoutbox if mail.to == [office.birch.email]]
    assert told == ["notice", "update", "receipt", "notice"]


@pytest.mark.database
def test_a_batch_action_is_all_or_nothing(office):
    heat_wave(office, UNITS[:3], 1)
    seen = [(case, case.version) for case in Case.objects.order_by("pk")]
    casework.assign(seen[2][0], office.manager, office.analyst)
    assert "UNIT-02: The case changed" in refusal(batches.act, "open", seen, office.analyst)
    assert states() == {"finding"}


@pytest.mark.database
def test_a_replaced_draft_is_left_out_and_a_repeated_job_issues_nothing_twice(office, mailoutbox):
    heat_wave(office, UNITS[:3], 1)
    cases = [office.first_drafted(case) for case in Case.objects.order_by("pk")]
    batch = batches.start_issuing(office.approver, [case.draft_id for case in cases])
    casework.return_draft(cases[1], office.approver, "Not this one.")
    drafting.submit_first_notice(cases[1], office.analyst, True)
    office.work()
    batches.issue_batch(batch.pk)
    jobs.run_due()
    batch.refresh_from_db()
    assert [row["notice"] for row in batch.outcome] == ["N-000001", None, "N-000002"]
    assert ("has been replaced" in batch.outcome[1]["refusal"], Notice.objects.count()) == (True, 2)
    assert [mail.to for mail in mailoutbox].count([office.birch.email]) == 1


def test_a_bad_spreadsheet_names_its_cells_and_submits_nothing(office):
    birch = heat_wave(office, UNITS[:2], 1)
    first, second = (office.noticed(case) for case in Case.objects.order_by("pk"))
    rows = (
        f"case,for,market,hour,value,grounds\n{first.reference},UNIT-00 ENERGY,DAM,18,lots,water\n"
        f"{second.reference},UNIT-00 ENERGY,DAM,18,70,water\nPW-99999,UNIT-01 ENERGY,DAM,18,70,water\n"
        f"{second.reference},UNIT-01 ENERGY,DAM,19,70,\n"
    )
    data = {"text": "Kept.", "sheet": file("lines.csv", rows), "cases": [first.pk, second.pk]}
    shown = words(office.client(office.birch).post(f"/portal/participants/{birch.pk}/reply/", data))
    for place in ("row 2, column value", "row 3, column for", "row 4, column case", "row 5, column grounds"):
        assert f"lines.csv, {place}" in shown
    assert "Kept." in shown and not Submission.objects.exists()

    data = {
        **data,
        "sheet": file("lines.csv", rows.splitlines()[0] + f"\n{second.reference},UNIT-01 ENERGY,DAM,18,70,water"),
    }
    shown = office.client(office.birch).post(f"/portal/participants/{birch.pk}/reply/", {**data, "cases": [first.pk]})
    assert f"has values for {second.reference}. Tick those cases" in words(shown)


def test_the_index_counts_down_to_the_same_day_as_the_work_list(office):
    case = office.load(days.physical(date(2026, 7, 3)))
    office.load(days.physical(date(2026, 7, 5)))
    assert case.first_notice_by == date(2027, 1, 3)  # a Sunday, after New Year's Day
    client = office.client(office.analyst)
    (group,), first = client.get("/batches/").context["groups"], client.get("/").context["rows"][0]
    assert (group["count"], group["soonest"]) == (2, date(2026, 12, 31)) == (2, first.countdown.act_by)

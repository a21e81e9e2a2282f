"""After each fault nothing is lost, nothing is done twice, and `mpm verify` passes."""

from datetime import date, timedelta

import pytest
import requests

from accounts.models import Role
from cases.intake import loading
from cases.models import Assessment, Case, Receipt, Submission
from cases.workflow import batches
from market.models import DayVersion
from notices.models import Notice
from portal import replies
from portal.models import Reply
from records import storage
from records.models import Event, Job, StoredFile
from tests import days
from tests.faults import launcher as at
from tests.office import words
from ui.formatting import as_date

BIRCH = "birch@participant.example"
RECEIPTED = ("birch@participant.example", "You have a new receipt")
TOLD = (BIRCH, "You have a new notice")


def cases(office, count):
    return [office.load(days.physical(days.DAY - timedelta(back))) for back in range(count)]


def drafted_and_told(office, case=None):
    """Sends the approver's email from this process, so that it is not among the site's jobs."""
    case = office.first_drafted(case)
    office.work()
    return case


def issue(site, server, case, user=None):
    return site.post(server, user or site.office.approver, f"/cases/{case.pk}/draft/", {"draft_id": case.draft_id})


def reply(site, server, case):
    """The last step of making representations."""
    draft = replies.save(case, site.office.birch, {"text": f"Low water on {case.day_id}."})
    path = f"/portal/cases/{case.pk}/reply/check/"
    return site.post(server, site.office.birch, path, {"checked": replies.state_of(draft)})


def page(future):
    response = future.result()
    assert response.status_code == 200
    return words(response.text)


def numbers():
    return list(Notice.objects.values_list("number", flat=True))


def logged(verb):
    return Event.objects.filter(verb=verb).count()


def strays():
    """Files that no row has."""
    return {path for path, _ in storage.contents()} - set(StoredFile.objects.values_list("path", flat=True))


def test_a_worker_is_killed_in_the_middle_of_a_batch_and_of_a_load(office, brokered):
    site, drafted = brokered, [office.first_drafted(case) for case in cases(office, 2)]
    upload = office.upload(days.physical(date(2026, 7, 2)))
    batch = batches.start_issuing(office.approver, [case.draft_id for case in drafted])
    site.lease_seconds = 1
    site.start("beat")
    with site.holding(at.SEALING, after=1) as reached:
        worker = site.worker()
        reached()
        worker.kill()
    assert (numbers(), Job.objects.get(pk=batch.job_id).state) == (["N-000001"], "running")

    worker = site.worker()
    site.goes_idle()
    with site.holding(at.ASSESSED) as reached:
        loading.confirm_upload(upload, office.analyst)
        reached()
        worker.kill()
    assert not Assessment.objects.filter(day=upload.dispatch_day).exists()

    site.worker()
    site.settles()
    batch.refresh_from_db()
    assert [one["notice"] for one in batch.outcome] == numbers() == ["N-000001", "N-000002"]
    assert (site.mail.received(), logged("case.issue_first_notice")) == ([TOLD], 2)
    loaded = [model.objects.filter(day=upload.dispatch_day).count() for model in (DayVersion, Assessment, Case)]
    assert (loaded, Case.objects.get(day=upload.dispatch_day).finding.charge_cents) == ([1, 1, 1], 855_000)


def test_the_broker_loses_its_queue_and_is_down_for_a_while(office, brokered):
    site, (first, second) = brokered, cases(office, 2)
    noticed, drafted = office.noticed(first), drafted_and_told(office, second)
    server = site.server()
    assert "The notice is issued." in page(issue(site, server, drafted))
    assert site.broker.queued() == 1
    site.broker.kill()
    assert "Your representations are submitted." in page(reply(site, server, noticed))
    site.broker.start()
    assert (site.broker.queued(), Job.objects.filter(state="queued").count()) == (0, 3)

    site.worker()
    site.start("beat")
    site.settles()
    assert site.mail.received() == [(office.analyst.email, "A submission has arrived"), TOLD, RECEIPTED]
    assert numbers() == ["N-000001", "N-000002", "R-000001"]
    assert set(Job.objects.values_list("attempts", flat=True)) == {1}


def test_the_server_is_killed_while_it_issues_a_notice(office, site):
    case, site.lease_seconds = drafted_and_told(office), 1
    for point, stands in [(at.RENDERING, []), (at.SEALING, []), (at.ANSWERING, ["N-000001"])]:
        server = site.server()
        with site.holding(point) as reached:
            sent = issue(site, server, case)
            reached()
            if stands:  # or the kill could fall between the email's leaving and the record of it
                site.goes_idle()
            server.kill()
        with pytest.raises(requests.ConnectionError):
            sent.result()
        state = "representations" if stands else "first_notice_to_approve"
        assert (numbers(), office.fresh(case).state) == (stands, state)
    assert "has already issued this draft, as N-000001" in page(issue(site, site.server(), case))
    site.settles()
    assert (numbers(), site.mail.received(), logged("case.issue_first_notice")) == (["N-000001"], [TOLD], 1)


def test_the_mail_server_fails(office, site):
    case, colleague = drafted_and_told(office), office.member("second", "Birch Power")
    site.mail.faults = ["hang", "busy", "drop", "reject", "rude"]
    assert "The notice is issued." in page(issue(site, site.server(EMAIL_TIMEOUT=2), case))
    site.settles()
    assert (site.mail.faults, logged("notice.emailed")) == ([], 2)
    assert site.mail.received() == [TOLD, (colleague.email, TOLD[1])]


def test_writes_to_storage_fail(office, site):
    case, server, before = drafted_and_told(office), site.server(), strays()
    for written in range(4):  # the two bundles, the page and the PDF
        with site.failing(at.WRITING, after=written):
            assert "A file could not be stored" in page(issue(site, server, case))
        assert (numbers(), office.fresh(case).draft_id, strays()) == ([], case.draft_id, before)
    assert "The notice is issued." in page(issue(site, server, case))

    form, ticket = {"text": "Typed at length.", "then": "check"}, {"attachments": ("ticket.txt", b"derate")}
    with site.failing(at.WRITING):
        shown = page(site.post(server, office.birch, f"/portal/cases/{case.pk}/reply/", form, ticket))
    assert "A file could not be stored" in shown and Reply.objects.get().typed["text"] == "Typed at length."

    with site.failing(at.WRITING, after=1) as reached:  # the receipt's PDF, in a job
        assert "Your representations are submitted." in page(reply(site, server, case))
        reached()
    site.settles()
    assert (numbers(), Receipt.objects.count(), strays()) == (["N-000001", "R-000001"], 1, before)


def test_two_approvers_race_on_two_servers(office, site):
    same, one, other = (office.first_drafted(case) for case in cases(office, 3))
    approvers, servers = (office.approver, office.staff("deputy", Role.APPROVER)), (site.server(), site.server())
    before, pages = strays(), []
    for pair in [(same, same), (one, other)]:
        with site.holding(at.RENDERING) as reached:  # both have passed their checks, and taken the same number
            sent = [issue(site, *each) for each in zip(servers, pair, approvers, strict=True)]
            reached(2)
        pages += map(page, sent)
    assert sum("The notice is issued." in shown for shown in pages) == 3
    assert sum("has already issued this draft, as N-000001" in shown for shown in pages[:2]) == 1
    site.settles()
    assert (numbers(), logged("notice.emailed"), strays()) == (["N-000001", "N-000002", "N-000003"], 3, before)
    assert all(f"<strong>{one.number}</strong>".encode() in one.pdf.read() for one in Notice.objects.all())


def test_a_submission_races_the_end_of_its_window_and_the_second_notice(office, site):
    noticed, portal, staff = [office.noticed(case) for case in cases(office, 3)], site.server(), site.server()
    for case, point in zip(noticed, (at.SUBMITTING, at.RECEIVING, at.FILING), strict=True):
        last_day, path = case.representations_by, f"/cases/{case.pk}/second-notice/"
        site.at(last_day, "23:59:59")
        with site.holding(point) as reached:
            drafting = site.post_later(staff, office.analyst, path, {"seen": case.version})
            sent = reply(site, portal, case)
            reached()
            site.at(last_day + timedelta(1), "00:00:00")
            drafted = drafting()
        shown, _ = page(sent), page(drafted)

        submission, case = Submission.objects.get(cases=case), office.fresh(case)
        assert (submission.is_late, as_date(submission.at)) == (False, last_day), point  # however long it then waited
        assert "Your representations are submitted." in shown and "They are late" not in shown
        assert (case.draft, case.late_pending) == (None, False)  # the analyst had not seen it
    site.settles()
    assert (Receipt.objects.count(), Reply.objects.count()) == (3, 0)

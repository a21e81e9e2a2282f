"""A participant's time is judged by when its request arrived, however long the server then takes."""

import socket
import sys
import threading
import time
from contextlib import contextmanager
from datetime import date, datetime, timedelta
from http.client import HTTPConnection
from types import SimpleNamespace

import time_machine
import waitress
from django.core.handlers.wsgi import WSGIRequest
from django.db import connection

from cases.evidence.verifying import problems
from cases.models import Submission
from cases.workflow.withholding import representations
from mpm_core.rulebook.calendar import TORONTO
from mpm_site.cli import serving
from mpm_site.operations import application, arrivals
from records import clock
from referencequantities import changerequests
from referencequantities.models import ChangeRequest, Review
from settlement import exporting, statements
from tests import scenes
from tests.api.callers import Caller
from tests.conftest import needs
from tests.office import file, rolled_back, said_in, words
from tests.portal.desk import LAST_DAY, Desk, JointDesk, two_notices
from tests.quantities import desk as quantities
from tests.settlement import desk as settlements
from ui import formatting

ON_TIME = "18 Aug 2026, 23:59:57 EDT"
VALUES = "/portal/reference-values"
ABOUT = {"kind": "quantity", "product": "ENERGY", "text": "A bearing limits it."}


@contextmanager
def lock_held_for_45_seconds(office):
    """The clock moves on while the first writer waits for the write lock."""
    free_at = clock.now() + timedelta(seconds=45)

    def wait(execute, sql, *arguments):
        if "records_writelock" in sql:
            office.move_to(free_at)
        return execute(sql, *arguments)

    with connection.execute_wrapper(wait):
        yield
    assert clock.now() == free_at


def moment(at):
    return words(formatting.moment(at))


def received():
    submission = Submission.objects.latest("pk")
    return moment(submission.at), submission.is_late


def test_waiting_for_the_lock_does_not_make_a_reply_late(office):
    case = scenes.noticed(office)
    office.at(LAST_DAY, "23:59:57")
    desk = Desk(office, case, office.birch)
    desk.post()
    checked = desk.checked()
    with lock_held_for_45_seconds(office):
        assert "late" not in str(*desk.submit(checked).context["messages"])
    office.work()
    assert (received(), office.fresh(case).state) == ((ON_TIME, False), "review")
    receipt = said_in(Submission.objects.get().receipt.notice)
    assert "They are on time." in receipt and f"Received {ON_TIME}" in receipt
    assert f"It arrived on {ON_TIME}." in words(office.client(office.analyst).get(case.get_absolute_url()))
    assert problems() == []
    desk.reply()
    assert received() == ("19 Aug 2026, 00:00:42 EDT", True)


def test_nor_a_call_of_the_api_which_takes_the_lock_twice(office):
    case = scenes.noticed(office)
    office.at(LAST_DAY, "23:59:57")
    birch = Caller(office.birch)
    with lock_held_for_45_seconds(office):
        birch.post(f"portal/cases/{case.pk}/submissions/", 201, key="reply-1", text="Low water.")
    assert received() == (ON_TIME, False)


def test_nor_a_joint_reply_or_its_waiver(office):
    cases = two_notices(office)
    office.at(LAST_DAY, "23:59:57")
    desk = JointDesk(office, office.birch)
    checking = desk.post(waive="on")
    with lock_held_for_45_seconds(office):
        desk.submit(checking)
    assert received() == (ON_TIME, False)
    assert [moment(office.fresh(case).waived_at) for case in cases] == [ON_TIME] * 2


def test_nor_an_answer(office):
    case = office.ask(scenes.in_review(office), date(2026, 9, 10))
    office.at(date(2026, 9, 10), "23:59:57")
    desk = Desk(office, case, office.birch)
    desk.post()
    checked = desk.checked()
    with lock_held_for_45_seconds(office):
        desk.submit(checked)
    assert received() == ("10 Sep 2026, 23:59:57 EDT", False)
    assert "Answered 10 Sep 2026" in desk.page()


def test_nor_a_notice_of_disagreement(office):
    case = scenes.charged(office)
    settlements.set_codes(office, ("physical", None, None, None, "P1"))
    exporting.export([(case, None)], office.settlements)
    statements.record(case.postings.get(), office.settlements, "S-1", clock.today(), 8550)
    last_day = office.fresh(case).disagree_by
    office.at(last_day, "23:59:57")
    client, typed = office.client(office.birch), {"text": "Too high.", "cases": case.pk}
    for url in (f"/portal/cases/{case.pk}/disagree/", f"/portal/participants/{case.participant_id}/disagree/"):
        office.at(last_day, "23:59:57")
        with rolled_back():
            with lock_held_for_45_seconds(office):
                client.post(url, typed)
            assert Submission.objects.get().received_on == last_day
        assert "Too high." in words(client.post(url, typed)) and not Submission.objects.exists()


def test_nor_a_change_in_capability_or_a_review_and_each_is_confirmed(office, mailoutbox):
    quantities.resources(office)
    office.at(date(2026, 7, 8), "23:59:57")  # five business days after 30 June, with Canada Day between
    client = office.client(office.birch)

    def send(path, **typed):
        office.work()
        office.at(date(2026, 7, 8), "23:59:57")
        mailoutbox.clear()
        with lock_held_for_45_seconds(office):
            assert client.post(f"{VALUES}/{path}/", {**ABOUT, **typed}).status_code == 302
        office.work()
        assert [(mail.subject, "HYDRO" in mail.body) for mail in mailoutbox] == [("You have a new receipt", False)]
        return ChangeRequest.objects.first()

    asked = send("change/HYDRO", ground="capability", starts="2026-06-30")
    assert (asked.report_by, asked.is_late) == (date(2026, 7, 8), False)
    changerequests.refuse(office.approver, asked, "Not shown.")
    send(f"requests/{asked.pk}/review", topic="material")
    assert send("review/HYDRO", topic="material").starts == date(2026, 7, 8)
    assert [moment(review.at) for review in Review.objects.all()] == ["8 Jul 2026, 23:59:57 EDT"] * 2


def test_a_colleagues_waiver_that_overtakes_a_reply_does_not_make_it_late(office):
    case = office.waived(scenes.noticed(office))
    with clock.arriving(waited=timedelta(seconds=5)):
        assert not representations.submit(case, office.birch, "Low water.").is_late
        assert not representations.submit_together([(case, ())], office.birch, "That is all.", waives=True).is_late
    assert representations.submit(case, office.birch, "One more thing.").is_late


def test_a_letter_counts_from_the_day_that_it_came_whatever_was_waived_since(office, desk):
    office.at(date(2026, 7, 10))
    Desk(office, desk.case, office.birch).waive()
    office.at(date(2026, 7, 13))
    for day, said in ((8, "They are on time."), (10, "They are on time."), (11, "They came after you waived")):
        letter = {"received_on": date(2026, 7, day), "text": "No.", "attachments": file("letter.pdf", "x")}
        office.act(office.analyst, desk.case, "letter", **letter)
        entered = Submission.objects.latest("pk")
        assert (entered.is_late, said in said_in(entered.receipt.notice)) == (day > 10, True)


def test_time_in_the_servers_queue_does_not_make_a_reply_late(office, monkeypatch):
    case = scenes.noticed(office)
    office.at(LAST_DAY + timedelta(1), "00:00:42")
    desk = Desk(office, case, office.birch)
    desk.post()
    monkeypatch.setattr(arrivals, "time", SimpleNamespace(monotonic=lambda: 1045))
    desk.client.post(f"{desk.url}reply/check/", {"checked": desk.checked()}, **{"mpm.read_at": 1000})
    assert received() == (ON_TIME, False)


def test_waitress_says_how_long_a_request_waited_for_a_thread(monkeypatch, tmp_path):
    """`mpm serve` with one thread, which is busy from before the second request arrives until 45 seconds after."""
    seconds, arrived, servers = [0], {}, []
    busy, queued = threading.Event(), threading.Event()

    @arrivals.mark_arrival
    def view(request):
        arrived[request.path] = moment(clock.arrival())
        if request.path == "/slow":
            busy.set()
            queued.wait(60)
            seconds[0] += 45
            traveller.shift(45)

    def site(environ, start_response):
        view(WSGIRequest(environ))
        start_response("204 No Content", [])
        return []

    def create_server(app, create=waitress.create_server, **options):
        servers.append(server := create(app, **options | {"threads": 1}))
        add_task = server.add_task
        server.add_task = lambda task: (task.requests[0].path == "/reply" and queued.set(), add_task(task))
        return server

    monkeypatch.setattr(arrivals, "time", SimpleNamespace(monotonic=lambda: seconds[0]))
    monkeypatch.setattr(application, "make", lambda seats: site)
    monkeypatch.setattr(waitress, "create_server", create_server)
    listener = socket.create_server((serving.LOOPBACK, 0))
    slow, reply = (HTTPConnection(*listener.getsockname(), timeout=60) for _ in range(2))
    server = threading.Thread(target=serving._serve, args=(listener, "The test", tmp_path), daemon=True)
    with time_machine.travel(datetime(2026, 8, 18, 23, 59, 57, tzinfo=TORONTO), tick=False) as traveller:
        server.start()
        slow.request("GET", "/slow")
        assert busy.wait(60)
        reply.request("POST", "/reply", b"text=Low+water")
        assert [one.getresponse().status for one in (slow, reply)] == [204, 204]
        assert (arrived["/reply"], moment(clock.now())) == (ON_TIME, "19 Aug 2026, 00:00:42 EDT")
    slow.close()
    reply.close()
    servers[0].trigger.pull_trigger(servers[0].close)
    server.join(60)
    servers[0].task_dispatcher.shutdown()


def test_under_gunicorn_the_kernel_says_how_long_a_request_waited():
    needs(sys.platform == "linux", "Linux")
    with socket.create_server((serving.LOOPBACK, 0)) as listener, socket.create_connection(listener.getsockname()) as c:
        c.sendall(b"POST / HTTP/1.1\r\n\r\n")
        time.sleep(0.1)  # a slow machine only makes it longer
        with listener.accept()[0] as accepted:
            assert timedelta(seconds=0.05) < arrivals.waited({"gunicorn.socket": accepted}) < timedelta(hours=1)

from datetime import timedelta

import pytest

from cases.models import Case
from cases.workflow.withholding import extensions
from correspondence import more_time, threads
from correspondence.models import Thread
from records import clock, jobs
from tests import days, scenes
from tests.correspondence.desk import emails, fresh, page, reminders, send, to_dos
from tests.office import refusal, rolled_back, words
from ui.formatting import long_date


def after(case, count):
    return case.representations_by + timedelta(count)


def ask(office, case, count=14, **options):
    return more_time.ask(case, office.birch, after(case, count), "Our engineer is away.", **options)


def test_the_deadline_stands_until_an_approver_grants_the_request(office):
    case, birch = scenes.noticed(office), office.client(office.birch)
    asked = send(birch, f"/portal/cases/{case.pk}/more-time/", until=after(case, 14), text="Away.", consents="on")
    assert f"Your deadline is still {long_date(case.representations_by)}" in words(asked)
    assert office.fresh(case).representations_by == case.representations_by
    assert set(emails(office)) == {"birch", "approver"}
    assert "has asked for more time" in page(office, office.analyst, case.get_absolute_url())
    assert (len(to_dos(office.approver)), to_dos(office.analyst)) == (1, [])
    assert page(office, office.approver, "/").count("more time") == 1

    request = Thread.objects.get()
    threads.answer(request, office.analyst, "Who is away?")
    assert more_time.pending_on(case) == request
    office.work()
    send(office.client(office.approver), request.get_absolute_url())
    extended, change = office.fresh(case), case.limit_changes.get()
    assert (extended.representations_by, extended.decision_by > case.decision_by) == (after(case, 14), True)
    assert change.consent.startswith("Given by birch desk in the portal on 6")
    assert (list(emails(office)), to_dos(office.approver)) == (["birch"], [])
    assert f"is extended to {long_date(after(case, 14))}" in words(birch.get(request.portal_url))


def test_a_request_is_granted_in_part_refused_or_withdrawn(office):
    case = scenes.noticed(office)
    for count, cause in ((0, "must be after"), (365, "Check the year"), (120, "or consent to moving")):
        assert cause in refusal(ask, office, case, count)
    with rolled_back():
        request = ask(office, case, 120, consents=True)
        more_time.grant(request, office.approver, after(case, 10), "Ten will do.")
        assert office.fresh(case).decision_by < after(case, 120)  # counted from what was granted
    with rolled_back():  # a consent covers only what was asked for
        more_time.grant(ask(office, case, consents=True), office.approver, after(case, 15))
        assert office.fresh(case).decision_by == case.decision_by

    request = ask(office, case)
    assert "withdraw it first" in refusal(ask, office, case, 20)
    send(office.client(office.birch), f"{request.portal_url}withdraw/")
    assert "has ended (withdrawn)" in refusal(more_time.grant, request, office.approver, after(case, 14))

    request = ask(office, case)
    assert "Give your reasons" in refusal(more_time.refuse, request, office.approver, "")
    send(office.client(office.approver), f"{request.get_absolute_url()}refuse/", text="There has been time.")
    assert "Refused. There has been time." in page(office, office.birch, request.portal_url)
    assert not case.limit_changes.exists()

    request = ask(office, case)
    assert "reasons for granting less" in refusal(more_time.grant, request, office.approver, after(case, 7))
    more_time.grant(request, office.approver, after(case, 7), "A week will do.")
    extended = office.fresh(case)
    assert (fresh(request).label, extended.representations_by) == ("Granted in part", after(case, 7))
    assert extended.decision_by == case.decision_by


def test_a_request_is_in_time_by_its_arrival_and_is_chased_daily(office):
    case = scenes.noticed(office)
    office.at(after(case, 1), "00:00:05")
    with rolled_back():
        assert ask(office, case).is_late
    with clock.arriving(timedelta(seconds=6)):
        request = ask(office, case, 2)
    assert (request.is_late, request.started_at.date()) == (False, case.representations_by)
    for day in (after(case, count) for count in range(5, 9)):
        told = reminders(office, day).get("approver", "")
        assert (told.startswith("Urgent: 1 message") and request.reference in told) == (day.weekday() < 5)
    assert "The day that was asked for has passed" in page(office, office.approver, request.get_absolute_url())
    assert "The time for representations has ended" in page(office, office.birch, request.portal_url)
    more_time.grant(request, office.approver, after(case, 12))
    assert office.fresh(case).window_is_open


@pytest.mark.database
def test_a_request_that_events_overtake_is_closed_with_the_true_reason(office):
    case = scenes.noticed(office)
    request = ask(office, case)

    def extend(count):
        extensions.extend(case, office.approver, after(case, count), "Asked by letter.", "Granted.")

    with rolled_back():
        extend(13)
        assert more_time.pending_on(case) == request
    for why, event in {
        "was extended to at least": lambda: extend(14),
        "was waived after": lambda: office.waived(case),
        "was decided before": lambda: office.discontinued(case),
        "lapsed before": lambda: office.at(case.decision_by + timedelta(1)),
    }.items():
        with rolled_back():
            event()
            assert why in page(office, office.birch, request.portal_url)  # before any routine has run
            assert "overtaken by events" in refusal(more_time.refuse, request, office.approver, "No.")
            assert more_time.pending_on(case) is None and to_dos(office.approver) == []
            more_time.close_overtaken()
            more_time.close_overtaken()
            _, closing = fresh(request).transcript()
            assert (closing.by, closing.outcome, why in closing.text) == (None, "overtaken", True)
    assert "can no longer be given" in refusal(ask, office, case, 200)
    assert more_time.close_overtaken in jobs.SCHEDULE.values()


def test_time_can_be_asked_for_again_after_a_waiver(office):
    case = office.waived(scenes.noticed(office))
    request = ask(office, case)
    assert request.is_late and more_time.pending_on(case) == request
    office.second_drafted(case)
    assert "has asked for more time" in page(office, office.approver, f"/cases/{case.pk}/draft/")


def test_several_notices_are_asked_about_and_decided_together(office):
    folder = days.pooled(resources=days.pooled()["resources.csv"].replace("Elm Power", "Birch Power"))
    case, birch = office.noticed(office.load(folder)), office.client(office.birch)
    other, url = Case.objects.get(subject="SECRET-GT"), f"/portal/cases/{case.pk}/more-time/"
    assert "SECRET-GT" not in birch.get(url).text  # it has had no notice yet
    other = office.noticed(other)
    send(birch, url, until=after(case, 14), text="Away.", others=other.reference)
    first, second = Thread.objects.order_by("pk")
    assert to_dos(office.approver)[0].endswith(": Birch Power, 2 cases")
    with rolled_back():
        extensions.extend(other, office.approver, after(case, 10), "Asked by letter.", "Granted.")
        assert "SECRET-GT" in refusal(more_time.grant, first, office.approver, after(case, 7), "A week.", [second])
        assert not case.limit_changes.exists()
    send(office.client(office.approver), first.get_absolute_url(), others="all")
    assert {office.fresh(one).representations_by for one in (case, other)} == {after(case, 14)}

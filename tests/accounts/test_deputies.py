from datetime import date

import pytest
from django.core.exceptions import PermissionDenied

from accounts import deputies, news
from accounts.models import Absence, News, Role, StaffRole
from cases.workflow import casework
from reminders import due
from tests import scenes
from tests.office import refusal, words


def july(*days):
    return [date(2026, 7, day) for day in days]


@pytest.mark.database
def test_a_deputys_list_has_the_absent_analysts_cases_on_those_days_only(office):
    case = scenes.loaded(office)
    second, third = office.staff("second", Role.ANALYST), office.staff("third", Role.ANALYST)
    casework.assign(case, office.manager, office.analyst)

    def listed_for(day):
        office.at(date(2026, 7, day))
        return [user for user in (second, third) if case.get_absolute_url() in office.client(user).get("/").text]

    posted = {"deputy": second.pk, "starts": "2026-07-07", "ends": "2026-07-10"}
    assert office.client(office.analyst).post("/accounts/absences/", posted).status_code == 302
    assert [listed_for(6), listed_for(7)] == [[], [second]]
    assert "You are covering for The analyst" in words(office.client(second).get("/"))
    deputies.arrange(office.manager, second, third, *july(9, 9))
    assert listed_for(9) == [third]
    assert "Away too, so The third covers" in words(office.client(office.auditor).get("/accounts/absences/"))
    assert [listed_for(10), listed_for(11)] == [[second], []]

    deputies.arrange(office.analyst, office.analyst, second, *july(13, 14))
    StaffRole.objects.filter(user=second).delete()
    assert listed_for(13) == [third]  # with nobody to cover it, it is every analyst's
    office.client(office.manager).post(f"/accounts/absences/{Absence.objects.last().pk}/end/")
    assert listed_for(13) == []


def test_a_deputy_gets_the_absent_analysts_reminders(office):
    case = office.opened(scenes.loaded(office))
    second, third = office.staff("second", Role.ANALYST), office.staff("third", Role.ANALYST)
    office.at(date(2026, 12, 16))
    assert (case.first_notice_by, set(due.unsent())) == (date(2026, 12, 30), {office.analyst.pk})
    deputies.arrange(office.analyst, office.analyst, second, date(2026, 12, 16), date(2026, 12, 31))
    assert set(due.unsent()) == {office.analyst.pk, second.pk}
    StaffRole.objects.filter(user=second).delete()
    assert set(due.unsent()) == {office.analyst.pk, third.pk}


def test_an_absence_that_would_cover_nothing_is_refused(office):
    me, other = office.analyst, office.staff("second", Role.ANALYST)
    deputies.arrange(other, other, me, *july(20, 24))
    for absent, deputy, days, reason in [
        (me, me, (7, 8), "their own deputy"),
        (me, office.approver, (7, 8), "is not an analyst"),
        (office.approver, me, (7, 8), "gains no role"),
        (me, other, (8, 7), "is before the first"),
        (me, other, (1, 5), "has passed"),
        (me, other, (24, 27), "The second is already away from 20 July 2026 to 24 July 2026. Choose another"),
        (other, me, (17, 20), "End that absence first"),
    ]:
        assert reason in refusal(deputies.arrange, office.manager, absent, deputy, *july(*days))
    with pytest.raises(PermissionDenied):
        deputies.arrange(other, me, other, *july(7, 8))
    with pytest.raises(PermissionDenied):
        deputies.end(me, Absence.objects.get())


@pytest.mark.database
def test_news_goes_in_one_email_to_a_person_and_their_deputy_and_is_read_in_the_site(office, mailoutbox):
    deputy = office.staff("second", Role.ANALYST)
    deputies.arrange(office.analyst, office.analyst, deputy, *july(6, 7))
    for _ in range(4):
        news.tell([office.analyst, office.administrator, office.birch], "A case came", "SECRET", "/help/", deputy)
    news.tell([office.analyst], "A reply came", "SECRET", "/help/", office.birch, but=[deputy])
    office.work()
    sent = {mail.to[0].partition("@")[0]: mail for mail in mailoutbox}
    assert (len(mailoutbox), sent["analyst"].subject, sent["second"].subject) == (
        2,
        "Work has come to you",
        "A case came",
    )
    assert "A case came (4 times).\nA reply came.\n" in sent["analyst"].body
    assert "SECRET" not in sent["analyst"].body

    client, newest = office.client(office.analyst), office.analyst.news.first()
    assert "A reply came: SECRET A case came (4 times)" in words(client.get("/"))
    assert client.get(f"/accounts/news/{newest.pk}/").url == "/help/"
    assert words(client.get("/accounts/news/")).count("New SECRET") == 4
    news.tell([office.analyst], "A later one", "SECRET", "/help/", deputy)
    client.post("/accounts/news/", {"up_to": newest.pk})
    assert list(News.objects.filter(user=office.analyst, is_read=False).values_list("headline")) == [("A later one",)]

from datetime import date

import pytest

from accounts.models import User
from market import rules
from market.models import Participant
from tests.office import words

pytestmark = pytest.mark.database

NEW = {"name": "Ada", "email": "Ada@Birch.example", "is_active": "on"}


@pytest.fixture
def admin(office):
    return office.client(office.administrator)


def test_access_that_is_refused_changes_nothing(office, admin):
    own = {"name": "Me", "email": office.administrator.email, "is_active": "on", "roles": ["administrator"]}
    before = list(User.objects.values("name", "email", "is_active", "staff_roles__role"))
    for url, data, said in [
        ("new", {**NEW, "roles": ["analyst"], "views_for": Participant.objects.first().pk}, "nobody can be both"),
        ("new", {**NEW, "email": "ANALYST@operator.example"}, "already has an account"),
        (office.administrator.pk, {**own, "roles": ["administrator", "approver"]}, "your own access"),
        (office.administrator.pk, {**own, "is_active": ""}, "your own access"),
    ]:
        assert said in words(admin.post(f"/people/{url}/", data))
    assert list(User.objects.values("name", "email", "is_active", "staff_roles__role")) == before


def test_losing_access_takes_effect_at_once(office, admin):
    analyst, birch = office.client(office.analyst), office.client(office.birch)
    admin.post(f"/people/{office.analyst.pk}/", {"name": "Gone", "email": office.analyst.email, "roles": ["analyst"]})
    admin.post(f"/people/{office.birch.pk}/", {"name": "Moved", "email": office.birch.email, "is_active": "on"})
    assert (analyst.get("/days/").url, birch.get("/portal/").status_code) == ("/accounts/login/?next=/days/", 404)


def test_holidays_are_added_removed_and_restored(admin):
    def next_business_day():
        return rules.calendar().add_business_days(date(2026, 7, 31), 1)

    assert "Monday 28 December 2026 Boxing Day (observed)" in words(admin.get("/holidays/"))
    assert "not a business day anyway" in words(admin.post("/holidays/", {"day": "2026-08-01", "name": "Fair"}))
    for url, data, day in [
        ("", {"day": "2026-08-04", "name": "Fair"}, 5),
        ("2026-08-03/remove/", {}, 3),
        ("", {"day": "2026-08-03", "name": "Civic Holiday"}, 5),
        ("2026-08-04/remove/", {}, 4),
    ]:
        admin.post(f"/holidays/{url}", data)
        assert next_business_day() == date(2026, 8, day)


def test_a_holiday_is_not_added_or_removed_twice_without_a_word(admin):
    admin.post("/holidays/", {"day": "2026-08-04", "name": "Fair"})
    for day, said in [
        ("2026-08-04", "Tuesday 4 August 2026 is already a holiday: Fair."),
        ("2026-08-03", "Monday 3 August 2026 is already a holiday: Civic Holiday."),
    ]:
        assert said in words(admin.post("/holidays/", {"day": day, "name": "Regatta"}))
    assert rules.calendar().holiday(date(2026, 8, 4)) == "Fair"
    assert "The holiday is removed" in words(admin.post("/holidays/2026-08-04/remove/", follow=True))
    assert "is not a holiday, so nothing was removed" in words(admin.post("/holidays/2026-08-04/remove/", follow=True))


def test_a_removed_holiday_is_offered_again(admin):
    assert "not kept Civic Holiday, Monday 3 August 2026 Restore" in words(
        admin.post("/holidays/2026-08-03/remove/", follow=True)
    )


def test_people_are_found_by_name_role_or_participant(office, admin):
    for wanted, found in [("ELM power", [office.elm]), ("auditor", [office.auditor]), ("\0%", [])]:
        assert list(admin.get("/people/", {"q": wanted}).context["people"]) == found

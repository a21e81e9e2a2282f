import pytest
from django.core.exceptions import PermissionDenied

from accounts import invitations
from accounts.models import Role, User
from market.people import save_person
from tests.accounts.browser import PASSWORD, Browser, code_for, enrolled, link_in, verbs
from tests.office import refusal, words


def change(by, person, **changes):
    return save_person(by, person, **{"email": person.email, "name": person.name, "roles": person.roles, **changes})


def test_switching_someone_off_ends_sessions_sign_ins_and_links_for_good(office, mailoutbox):
    (browser, key, _), halfway = enrolled(office.approver), Browser()
    halfway.give_password(office.approver)
    invitations.send_password_link(office.approver, None)
    office.work()
    link = link_in(mailoutbox[-1])
    change(office.administrator, office.approver, is_active=False)
    assert "is wrong" in words(Browser().give_password(office.approver))
    change(office.administrator, office.approver)
    assert "has been used or has expired" in words(Browser().choose_password(link))
    halfway.give_code(code_for(key))
    assert (browser.is_in, halfway.is_in) == (False, False)


def test_a_changed_address_is_told_and_opens_nothing_without_the_second_factor(office, mailoutbox):
    browser, _, _ = enrolled(office.approver)
    office.work()
    mailoutbox.clear()
    moved = change(office.administrator, office.approver, email="Other@operator.example")
    office.work()
    alert, link = mailoutbox
    assert (alert.to, link.to) == ([office.approver.email], ["other@operator.example"])
    assert "The administrator changed your account's address to other@operator.example" in alert.body
    assert (browser.is_in, "email_changed" in verbs(moved)) == (False, True)
    assert "is wrong" in words(browser.give_password(moved))
    browser.choose_password(link_in(link))
    assert "Enter your code" in words(browser.give_password(moved, PASSWORD))


def test_a_change_of_roles_is_told_and_a_change_of_name_is_not(office, mailoutbox):
    client = office.client(office.analyst)
    change(office.administrator, office.analyst, name="Renamed")
    change(office.administrator, office.analyst, roles=[Role.ANALYST, Role.APPROVER])
    office.work()
    assert ["It is now: Analyst, Approver." in mail.body for mail in mailoutbox] == [True]
    assert client.get("/").status_code == 200


def test_nobody_changes_their_own_access(office):
    me = office.administrator
    for changes in ({"roles": [*me.roles, Role.APPROVER]}, {"is_active": False}, {"email": "me@operator.example"}):
        assert "your own access" in refusal(change, me, me, **changes)
    assert change(me, me, name="Renamed").name == "Renamed"


def test_two_administrators_cannot_switch_each_other_off(office):
    other = office.staff("other", Role.ADMINISTRATOR)
    change(office.administrator, other, is_active=False)
    with pytest.raises(PermissionDenied):
        change(other, office.administrator, is_active=False)
    assert User.objects.get(pk=office.administrator.pk).is_active

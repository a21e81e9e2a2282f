import pytest
from django.core.exceptions import PermissionDenied

from accounts import invitations
from accounts.models import Role, User
from market.people import save_person
from mpm_site import checklist
from tests.accounts.browser import PASSWORD, Browser, code_for, enrolled, link_in, verbs
from tests.office import refusal, words


def change(by, person, **changes):
    return save_person(by, person, **{"email": person.email, "name": person.name, "roles": person.roles, **changes})


@pytest.mark.database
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


def test_a_person_with_no_role_or_with_two_for_one_participant_gets_a_caution(office):
    client, birch = office.client(office.administrator), office.birch.memberships.get().participant_id

    def save(url, **access):
        return words(client.post(url, {"name": "Ada", "email": "ada@birch.example", **access}, follow=True))

    caution = "Ada has no staff role and acts for no participant"
    page = save("/people/new/", is_active="on")
    assert (caution in page, "ada@birch.example No role" in page) == (True, True)
    url = f"/people/{User.objects.get(name='Ada').pk}/"
    for access in ({"roles": "auditor", "is_active": "on"}, {"views_for": birch, "is_active": "on"}, {}):
        page = save(url, **access)
        assert ("Saved." in page, caution in page, "both boxes" in page) == (True, False, False)
    assert caution in save(url, is_active="on")
    assert "Ada is a submitter for Birch Power" in save(url, is_active="on", views_for=birch, submits_for=birch)


def left_to_set_up():
    return {step.key for step in checklist.outstanding()} & {"staff", "members"}


def test_the_set_up_counts_only_people_who_can_sign_in(office):
    assert left_to_set_up() == set()
    User.objects.filter(pk__in=[office.birch.pk, office.elm.pk, office.manager.pk]).update(password="!")
    assert left_to_set_up() == {"staff"}
    change(office.administrator, office.cedar, is_active=False, views_for=[office.cedar.memberships.get().participant])
    assert left_to_set_up() == {"staff", "members"}


@pytest.mark.database
def test_the_set_up_wants_an_approver_who_is_not_the_only_analyst(office):
    change(office.administrator, office.analyst, roles=[Role.ANALYST, Role.APPROVER])
    assert left_to_set_up() == set()
    change(office.administrator, office.approver, is_active=False)
    assert left_to_set_up() == {"staff"}

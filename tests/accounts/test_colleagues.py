from datetime import timedelta

import pytest
from django.core.exceptions import PermissionDenied

from accounts.models import User
from market.models import Participant
from portal.colleagues import team
from portal.colleagues.models import Invitation
from records import clock
from tests.accounts.browser import PASSWORD, Browser, link_in, verbs
from tests.office import refusal, rolled_back, words

NEW = "ada@birch.example"


@pytest.fixture
def birch(office):
    return Participant.objects.get(name="Birch Power")


@pytest.fixture
def invite(office, birch, mailoutbox):
    def invite(email, role="viewer", by=office.birch):
        page = office.client(by).post(
            f"/portal/colleagues/invite/{birch.pk}/", {"email": email, "role": role}, follow=True
        )
        office.work()
        return words(page), link_in(mailoutbox[-1])

    return invite


@pytest.mark.database
def test_a_newcomer_joins_by_a_link_that_works_once(office, birch, invite):
    (_, link), browser = invite("Ada@Birch.example", "submitter"), Browser()
    assert "required" in words(browser.post(link))
    assert not User.objects.filter(email=NEW).exists()
    browser.choose_password(browser.post(link, {"name": "Ada"}).url)
    ada = User.objects.get(email=NEW)
    assert (birch.has_submitter(ada), verbs(ada)) == (True, ["created", "joined", "password_set"])
    assert "Set up your second factor" in words(browser.give_password(ada, PASSWORD))
    assert "has ended" in words(Browser().post(link, {"name": "Again"}))
    assert "already a colleague" in invite(NEW)[0]


def test_a_submitter_sees_the_same_whoever_holds_the_address(office, invite):
    User.objects.filter(pk=office.cedar.pk).update(is_active=False)
    before, pages = list(User.objects.exclude(pk=office.birch.pk).values()), set()
    for email in (NEW, office.elm.email, office.cedar.email, office.analyst.email):
        with rolled_back():
            pages.add(invite(email)[0].replace(email, "…"))
            assert list(User.objects.exclude(pk=office.birch.pk).values()) == before
    assert len(pages) == 1


def test_anothers_user_joins_only_by_accepting_and_keeps_the_rest_on_leaving(office, birch, invite, mailoutbox):
    (_, link), elm = invite(office.elm.email), office.client(office.elm)
    assert "Birch Power" not in words(elm.get("/portal/colleagues/"))
    assert Browser().post(link, {"name": "Renamed"}).url == "/portal/"
    assert "Birch Power" in words(elm.get("/portal/colleagues/"))
    client = office.client(office.birch)
    assert "Elm Power" not in words(client.get("/portal/colleagues/"))
    ours, theirs = office.elm.memberships.order_by("participant__name")
    assert client.post(f"/portal/colleagues/remove/{theirs.pk}/").status_code == 404
    assert "elm desk is removed" in words(client.post(f"/portal/colleagues/remove/{ours.pk}/", follow=True))
    office.work()
    assert (mailoutbox[-1].to, list(office.elm.memberships.all())) == ([office.elm.email], [theirs])
    assert "Birch Power" not in words(elm.get("/portal/colleagues/"))


def test_staff_and_those_switched_off_cannot_accept(office, birch, invite):
    User.objects.filter(pk=office.cedar.pk).update(is_active=False)
    for user in (office.analyst, office.cedar):
        assert "cannot act for a participant" in words(Browser().post(invite(user.email)[1]))
    assert (birch.memberships.count(), Invitation.objects.open().count()) == (1, 2)


def test_an_invitation_ends_when_withdrawn_replaced_or_old_or_when_its_sender_leaves(office, birch, invite):
    other = office.member("other", "Birch Power")
    for end in (
        lambda: office.client(office.birch).post(f"/portal/colleagues/withdraw/{Invitation.objects.get().pk}/"),
        lambda: invite(NEW, "submitter"),
        lambda: office.at(clock.today() + timedelta(7)),
        lambda: team.remove(office.birch, other.memberships.get()),
    ):
        _, link = invite(NEW, by=other)
        assert "Join Birch Power" in words(Browser().get(link))
        assert "has ended" in words(Browser().get(link[:-3] + "/"))
        end()
        assert "has ended" in words(Browser().post(link, {"name": "Ada"}))


def test_the_last_submitter_stays(office):
    other = office.member("other", "Birch Power")
    mine, theirs = office.birch.memberships.get(), other.memberships.get()
    team.remove(office.birch, theirs)
    with pytest.raises(PermissionDenied):
        team.remove(other, mine)
    assert "cannot remove yourself" in refusal(team.remove, office.birch, mine)


def test_invitations_are_limited(office, birch):
    client, url = office.client(office.birch), f"/portal/colleagues/invite/{birch.pk}/"
    statuses = [client.post(url, {"email": NEW, "role": "viewer"}).status_code for _ in range(31)]
    assert statuses == [302] * 30 + [429]


@pytest.mark.parametrize("email", [NEW, "cedar@participant.example"])
def test_accepting_while_signed_in_as_someone_else_says_whose_account_joined(office, birch, invite, email):
    (_, link), elm = invite(email), office.client(office.elm)
    assert f"You are signed in as {office.elm.email}" in words(elm.get(link))
    page = words(elm.post(link, {"name": "Ada"}, follow=True))
    assert f"{email} has joined Birch Power. Nothing has changed for {office.elm.email}." in page
    assert "You have joined" not in page
    assert ("Choose a password" if email == NEW else f"Sign in as {email}") in page
    assert set(birch.memberships.values_list("user__email", flat=True)) == {office.birch.email, email}


def test_accepting_does_not_claim_a_role_that_it_did_not_give(office, birch, invite):
    (_, link), elm = invite(office.elm.email, "submitter"), office.client(office.elm)
    assert "You are signed in as" not in words(elm.get(link))
    office.elm.memberships.create(participant=birch, role="viewer")
    assert "already had another role there than submitter, and keeps it" in words(elm.post(link, follow=True))
    assert not birch.has_submitter(office.elm)

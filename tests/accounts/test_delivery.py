"""No page says that an email was sent until the mail server has taken it."""

from datetime import timedelta
from smtplib import SMTPRecipientsRefused

import pytest
from django.core.mail.backends.locmem import EmailBackend

from accounts import invitations
from accounts.models import User
from records import clock, jobs
from tests.office import words

ADA = {"name": "Ada", "email": "ada@birch.example"}


def refuse(backend, messages):
    raise SMTPRecipientsRefused({ADA["email"]: (550, b"No such user at mx.internal")})


@pytest.fixture(params=["by a submitter", "by an administrator"])
def invite(request, office):
    """Invites Ada, and gives a function that reads the page which lists her."""
    birch = office.birch.memberships.get().participant_id

    def by_a_submitter():
        office.client(office.birch).post(f"/portal/colleagues/invite/{birch}/", {**ADA, "role": "viewer"})
        return lambda: words(office.client(office.birch).get("/portal/colleagues/"))

    def by_an_administrator():
        client, ada = office.client(office.administrator), User.objects.filter(**ADA).first()
        url = f"/people/{ada.pk}/send-link/" if ada else "/people/new/"
        client.post(url, {**ADA, "is_active": "on", "views_for": birch})
        return lambda: words(office.client(office.administrator).get("/people/"))

    return by_a_submitter if "submitter" in request.param else by_an_administrator


@pytest.mark.database
def test_an_invitation_shows_what_became_of_its_email(office, invite, monkeypatch):
    page = invite()
    assert ("Email waiting to be sent" in page(), "Invited" in page()) == (True, False)
    with monkeypatch.context() as patch:
        patch.setattr(EmailBackend, "send_messages", refuse)
        jobs.run_due()
        assert "Email not sent The mail server did not take it. It will be tried again." in page()
        for _ in range(jobs.MOST_ATTEMPTS):
            office.move_to(clock.now() + timedelta(hours=3))
            jobs.run_due()
    assert "Check the address, and send it again." in page()
    assert ("Invited" in page(), "mx.internal" in page()) == (False, False)
    invite()
    jobs.run_due()
    assert ("Invited 7 Jul" in page(), "not sent" in page()) == (True, False)


def test_an_email_that_was_only_saved_as_a_file_is_not_called_sent(office, invite, settings, tmp_path):
    settings.EMAIL_BACKEND, settings.EMAIL_FILE_PATH = "django.core.mail.backends.filebased.EmailBackend", tmp_path
    page = invite()
    office.work()
    assert ("No mail server is set up" in page(), "Invited" in page()) == (True, False)


def test_the_administrator_sees_a_forgotten_passwords_link_that_was_refused(office, monkeypatch):
    monkeypatch.setattr(EmailBackend, "send_messages", refuse)
    invitations.send_password_link(office.elm, None)
    jobs.run_due()
    assert "Elm Power Activated Email not sent" in words(office.client(office.administrator).get("/people/"))


def test_someone_is_invited_only_while_they_hold_a_link(office, mailoutbox):
    client, ada = office.client(office.administrator), {**ADA, "roles": "auditor"}
    assert "No link is sent while switched off" in words(client.post("/people/new/", ada, follow=True))
    office.work()
    assert mailoutbox == []
    client.post(f"/people/{User.objects.get(**ADA).pk}/", {**ada, "is_active": "on"})
    office.work()
    assert (mailoutbox[-1].subject, "Invited 6 Jul" in words(client.get("/people/"))) == ("Choose your password", True)
    office.at(clock.today() + timedelta(3), "10:00:01")
    page = words(office.client(office.administrator).get("/people/"))
    assert ("No link is in force" in page, "Invited" in page) == (True, False)

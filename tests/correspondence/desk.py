"""What the tests of correspondence share."""

from datetime import date

from django.core import mail

from correspondence import attention, inquiries
from correspondence.models import Thread
from market.models import Participant
from reminders import digests
from tests.accounts.forms import Form
from tests.office import words

DUE = date(2026, 7, 13)  # five business days after the office opens


def inquire(office, text="Why was less offered?", to="Birch Power", resource="HYDRO", due=DUE, **options):
    return inquiries.start(office.analyst, Participant.objects.get(name=to), resource, text, due, **options)


def fresh(thread):
    return Thread.objects.get(pk=thread.pk)


def send(client, url, **typed):
    """Fills in the page's form as a browser would, and gives the page that follows."""
    return Form(client.get(url), "text").send(client, typed)


def page(office, user, url):
    response = office.client(user).get(url)
    assert response.status_code == 200
    return words(response)


def to_dos(user):
    return [one.text for one in attention.to_dos(user)]


def emails(office):
    """Sends what is queued, and gives it by the start of each address."""
    mail.outbox.clear()
    office.work()
    sent = {one.to[0].partition("@")[0]: f"{one.subject}\n{one.body}" for one in mail.outbox}
    assert len(sent) == len(mail.outbox)
    return sent


def reminders(office, day):
    office.work()
    office.at(day)
    digests.queue_due()
    return emails(office)

"""A participant's user, at the portal's pages."""

from datetime import date

from cases.models import Case
from tests import days
from tests.accounts.forms import Form
from tests.office import words
from tests.replay import built_once

LAST_DAY = date(2026, 8, 18)  # for representations on the usual first notice
REQUEST = {
    "target": "HYDRO ENERGY",
    "market": "DAM",
    "first_hour": "18",
    "last_hour": "19",
    "value": "80.5",
    "grounds": "water",
}


def row(number=0, **changed):
    return {f"r{number}-{name}": value for name, value in {**REQUEST, **changed}.items()}


class Desk:
    def __init__(self, office, case, user):
        self.case, self.client, self.url = case, office.client(user), f"/portal/cases/{case.pk}/"

    def post(self, then="check", text="Low water.", **data):
        return self.client.post(f"{self.url}reply/", {"then": then, "text": text, **data})

    def checked(self):
        return self.client.get(f"{self.url}reply/check/").context["checked"]

    def submit(self, checked=None):
        return self.client.post(f"{self.url}reply/check/", {"checked": checked or self.checked()}, follow=True)

    def reply(self, **data):
        self.post(**data)
        return self.submit()

    def page(self, path=""):
        return words(self.client.get(f"{self.url}{path}"))

    def home(self):
        return words(self.client.get("/portal/"))

    def form(self):
        """The reply form, as it is now."""
        return Form(self.client.get(f"{self.url}reply/"), "text")

    def waive(self):
        return self.client.post(f"{self.url}waive/", {"understood": "on"}, follow=True)


class JointDesk:
    def __init__(self, office, user):
        self.client, self.url = office.client(user), f"/portal/participants/{user.memberships.get().participant_id}/"

    def form(self):
        return Form(self.client.get(f"{self.url}reply/"), "text")

    def post(self, **typed):
        """Gives the page for checking, or the form with what is wrong."""
        return self.form().send(self.client, {"text": "It was hot.", **typed})

    def submit(self, checking):
        return Form(checking, "checked").send(self.client)


@built_once
def two_notices(office):
    """Both to Birch Power, with the same limits."""
    for day in (days.DAY, date(2026, 6, 29)):
        office.noticed(office.load(days.physical(day)))
    return list(Case.objects.order_by("pk"))

import csv
import io
from datetime import date

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from accounts.models import Role
from cases.workflow import casework
from tests import days

pytestmark = pytest.mark.database


def listed(office, user, query=""):
    return [row.case.day_id.day for row in office.client(user).get(f"/?each_day=1&{query}").context["rows"]]


def add_cases(office, month):
    """One that is noticed, one with an approver, one assigned and one untouched, on the month's first four days."""
    noticed, drafted, assigned, _ = (office.load(days.physical(date(2026, month, day))) for day in (1, 2, 3, 4))
    office.noticed(noticed)
    office.first_drafted(drafted)
    casework.assign(assigned, office.manager, office.analyst)
    return drafted


def test_each_person_sees_their_own_work_by_deadline(office):
    drafted = add_cases(office, 2)  # replies are due on 18 August; first notices on 2, 3 and 4 August
    assert listed(office, office.analyst) == [3, 4]
    assert listed(office, office.staff("other", Role.ANALYST)) == [4]
    assert listed(office, office.approver) == [2]
    assert listed(office, office.manager) == [2, 3, 4, 1]
    for query, found in [
        (f"q={drafted.reference}", [2]),
        ("q=N-000001", [1]),
        ("q=birch+2026-02-04", [4]),
        ("state=representations", [1]),
        ("view=all&kind=intertie", []),
        (f"view=all&assignee={office.analyst.pk}", [2, 3, 1]),
        ("page=x&participant=x&q=%00", [2, 3, 4, 1]),
    ]:
        assert listed(office, office.manager, query) == found, query


def test_lists_ask_no_more_of_the_database_as_they_grow(office):
    def count():
        office.at(date(2026, 8, 10))  # February's have lapsed, and the notices are unopened
        counts = []
        for user, url in [
            (office.manager, "/?view=all"),
            (office.manager, "/cases/export.csv"),
            (office.birch, "/portal/"),
        ]:
            client = office.client(user)
            with CaptureQueriesContext(connection) as queries:
                assert client.get(url).status_code == 200
            counts.append(len(queries))
        office.at(date(2026, 7, 6))
        return counts

    add_cases(office, 2)
    add_cases(office, 4)  # the portal shows totals from the second notice on
    few = count()
    add_cases(office, 3)
    assert count() == few


def test_the_export_keeps_names_as_text(office):
    name = '=HYPERLINK("x"), Ltd'
    resources = days.physical()["resources.csv"].replace("Birch Power", '"=HYPERLINK(""x""), Ltd"')
    office.load(days.physical(resources=resources))
    data = office.client(office.analyst).get("/cases/export.csv").getvalue().decode("utf-8-sig")
    (row,) = csv.DictReader(io.StringIO(data))
    assert (row["participant"], row["amount"], row["limit_ends"]) == (f"'{name}", "8550.00", "2026-12-30")

from datetime import date

import pytest

from market.registers import EARLIER_NOTICES
from market.registry import importing
from tests import days, scenes
from tests.office import words
from tests.reports.test_management import figures

pytestmark = pytest.mark.database

HEADER = "control_entity,dispatch_day,second_notice_date,resource,reversed\n"


def register(office, *rows):
    importing.import_file(office.analyst, EARLIER_NOTICES, ("history.csv", (HEADER + "\n".join(rows)).encode()))


def test_a_multiplier_falls_as_notices_leave_the_window(office):
    notices = ("2025-01-10,2025-02-28", "2025-02-10,2025-03-15", "2025-03-10,2025-08-31")
    register(office, *(f"Birch Group,{dates},,no" for dates in notices))
    # Three instances are one more than the cap needs, so the first to leave changes nothing.
    assert figures(office, "multipliers") == {"Birch Group": [3, 3, 3, date(2026, 9, 16), 2, date(2027, 3, 1)]}
    assert figures(office, "multipliers", day="2026-09-15")["Birch Group"][:2] == [3, 2]
    assert figures(office, "multipliers", day="2026-09-16")["Birch Group"][:2] == [2, 1]
    assert figures(office, "multipliers", day="2027-03-01")["Birch Group"] == [1, 0, 0, None, None, None]
    # Notices that came after the day asked about do not put off its fall.
    assert figures(office, "multipliers", day="2025-03-01")["Birch Group"] == [
        2,
        1,
        1,
        date(2026, 9, 1),
        1,
        date(2026, 9, 1),
    ]


def test_own_and_imported_notices_count_once_each_as_an_assessment_counts_them(office):
    case = scenes.charged(office)  # on 19 August
    assert figures(office, "multipliers")["Birch Group"][0] == 2
    office.at(date(2026, 8, 25))
    history = ("Birch Group,2026-06-30,2026-08-19,,no", "Birch Group,2026-01-05,2026-02-05,HYDRO,no")
    register(office, *history, "Oak Group,2026-01-05,2026-02-05,,no")
    later = office.load(days.physical(date(2026, 8, 21)))

    found = figures(office, "multipliers", day="2026-08-21")
    assert [*found] == ["Birch Group", "Oak Group"]
    assert found["Birch Group"][:2] == [later.finding.entry["multiplier"], 2] == [3, 2]
    assert [*figures(office, "multipliers", entity="oak")] == ["Oak Group"]

    client = office.client(office.manager)
    listed = client.get(client.get("/reports/multipliers/").context["table"].rows[0][1].url).context["table"]
    assert [(row[0].value, row[0].url, row[-1].value) for row in listed.rows] == [
        ("Imported", "/registers/earlier_notices/", date(2027, 8, 5)),
        (case.reference, case.get_absolute_url(), date(2028, 2, 19)),
    ]


def test_a_reversal_takes_a_notice_out(office):
    notice = "Birch Group,2026-01-05,2026-02-05,,"
    register(office, f"{notice}no", "Oak Group,2026-01-05,2026-02-05,,no")
    register(office, f"{notice}yes")
    assert {name: row[0] for name, row in figures(office, "multipliers").items()} == {"Oak Group": 2, "Birch Group": 1}


def test_a_day_before_the_rules_is_refused(office):
    response = office.client(office.manager).get("/reports/multipliers/?day=1999-01-01")
    assert response.status_code == 400
    assert "when the rules start" in words(response)

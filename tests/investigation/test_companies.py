from dataclasses import replace
from datetime import date

import pytest

from investigation import notes, traders
from investigation.models import StandingNote
from investigation.windows import DayState
from market.names import changing
from market.registers import CONTACTS, CONTROL, EARLIER_NOTICES
from market.registry import importing
from records import events
from tests import days, scenes
from tests.api.callers import Caller, places
from tests.investigation.scenes import history
from tests.office import words


@pytest.mark.database
def test_a_company_has_its_money_multiplier_people_and_papers(office):
    case, api = scenes.charged(office), Caller(office.manager)
    issued = case.decision_notice.issued_on
    office.load(days.physical(date(2026, 7, 31), simulated_prices=None))
    earlier = b"control_entity,dispatch_day,second_notice_date\nBirch Group,2025-06-02,2025-10-15\n"
    importing.import_file(office.analyst, EARLIER_NOTICES, ("earlier.csv", earlier))
    importing.import_file(office.analyst, CONTACTS, ("contacts.csv", b"participant,name\nBirch Power,Ada Finch\n"))
    office.work()

    for found in (api.get("participants/Birch Power/"), api.get("entities/Birch Group/")):
        assert (found["participants"], found["control_entities"]) == (["Birch Power"], ["Birch Group"])
        assert {name: tuple(found["money"][name].values()) for name in ("before_notice", "noticed", "charged")} == {
            "before_notice": (1, "17100.00", False, 0),  # the imported notice doubles its ceiling
            "noticed": (0, "0.00", True, 0),
            "charged": (1, "8550.00", True, 0),
        }
        (multiplier,) = found["multipliers"]
        assert [multiplier[name] for name in ("multiplier", "falls_on", "falls_to")] == [3, "2027-04-16", 2]
        assert [(one["case"], one["second_notice_date"]) for one in multiplier["notices"]] == [
            *((case.pk, str(issued)), (None, "2025-10-15")),
        ]
        assert [one["name"] for part in ("resources", "users", "contacts") for one in found[part]] == [
            *("HYDRO", "birch desk", "Ada Finch"),
        ]
        assert [notice["kind"] for notice in found["notices"]] == ["second", "first"]
    for path in ("/participants/Birch Power/", "/entities/Birch Group/"):
        page = words(office.client(office.auditor).get(path))
        for said in ("at most $17,100.00", "× 3", "falls to 2 on 16 Apr 2027", "Ada Finch", "Second notice N-000002"):
            assert said in page
    assert api.get("participants/Elm Power/")["cases"] == []
    api.get("participants/Birch Group/", 404)
    api.get("entities/Nobody/", 404)


def test_a_standing_note_is_logged_follows_a_new_name_and_can_be_retired(office):
    case, client = scenes.noticed(office), office.client(office.analyst)
    office.represent(case)
    long = client.post("/entities/Birch Group/", {"text": "x" * 20_001})
    assert "too long" in words(long)
    assert "x" * 20_001 in long.text
    client.post("/entities/Birch Group/", {"text": "<b>MARKER</b> is in talks."})
    note = StandingNote.objects.get()
    assert "&lt;b&gt;MARKER" in client.get(case.get_absolute_url()).text
    for user, path in [(office.settlements, case.get_absolute_url()), (office.birch, f"/portal/cases/{case.pk}/")]:
        assert "MARKER" not in office.client(user).get(path).text
    assert Caller(office.settlements).get(f"cases/{case.pk}/context/")["standing_notes"] == []

    changing.correct(office.analyst, "Birch Group", "Birch/Larch 50% Group", "Renamed.")
    office.work()
    moved = client.get("/entities/Birch Group/", follow=True)
    assert moved.redirect_chain == [("/entities/Birch%252FLarch%2050%2525%20Group/", 302)]
    for said in ("MARKER", "formerly Birch Group", "HYDRO", "$8,550.00 1 first notice", "The unit was derated."):
        assert said in words(moved)

    assert client.post("/participants/Elm Power/", {"retire": note.pk}).status_code == 404
    for said in ("The note is retired", "The analyst has retired this note already"):
        assert said in words(client.post("/entities/Birch Group/", {"retire": note.pk}, follow=True))
    assert "MARKER" not in client.get(case.get_absolute_url()).text
    assert [event.verb for event in events.history(note)] == [notes.ADDED, notes.MOVED, notes.RETIRED]

    api = Caller(office.approver)
    assert places(api.post("standing-notes/", 400, name="Elm Power", text=" ")) == ["text"]
    api.post("standing-notes/", 404, name="Nobody", text="Who?")
    added = api.post("standing-notes/", 201, name="Birch Group", text="Call first.")
    assert api.post(f"standing-notes/{added['id']}/retire/")["retired_by"] == "The approver"
    api.post(f"standing-notes/{added['id']}/retire/", 409)
    assert [one["id"] for one in api.results("standing-notes/", name="Birch Group")] == [added["id"], note.pk]


def test_a_trader_has_its_own_offers_schedules_and_levels(office):
    case, api = scenes.intertie(office), Caller(office.analyst)
    found = api.get("traders/Cedar Trading/")
    (trade,) = found["trades"]
    before, day = trade["days"][-2:]
    assert (trade["zone"], found["cases"][0]["id"]) == ("North Tie", case.pk)
    figures = ("offered_hours", "offered_mwh", "highest_price", "level", "scheduled_hours", "mean_scheduled_price")
    assert [before[name] for name in figures] == [None, None, None, None, 1, "150.00"]
    assert [day[name] for name in figures] == [1, "120", "500.00", "150.00", None, None]
    assert trade["days"][-20]["scheduled_hours"] == 0
    (hour,) = api.get(f"traders/Elm Power/days/{days.DAY}/")["hours"]
    assert (hour["offer"], hour["level"]) == ([{"from_mw": "0", "to_mw": "33.333", "price": "777.77"}], "140.00")

    client = office.client(office.analyst)
    assert "North Tie Uncompetitive 1 15 of 89 known $500.00 $150.00" in words(client.get("/traders/Cedar Trading/"))
    assert "the border price" in words(client.get("/traders/Elm Power/"))
    assert "to 120 MW at $500.00 $150.00 unknown" in words(client.get(f"/traders/Cedar Trading/days/{days.DAY}/"))
    assert "No intertie offer or schedule" in words(client.get("/traders/Birch Power/"))
    assert "Intertie history" in words(client.get("/participants/Cedar Trading/"))
    assert 'href="/traders/Cedar%20Trading/"' in client.get(case.get_absolute_url()).text

    control = b"participant,control_entity,ground\nCedar Trading,Cedar Group,voting_majority\n"
    importing.import_file(office.analyst, CONTROL, ("control.csv", control))
    notes.add(office.analyst, "Cedar Group", "Call its counsel first.")
    assert "Call its counsel first." in words(client.get(case.get_absolute_url()))


def test_a_trade_is_not_said_to_be_unscheduled_where_no_schedule_is_known():
    unknown = traders.TradeDay(days.DAY, DayState.NOT_LOADED, *[None] * 8)
    trade = traders.Trade("TIE", "import", "ENERGY", "DAM")
    assert traders.TradeHistory(trade, None, [unknown]).scheduled_days is None
    assert traders.TradeHistory(trade, None, [unknown, replace(unknown, scheduled_hours=0)]).scheduled_days == 0


@pytest.mark.database
def test_a_case_shows_its_context_and_settlements_see_less(office):
    case = office.noticed(history(office))
    later = office.noticed(office.load(days.physical(date(2026, 7, 1))))
    office.represent(later, office.request(later, 80_000))
    unnoticed = office.load(days.physical(date(2026, 7, 2)))

    found = Caller(office.analyst).get(f"cases/{case.pk}/context/")
    assert [one["id"] for one in found["other_cases"]] == [unnoticed.pk, later.pk]
    assert [tuple(one.values()) for one in found["siblings"]] == [
        ("SECRET-GT", "Elm Power", "DAM", "ENERGY", [18, 19], "198.5", "200", "1.5", 2, 0, None)
    ]
    assert [ticket["ticket"] for ticket in found["tickets"]] == ["T-FAR-OFF", "T-PENDING", "T-DERATE"]
    assert [(one["case"], one["value"]) for one in found["undecided_requests"]] == [(later.pk, "80")]

    markers = (unnoticed.reference, "SECRET-GT", "T-PENDING", "/resources/", "/entities/")
    page = office.client(office.analyst).get(case.get_absolute_url()).text
    assert [marker for marker in (*markers, "T-PENDING would take out 15 MW", "1 of 1") if marker not in page] == []
    seen = office.client(office.settlements).get(case.get_absolute_url()).text
    seen += str(Caller(office.settlements).get(f"cases/{case.pk}/context/"))
    assert [marker for marker in (later.reference, *markers) if marker in seen] == [later.reference]
    Caller(office.settlements).get(f"cases/{unnoticed.pk}/context/", 404)

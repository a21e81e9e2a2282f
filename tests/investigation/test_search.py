from datetime import date

import pytest
from django.test import Client

from cases.workflow import casework
from correspondence import inquiries
from designations.registers import AREAS
from intertie.registers import ZONES
from investigation import notes
from investigation.search import FEW, search
from investigation.search.matching import Wanted
from market.models import Participant
from market.names import changing
from market.registry import importing
from records import searching
from referencequantities import changerequests
from tests import days
from tests.api.callers import Caller, places
from tests.investigation.scenes import history
from tests.office import words
from tests.replay import built_once


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("HYDRO 30 June 2026", ["hydro", "2026-06-30"]),
        ("Sept 3, 2026", ["2026-09-03"]),
        ("june 2026", ["2026-06"]),
        ("Énergie  Fund 2026", ["energie", "fund", "2026"]),
    ],
)
def test_a_day_may_be_typed_in_words(typed, read):
    assert Wanted(typed, FEW).words == read


@pytest.fixture
@built_once
def case(office):
    """Birch has a first notice. Elm, under the same entity, has a finding that it does not know of."""
    case = office.noticed(history(office))
    office.hidden = office.load(days.pooled(days.DAY.replace(day=20)), "SECRET-GT")
    importing.import_file(office.analyst, AREAS, ("areas.csv", b"area\nLakehead\n"))
    importing.import_file(office.analyst, ZONES, ("zones.csv", b"zone,pricing_location\nLake Tie,TIE\n"))
    notes.add(office.analyst, "Birch Group", "A côté whisper.")
    casework.add_note(office.hidden, office.analyst, "Another whisper.")
    what = {"kind": "quantity", "market": "", "product": "ENERGY", "text": "A new runner."}
    office.asked = changerequests.submit(office.birch, "HYDRO", days.DAY, "accuracy", [], **what)
    changing.correct(office.analyst, "Cedar Trading", "Cédar Trading", "Respelt.")
    office.thread = inquiries.start(office.analyst, case.participant, "HYDRO", "Was the weir iced?", date(2026, 7, 20))
    office.work()
    return office.fresh(case)


def found(user, typed, kind=""):
    return [" ".join(hit.title.split()) for group in search(user, typed, kind) for hit in group.hits]


@pytest.mark.database
def test_staff_find_each_kind_of_thing(office, case):
    title = f"{case.reference} HYDRO, 30 Jun 2026"
    for typed, kind, titles in [
        (f"pw{case.pk}", "", [title]),
        (f"IW-{case.pk}", "", []),
        ("hydro 30 june 2026", "cases", [title]),
        ("2026-06-28", "days", ["Sunday 28 June 2026"]),
        ("n-000001", "", ["First notice N-000001"]),
        ("/../", "resources", ["A/../B"]),
        ("CEDAR", "companies", ["Cédar Trading"]),
        ("elm group", "companies", ["Elm Group"]),
        ("weir", "", [f"{office.thread.reference} {office.thread}"]),
        ("lake", "areas", ["Lakehead", "Lake Tie"]),
        ("far north", "areas", ["Far North NCA"]),
        ("hydro forced", "tickets", ["T-PENDING, HYDRO"]),
        ("ELM desk", "people", ["elm desk"]),
        ("cote", "", ["Standing note on Birch Group"]),
        (office.asked.reference, "", [f"{office.asked.reference} {office.asked.topic}"]),
        ("%", "", []),
    ]:
        assert found(office.analyst, typed, kind) == titles, typed
    assert found(office.analyst, "e", "people")[FEW:] != []
    assert "More people" in words(office.client(office.analyst).get("/search/?q=e"))
    assert places(Caller(office.analyst).get("search/", 400, q="a\0")) == ["q"]
    assert "at most 200 characters" in words(office.client(office.analyst).get("/search/", {"q": "a" * 201}))


@pytest.mark.database
def test_each_user_finds_only_what_they_may_open(office, case):
    secrets = {
        "birch": (
            "SECRET-GT",
            "Elm",
            "elm",
            "Birch Group",
            "whisper",
            "T-PENDING",
            "Lakehead",
            "The analyst",
            "20 Jun",
        ),
        "elm": ("HYDRO", "Birch", "birch", "whisper", "PW-", "N-0", "RV-", "INQ-", "Elm Group"),
        "settlements": ("SECRET-GT", "whisper", "T-PENDING", "RV-", "INQ-", "elm desk", "20 Jun"),
        "administrator": ("PW-", "N-0", "RV-", "INQ-", "whisper", "T-PENDING", "Far North", "June 2026"),
        "analyst": (),
    }
    for name, hidden in secrets.items():
        user = getattr(office, name)
        api, client = Caller(user), office.client(user)
        groups = [group for typed in ("e", "r", "2026-06") for group in api.get("search/", q=typed)["groups"]]
        shown = " ".join(" ".join(hit.values()) for group in groups for hit in group["hits"]).replace("\xa0", " ")
        assert shown, name
        assert [secret for secret in hidden if secret in shown] == [], name
        urls = {group["hits"][0]["url"] for group in groups} - {""}
        assert {url: client.get(url).status_code for url in urls} == dict.fromkeys(urls, 200), name
    # Nor does a match on something hidden tell that it is there.
    for typed in ("birch group", "secret", office.hidden.reference, "2026-06-20", "whisper"):
        assert found(office.birch, typed) == [], typed
    assert found(office.elm, office.hidden.reference) == []
    assert found(office.birch, "hydro", "cases") == [f"{case.reference} HYDRO, 30 Jun 2026"]


def test_the_header_names_the_operator_and_has_the_search_box_once_signed_in(office):
    public, portal = Client().get("/public/").text, office.client(office.birch).get("/portal/").text
    assert all("Test Operator" in page.partition("</header>")[0] for page in (public, portal))
    assert ['action="/search/"' in page for page in (public, portal)] == [False, True]


def test_a_reference_may_be_typed_with_a_space_or_as_a_bare_number(office, case):
    title = f"{case.reference} HYDRO, 30 Jun 2026"
    assert title in found(office.analyst, f"pw {case.pk}") and title in found(office.birch, str(case.pk))
    assert not any("SECRET" in hit for hit in found(office.birch, str(office.hidden.pk)))


@pytest.mark.database
@pytest.mark.parametrize("few", [0, searching.FEW])
def test_many_names_are_searched_as_a_few_are(office, monkeypatch, few):
    monkeypatch.setattr(searching, "FEW", few)
    Participant.objects.bulk_create(Participant(name=name) for name in ("Énergie Côté", "COTE  Hydro", "100% Wind"))
    names = searching.Names(Participant.objects.all(), "name")
    wanted = {"côte": {"Énergie Côté", "COTE  Hydro"}, "cote hydro": {"COTE  Hydro"}, "%": {"100% Wind"}, "_": set()}
    for word, found in wanted.items():
        assert {one.name for one in Participant.objects.filter(names.having(word, "name"))} == found

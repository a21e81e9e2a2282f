"""Fingerprints are stored, so every release must work out the same ones. These are the values of release 0.1.0."""

from datetime import UTC, datetime
from pathlib import Path

import pytest

from cases.assessment import assembling, simulated_prices
from cases.evidence import verifying
from cases.kinds import KINDS
from cases.kinds.compared_keys import SETTINGS, declared
from cases.kinds.physical import Physical
from cases.models import Assessment, Case
from market import archive, rules
from market.models import StoredTable
from mpm_core.assessment import Result, assess, simulations_needed
from mpm_core.dayfolder import read_day
from records import events
from records.models import Event
from tests import days

EXAMPLES = Path(__file__).parents[1] / "core" / "examples"
FOLDERS = {"physical": days.physical, "pooled": days.pooled, "networked": days.networked, "intertie": days.intertie}
PINNED = {
    "physical": {"findings": ["0fa25fbc15168243"], "simulations": ["8592c035e4d8af40"], "offers": "837c874fa2dea8b7"},
    "pooled": {
        "findings": ["476c8b7599f2f5d8", "51ea5297cc90e04e"],
        "simulations": ["8100c4e89edf17e8"],
        "offers": "df9bd8d62a97ab49",
    },
    "networked": {"findings": ["7c0262752e63ac16"], "simulations": ["c537b77fe5ec84ec"], "offers": "91b3de82c09c5ff2"},
    "intertie": {
        "findings": ["916b4c0ab4cd74ef", "2506bf0b6668528d"],
        "simulations": ["46cbb93217882598", "9f85c8b36bd9b709", "b1b0cfa6d900259f"],
        "offers": "f03d2eec80f46735",
    },
}


def fingerprints():
    day = assembling.assemble(archive.current_version(days.DAY))
    return {
        "findings": [
            one[:16] for one in Case.objects.order_by("subject").values_list("finding__fingerprint", flat=True)
        ],
        "simulations": sorted(one.fingerprint for one in simulations_needed(day, rules.rulebook())),
        "offers": StoredTable.objects.get(name__endswith="offers").fingerprint[:16],
    }


@pytest.mark.database
@pytest.mark.parametrize("name", FOLDERS)
def test_findings_simulations_and_tables_keep_their_fingerprints(office, name):
    office.load(FOLDERS[name]())
    assert fingerprints() == PINNED[name]


def test_a_download_of_simulations_keeps_its_tokens(office):
    office.load(days.intertie())
    tokens = [item.token for item in simulated_prices.price_request(days.DAY).items]
    assert tokens == ["r896f8059ddd4a46c", "r63fa15bc4803a7f0", "r76142f042a598772"]


@pytest.mark.database
def test_an_event_keeps_its_hash(db):
    Event.objects.create(
        number=1,
        at=datetime(2026, 7, 6, 14, tzinfo=UTC),
        verb="user.created",
        subject="user:1",
        data={"email": "analyst@operator.example", "roles": ["analyst"]},
        previous_hash=events.GENESIS,
        hash="19c1ae9da9be9b2c94657c095cc84b12c3e168780b8cf764adabc5e617a1c775",
    )
    assert events.first_break() is None


def with_new_keys(value):
    if isinstance(value, list):
        return [with_new_keys(item) for item in value]
    if isinstance(value, dict):
        # Rules are keyed by their names, and these by condition: another key there would be another finding.
        whole = ("rules", "reference_by_condition", "reserve_offers_mw")
        return {"added_later": 1, **{k: v if k in whole else with_new_keys(v) for k, v in value.items()}}
    return value


@pytest.mark.parametrize("name, subject", [("pooled", "HYDRO"), ("intertie", "Cedar Trading")])
def test_a_key_or_setting_that_a_later_release_adds_turns_no_case_stale(office, monkeypatch, name, subject):
    case, as_json = office.first_drafted(office.load(FOLDERS[name](), subject)), Result.as_json
    monkeypatch.setattr(Result, "as_json", lambda result: with_new_keys(as_json(result)))
    office.assess_again()
    assert Assessment.objects.latest("pk").settings["added_later"] == 1
    again = office.fresh(case)
    assert (again.is_stale, again.draft_id, again.version) == (False, case.draft_id, case.version)


@pytest.mark.parametrize("kind", [kind for kind in KINDS.values() if kind.compared_keys], ids=lambda kind: kind.key)
def test_every_key_of_a_finding_is_compared(kind):
    """A new key fails this. List it here if it only explains; if it decides something, show that in a compared key."""
    folders = sorted(path.parent for path in EXAMPLES.rglob("day.toml"))
    results = [assess(read_day(folder)).as_json() for folder in folders]
    entries = [entry for result in results for entry in kind.entries(result).values()]
    assert entries
    for entry in entries:
        assert {**declared(entry, kind.compared_keys), "ceiling": entry["ceiling"]} == entry
    assert results[0]["settings"].keys() == SETTINGS.keys()


def test_a_kind_of_case_that_stored_results_lack_passes_verification(office, monkeypatch):
    class Third(Physical):
        key = "third"

    office.noticed()
    monkeypatch.setitem(KINDS, "third", Third())
    assert verifying.problems() == []

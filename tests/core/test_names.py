"""A name in one file finds its rows in another, or is refused, whatever became of its accents."""

import unicodedata

import pytest

from mpm_core.assessment import assess
from mpm_core.dayfolder import BadInput, read_files, write_files
from mpm_core.dayfolder.rule_values import with_rule_values
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.text.lookalikes import Lookalikes
from mpm_core.dayfolder.text.sheets import read_sheet
from mpm_core.dayfolder.text.spellings import Spellings
from tests.core.folders import assessed, day_of, encoded, example, problems_in

NAME, PLAIN = "Énergie Côté", "Energie Cote"
DECOMPOSED = unicodedata.normalize("NFD", NAME)
DAMAGED = [
    NAME.encode("mac_roman").decode("cp1252"),
    NAME.encode().decode("cp1252"),
    NAME.encode().decode("cp1252").encode().decode("cp1252"),
    NAME.encode().decode("mac_roman"),
    NAME.encode("cp1252").decode("cp850"),
    NAME.encode("cp1252").decode(errors="replace"),
    NAME.encode("ascii", "replace").decode(),
    DECOMPOSED.encode("ascii", "replace").decode(),
]
DROPPED = "nergie Ct"
# The files, the name in them, the file of history, and the charge.
TRADER = (example("intertie/laminations"), "Cedar Trading", "intertie_history", "15000.00")
BOUNDARY = (example("intertie/laminations"), "IZA.IMPORT.01", "intertie_history", "15000.00")
ENTITY = (example("physical/persistence"), "Birch Group", "history", "8100.00")
each_history = pytest.mark.parametrize("case", [TRADER, BOUNDARY, ENTITY], ids=["trader", "boundary", "entity"])


def renamed(case, in_day, in_history):
    files, old, history, _ = case
    assert old in files[history]
    return {name: text.replace(old, in_history if name == history else in_day) for name, text in files.items()}


def charges(result):
    return [finding["charge"] for finding in result["physical"] + result["intertie"]]


@each_history
@pytest.mark.parametrize(
    ("in_day", "in_history"), [(NAME, DECOMPOSED), (NAME, PLAIN), (PLAIN, NAME), (NAME, "ENERGIE  CÔTE")]
)
def test_history_counts_whatever_its_accents(case, in_day, in_history):
    result = assessed(renamed(case, in_day, in_history))
    assert charges(result) == [case[3]]
    assert result == assessed(renamed(case, in_day, in_day))


@each_history
@pytest.mark.parametrize(("in_day", "in_history"), [(NAME, DAMAGED[0]), (DAMAGED[1], NAME), (NAME, DROPPED)])
def test_history_under_a_damaged_name_is_refused(case, in_day, in_history):
    problem = problems_in(renamed(case, in_day, in_history))[0]
    assert (problem.file, problem.row) == (f"{case[2]}.csv", 2)
    assert problem.message.startswith(f"{in_history!r} may be {in_day!r}")


@pytest.mark.parametrize("damaged", DAMAGED)
@pytest.mark.parametrize("sound", [NAME, PLAIN])
def test_every_kind_of_damage_is_seen_from_either_side(sound, damaged):
    assert Lookalikes([sound]).find(damaged) == sound
    assert Lookalikes([damaged]).find(sound) == damaged


@pytest.mark.parametrize(
    ("name", "other"),
    [
        (NAME, "Énergie Cité"),
        (NAME, "Énergie Côté 2"),
        ("Rêve Énergie", "Rive Énergie"),
        ("Société A", "Société E"),
        ("Élan Power", "Alan Power"),
        ("CÔTE", "CITE"),
        ("Oak", "Oka"),
        ("G1.1", "G11"),
        ("华能 Power", "大唐 Power"),
        ("华能", "Eau"),
    ],
)
def test_other_names_are_not_alike(name, other):
    assert Lookalikes([name]).find(other) is Lookalikes([other]).find(name) is None


def test_another_traders_history_is_neither_counted_nor_refused():
    assert charges(assessed(renamed(TRADER, NAME, "Énergie Cité"))) == ["40000.00"]


def with_a_second_entity(in_history):
    files = renamed(ENTITY, NAME, in_history)
    header = files["resources"].splitlines()[0]
    assert header == "resource,participant,control_entity,kind,capacity_mw,min_load_mw,pricing_location"
    return {**files, "resources": files["resources"] + f"GAS,Elm Power,{PLAIN},quick_start,50,,GAS.NODE\n"}


def test_names_that_one_file_holds_apart_stay_apart_with_a_warning():
    day = day_of(with_a_second_entity(PLAIN))
    assert charges(assess(day).as_json()) == ["4050.00"]
    (warning,) = day.warnings
    assert f"column control_entity: {PLAIN!r} and {NAME!r} are taken for two names" in warning


def test_a_name_that_could_be_either_of_two_is_refused():
    assert "may be" in problems_in(with_a_second_entity("Energie Côté"))[0].message


def registered(*names):
    spellings = Spellings()
    spellings.fix(layout.PARTICIPANT, names)
    return spellings


def test_any_sheet_takes_a_registered_spelling_and_refuses_a_damaged_one():
    text = f"participant,estimate\n{PLAIN},1\n{DAMAGED[0]},2\n".encode()
    sheet = read_sheet("x.csv", text, layout.INTERTIE_NOTICED_ESTIMATES, spellings=registered(NAME))
    assert sheet.table["participant"].to_pylist() == [NAME]
    assert [(problem.row, problem.column) for problem in sheet.problems] == [(3, "participant")]


@pytest.mark.parametrize("twin", [PLAIN, DAMAGED[0]])
def test_history_under_a_registered_twin_of_the_days_trader_is_refused(twin):
    with pytest.raises(BadInput, match=r"in intertie_offers\.csv; spell them alike"):
        read_files(encoded(renamed(TRADER, NAME, twin)), spellings=registered(NAME, twin))


@pytest.mark.parametrize("in_history", [PLAIN, DAMAGED[0]])
def test_a_bundle_gives_the_amount_that_was_assessed_with_its_names_apart(in_history):
    day = day_of(renamed(BOUNDARY, NAME, NAME))
    history = [{**row, "resource": in_history} for row in day.rows(layout.INTERTIE_HISTORY)]
    day = day.with_rows(layout.INTERTIE_HISTORY, history)
    result = assess(day).as_json()
    bundle = write_files(with_rule_values(day, result["rules"]))
    assert charges(assess(read_files(bundle.items())).as_json()) == charges(result) == ["40000.00"]

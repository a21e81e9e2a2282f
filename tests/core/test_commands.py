import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

from mpm_site.cli import main
from tests.core.folders import EXAMPLES, day_of, encoded, example, replaced, rows_of

TOGETHER = EXAMPLES / "simulator/withholding-together"


def mpm(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def saved(folder, files):
    for name, data in encoded(files):
        (folder / name).write_bytes(data)
    return folder


def test_assess_prints_only_json_and_loads_neither_django_nor_pandas():
    script = (
        "import sys; from mpm_site.cli import main; main(standalone_mode=False); "
        "print(sorted({'django', 'pandas', 'highspy'} & sys.modules.keys()), file=sys.stderr)"
    )
    command = [sys.executable, "-c", script, "assess", EXAMPLES / "physical/hydro-bca", "--json"]
    run = subprocess.run(command, capture_output=True, text=True, check=True)
    assert json.loads(run.stdout)["physical"][0]["charge"] == "4050.00"
    assert run.stderr.splitlines()[-1] == "[]"


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("physical/persistence", "Base charge $4,050.00 x multiplier 2 = $8,100.00"),
        ("physical/limits-and-gaps", "Gaps in the data"),
        ("intertie/make-whole", "Price charge $50,000.00 + make-whole charge $150.00 = $50,150.00"),
        ("intertie/level-granted", "Nothing failed a conduct test."),
        ("simulator/withholding-together", "This rests on prices from the built-in simulator."),
    ],
)
def test_assess_prints_a_table(name, words):
    run = mpm("assess", EXAMPLES / name)
    assert run.exit_code == 0
    assert words in run.stdout


def test_assess_prints_an_accented_name_on_a_terminal_that_lacks_it(tmp_path):
    folder = saved(tmp_path, replaced(example("physical/hydro-bca"), "resources", "Birch Power", "Côté"))
    run = CliRunner(charset="ascii").invoke(main, ["assess", str(folder)], catch_exceptions=False)
    assert r"HYDRO (C\xf4t\xe9, Birch Group): withholding" in run.stdout


def test_assess_can_leave_the_simulator_out():
    findings = json.loads(mpm("assess", TOGETHER, "--json", "--no-simulator").stdout)["physical"]
    assert {finding["status"] for finding in findings} == {"incomplete"}


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("offers", "DAM,18", "DAM,25", "offers.csv, row 2, column hour: '25' is not an hour from 1 to 24\n"),
        ("day.toml", "2026", "2019", "day.toml: dispatch_day: No rules were in force on 2019-06-30"),
    ],
)
@pytest.mark.parametrize("command", ["assess", "simulate"])
def test_bad_input_ends_with_status_2(tmp_path, command, file, old, new, message):
    run = mpm(command, saved(tmp_path, replaced(example("simulator/withholding-together"), file, old, new)))
    assert (run.exit_code, run.stdout) == (2, "")
    assert run.stderr.startswith(message)


def test_a_path_that_is_no_day_is_refused(tmp_path):
    (tmp_path / "notes.txt").write_text("hello")
    for name, words in [
        ("absent", "cannot be read"),
        ("notes.txt", "neither a day folder nor"),
        ("", "day.toml: is missing"),
    ]:
        run = mpm("assess", tmp_path / name)
        assert run.exit_code == 2
        assert words in run.stderr


def test_simulate_prints_a_prices_file():
    run = mpm("simulate", TOGETHER)
    assert run.stdout == (TOGETHER / "expected_prices.csv").read_text()
    assert len(day_of(prices=run.stdout).tables["prices"]) == 2


def test_simulate_needs_demand():
    run = mpm("simulate", EXAMPLES / "physical/hydro-bca")
    assert run.exit_code == 2
    assert "network/demand.csv: is missing" in run.stderr


def test_simulations_are_written_but_never_over_prices_that_were_filled_in(tmp_path):
    assert [mpm("simulations", TOGETHER, "--out", tmp_path).exit_code for _ in range(2)] == [0, 0]
    index = rows_of((tmp_path / "simulations.csv").read_text())
    assert [(row["owner"], row["condition"]) for row in index] == [
        ("Birch Group", "NCA:Pocket"),
        ("Elm Group", "NCA:Pocket"),
    ]
    answer = tmp_path / index[0]["folder"] / index[0]["fill_in"]
    answer.write_text("filled in")
    assert (mpm("simulations", TOGETHER, "--out", tmp_path).exit_code, answer.read_text()) == (2, "filled in")


def test_deadlines():
    arguments = ("deadlines", "--dispatch-day", "2026-06-30", "--received", "2026-12-18")
    dates = json.loads(mpm(*arguments, "--json").stdout)
    found = [dates[f"{name}_by"] for name in ("first_notice", "representations", "decision")]
    assert found == ["2026-12-30", "2027-02-03", "2027-05-03"]
    assert "skips 2026-12-28, Boxing Day (observed)" in mpm(*arguments).stdout


@pytest.mark.parametrize(
    ("dispatch_day", "received", "words"),
    [
        ("2026-06-30", "2026-06-29", "before the dispatch day"),
        ("2019-06-30", "2019-07-30", "No rules were in force"),
        ("2026-06-30", "9999-12-30", "too far in the future"),
    ],
)
def test_deadlines_refuses_impossible_dates(dispatch_day, received, words):
    run = mpm("deadlines", "--dispatch-day", dispatch_day, "--received", received)
    assert run.exit_code == 2
    assert words in run.stderr

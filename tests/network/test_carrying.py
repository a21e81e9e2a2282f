from datetime import timedelta
from unittest import mock

import pytest

from cases.assessment import assembling
from cases.evidence import verifying
from cases.models import Assessment, DraftKind
from cases.workflow import noticing
from cases.workflow.content import notice_content
from market import archive, rules
from mpm_core.dayfolder import read_files
from mpm_core.dayfolder.tables import day_ahead_files, layout
from mpm_core.engines.engine import Engine
from network import closing, registers
from notices.letters import letter_html
from tests.core.folders import day_of
from tests.correspondence.desk import page
from tests.network import desk
from tests.network.desk import FIRST, SECOND, THIRD, assessed, folder, gaps, initial
from tests.office import words

UNITS = "resource,ramp_up,min_run_hours\nBASE,5,\nGAS,,4\n"
SCHEDULES = "market,hour,participant,resource,direction,product,scheduled_mw\n"


def scheduled(gas_hours, more=""):
    rows = [f"DAM,{hour},,BASE,,ENERGY,40" for hour in range(1, 25)]
    return (
        SCHEDULES
        + "".join(f"{row}\n" for row in (*rows, *(f"DAM,{hour},,GAS,,ENERGY,60" for hour in gas_hours)))
        + more
    )


@pytest.mark.parametrize(
    ("gas_hours", "commitments", "unit", "expected"),
    [
        ([3, 22, 23, 24], None, "4,,", (60_000, 3, False)),
        ([18, 19], None, "4,,", (0, 5, False)),
        ([23, 24], [24], "4,,", (60_000, 1, False)),  # it was still ramping to its minimum load in hour 23
        ([], [23, 24], "4,,", (1, 2, False)),  # on, at no output
        ([], None, "4,0,", (0, None, False)),
        (range(1, 25), None, "4,60,2", (60_000, 26, False)),
        (range(1, 25), None, "48,0,9", (60_000, 24, False)),
        (range(1, 25), None, "48,60,", (60_000, None, False)),
        ([], None, "48,,", (0, 24, True)),  # how that day began is unknown
        (range(1, 25), None, "48,,", (60_000, 24, True)),
    ],
)
def test_a_unit_ends_the_day_as_it_was_scheduled_and_committed(gas_hours, commitments, unit, expected):
    day = day_of(
        resources="resource,participant,control_entity,kind,capacity_mw,pricing_location\n"
        "BASE,A,A,quick_start,100,N\nGAS,A,A,non_quick_start,200,N\n",
        units=f"resource,min_run_hours,initial_mw,initial_hours\nGAS,{unit}\n",
        schedules=scheduled(gas_hours, "DAM,24,,GAS,,10S,7\nRTM,24,,GAS,,ENERGY,99\n"),
        commitments=commitments and "hour,resource\n" + "".join(f"{hour},GAS\n" for hour in commitments),
    )
    ended = closing.of(day, day.table(day_ahead_files.SCHEDULES), day.table(day_ahead_files.COMMITMENTS))
    assert tuple(ended.resources["GAS"].values()) == expected
    assert ended.resources["BASE"] == {"initial_kw": 40_000, "initial_hours": None, "or_longer": False}


@pytest.mark.database
def test_a_missing_day_is_said_and_its_arrival_and_correction_reach_the_next_day(office):
    desk.system(office, UNITS)
    desk.imported(office, registers.INTERCHANGE, "max_rise_mw,max_fall_mw\n700,700\n")
    office.load(folder(SECOND, schedules=scheduled([])))
    office.load(folder(THIRD))
    assert "unknown, because 28 June 2026 is not loaded" in gaps(SECOND)
    assert "that GAS began the day off, and that no ramp limit holds BASE" in gaps(SECOND)
    assert initial(SECOND) == {"BASE": (None, None), "GAS": (None, None)}

    trades = "DAM,24,Cedar Trading,NY,import,ENERGY,30\nDAM,24,Cedar Trading,NY,export,ENERGY,42.5\n"
    office.load(folder(FIRST, schedules=scheduled([23, 24], trades)))
    assert initial(SECOND) == {"BASE": (40_000, None), "GAS": (60_000, 2)}
    assert assessed(SECOND).rows(layout.SIMULATOR)[0]["initial_net_import_kw"] == -12_500
    assert "initial state" not in gaps(SECOND)
    shown = page(office, office.analyst, f"/days/{SECOND}/")
    assert "The initial state of 2 units is from the end of 28 June 2026, by its schedules.csv." in shown

    before = Assessment.objects.filter(day=THIRD).count()
    office.load(folder(FIRST, schedules=scheduled([22, 23, 24])))
    assert initial(SECOND)["GAS"] == (60_000, 3)
    assert Assessment.objects.filter(day=THIRD).count() == before  # the day between ends as it did

    office.load({**folder(FIRST), "demand.csv": "hour,location,demand_mw\n1,TOWN,90\n"})
    assert "28 June 2026 has no day-ahead schedule for hour 24" in gaps(SECOND)


def test_only_what_the_day_before_shows_is_carried_and_the_rest_is_said_to_be_a_guess(office):
    desk.system(office, "resource,starts,min_run_hours,min_down_hours\nGAS,,4,8\nGAS,2026-06-29,30,8\n")
    ramp_rates = "resource,up_to_mw,ramp_up,ramp_down\nBASE,100,1,1\n"
    office.load(folder(SECOND, ramp_rates=ramp_rates))
    assert "no ramp limit holds BASE" in gaps(SECOND)

    def load_first(schedules, **files):
        too_short_to_simulate = {"demand.csv": "hour,location,demand_mw\n1,TOWN,90\n"}
        office.load(folder(FIRST, schedules=schedules, **files) | too_short_to_simulate)

    load_first(f"{SCHEDULES}DAM,24,Cedar Trading,NY,import,ENERGY,30\n")
    assert "28 June 2026 has no day-ahead schedule for hour 24" in gaps(SECOND)

    load_first(f"{SCHEDULES}DAM,24,,BASE,,ENERGY,40\n")  # GAS has been off for at least an hour
    assert initial(SECOND) == {"GAS": (0, None), "BASE": (40_000, None)}
    assert "that GAS had been on, or off, for long enough" in gaps(SECOND)

    load_first(scheduled(range(1, 25)), units="resource,initial_mw,initial_hours\nGAS,60,2\n")
    assert initial(SECOND)["GAS"] == (60_000, 26) and "initial state" not in gaps(SECOND)  # its run time has grown
    load_first(scheduled(range(1, 25)), units="resource,initial_mw,initial_hours\nGAS,60,6\n")
    assert initial(SECOND)["GAS"] == (60_000, None) and "initial state" not in gaps(SECOND)


def test_without_schedules_the_engine_says_how_a_day_ends_but_never_for_a_page(office):
    desk.system(office, UNITS)
    office.load(folder(SECOND))
    office.load(folder(FIRST, last_hours={23: 170, 24: 180}, units="resource,initial_mw\nGAS,0\nBASE,90\n"))
    assert assessed(FIRST).rows(day_ahead_files.UNITS)[1]["min_run_hours"] == 4  # it gave only the initial states
    assert initial(FIRST) == {"BASE": (90_000, None), "GAS": (0, None)} and "initial state" not in gaps(FIRST)
    assert initial(SECOND) == {"BASE": (100_000, None), "GAS": (80_000, 2)}
    with mock.patch.object(Engine, "run", side_effect=AssertionError):
        again = assembling.assemble(archive.current_version(SECOND))
    assert again.rows(day_ahead_files.UNITS) == assessed(SECOND).rows(day_ahead_files.UNITS)

    office.load(folder(SECOND, units="resource,min_run_hours,initial_mw\nGAS,2,\nBASE,,55\n"))
    assert initial(SECOND) == {"GAS": (None, None), "BASE": (55_000, None)} and "initial state" not in gaps(SECOND)


@pytest.mark.parametrize(
    ("min_run", "demand", "marked"),
    [
        (4, {}, [True, False]),  # GAS never ran
        (4, {23: 170, 24: 180}, [True, False]),  # it owes hours only because it was taken to be off
        (4, dict.fromkeys(range(10, 15), 170), [False, False]),  # it ran, and was stopped
        (30, {23: 170, 24: 180}, [True, True]),
    ],
)
def test_a_guess_is_said_on_later_days_only_while_it_may_have_decided_a_units_state(office, min_run, demand, marked):
    desk.system(office, f"resource,min_run_hours\nGAS,{min_run}\n")
    for files in (folder(FIRST, last_hours=demand), folder(SECOND), folder(THIRD)):
        office.load(files)
    assert ["GAS began the day as that run ended" in gaps(day) for day in (SECOND, THIRD)] == marked


def test_a_case_priced_on_a_guess_says_so_and_its_notice_rests_on_the_carried_state(office):
    desk.system(office, UNITS)
    files = {
        "reference_quantities": "hour,resource,product,quantity_mw\n18,BASE,ENERGY,500\n",
        "reference_levels": "resource,product,price,quantity_mw\nBASE,ENERGY,20,500\n",
        "prices": "market,hour,location,product,lmp,congestion\nDAM,18,DAM-SITE,ENERGY,100,60\n",
    }
    case = office.load(folder(FIRST, last_hours={18: 120}, **files), subject="BASE")
    assert "The initial state is unknown" in page(office, office.analyst, case.get_absolute_url())

    rules.set_policy(office.administrator, False, "Compared with settled prices.", notices_on_day_ahead_engine=True)
    drafted = notice_content(case, DraftKind.FIRST)

    def preview():
        return words(letter_html(noticing.letter(office.fresh(case), DraftKind.FIRST, drafted), None))

    assert "so some of it was assumed" in preview() and "GAS" not in preview()

    office.load(folder(FIRST - timedelta(1), schedules=scheduled([])))
    assert "was assumed" not in preview()
    assert "initial state" not in page(office, office.analyst, case.get_absolute_url())
    notice = office.noticed(office.fresh(case)).first_notice
    own, complete = (
        read_files([("bundle.zip", office.client(user).get(f"/notices/{notice.number}/{name}.zip").getvalue())])
        for user, name in ((office.birch, "bundle"), (office.auditor, "auditor-bundle"))
    )
    assert not own.tables.keys() & {file.name for file in layout.NETWORK_FILES}
    assert [row["initial_kw"] for row in complete.rows(day_ahead_files.UNITS)] == [40_000, 0]
    assert verifying.problems() == []

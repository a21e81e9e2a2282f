"""From an empty installation, through the registers, to the charges that complete folders give."""

import json
from datetime import date, datetime
from decimal import Decimal
from types import SimpleNamespace

import time_machine
from click.testing import CliRunner

from accounts.models import Role, User
from cases.models import Assessment
from intertie import schedules
from intertie.registers import ZONES
from market.models import Participant
from market.registers import CONTROL, EARLIER_NOTICES, RESOURCES
from market.registry.importing import import_file
from mpm_core.rulebook.calendar import TORONTO
from mpm_site.cli import main
from referencequantities import proposals
from referencequantities.registers import OUTAGES
from tests import days
from tests.archive.desk import charges, load, only, write
from tests.days import HISTORY_HEADER
from tests.designations.making import decide
from tests.office import START

WEEK = [date(2026, 6, number) for number in range(24, 31)]
NOTICES = "control_entity,dispatch_day,second_notice_date\nBirch Group,2026-01-05,2026-06-25\n"
REGISTERS = {
    RESOURCES: "resource,starts,participant,kind,capacity_mw,pricing_location\n"
    "HYDRO,,Birch Power,quick_start,150,NODE\nHYDRO,2026-06-29,Elm Power,quick_start,150,NODE\n",
    CONTROL: "participant,control_entity,ground\nBirch Power,Birch Group,voting_majority\n",
    EARLIER_NOTICES: NOTICES,
    OUTAGES: "resource,ticket,start,end,unavailable_mw,kind\nHYDRO,T-1,2026-06-28 00:00,2026-06-29 00:00,10,derate\n",
    ZONES: "zone,pricing_location\nNorth Tie,TIE\n",
}
QUANTITIES = "resource,product,quantity_mw,starts\nHYDRO,ENERGY,90,2026-01-01\nHYDRO,ENERGY,100,2026-06-27\n"
# Twelve days of history, so Cedar has the fifteen that give it a level of its own from 27 June.
BEFORE = days.schedules(range(1, 13), day=WEEK[0])


def scheduled(day):
    return days.schedules([0], price=120 + day.day, day=day)


def bare(day):
    physical, intertie = days.physical(day), days.intertie(day)
    return {
        **only(physical, "offers", "simulated_prices"),
        **only(intertie, "intertie_offers", "intertie_simulated_prices", "make_whole_payments"),
        "prices.csv": intertie["prices.csv"] + "DAM,18,NODE,ENERGY,180,110,\nDAM,19,NODE,ENERGY,200,110,\n",
        "intertie_history.csv": HISTORY_HEADER + scheduled(day),
    }


def complete(day):
    """What the registers should give, written out by hand."""
    holder = "Birch Power,Birch Group" if day.day < 29 else "Elm Power,Elm Power"
    megawatts = 90 if day.day < 27 or day.day == 28 else 100
    return {
        **bare(day),
        **only(days.intertie(), "intertie_zones"),
        "day.toml": f"dispatch_day = {day}\n",
        "resources.csv": days.physical()["resources.csv"].replace("Birch Power,Birch Group", holder),
        "reference_quantities.csv": f"resource,product,quantity_mw\nHYDRO,ENERGY,{megawatts}\n",
        "history.csv": NOTICES,
        "intertie_history.csv": HISTORY_HEADER + BEFORE + "".join(scheduled(one) for one in WEEK if one <= day),
    }


@time_machine.travel(START, tick=False)
def test_a_week_of_bare_days_is_charged_as_its_complete_folders_are(db, tmp_path):
    assert not (User.objects.exists() or Participant.objects.exists())
    roles = (Role.ANALYST, Role.APPROVER, Role.MANAGER)
    staff = SimpleNamespace(
        **{
            role.value: User.objects.create_user(f"{role.value}@o.example", "Staff", "pw", roles=[role])
            for role in roles
        }
    )
    for register, text in REGISTERS.items():
        if register is OUTAGES:
            proposal = proposals.start_from_file(staff.analyst, "quantity", ("q.csv", QUANTITIES.encode()), WEEK[0])
            proposals.propose(staff.analyst, proposal, "From the test report.")
            proposals.register(staff.approver, proposal)
        import_file(staff.analyst, register, ("register.csv", text.encode()))
    decide(staff, "uncompetitive", name="North Tie", published_at=datetime(2026, 1, 5, 9, tzinfo=TORONTO))
    history = ("history.csv", (HISTORY_HEADER + BEFORE).encode())
    schedules.import_history(staff.analyst, date(2026, 3, 1), date(2026, 6, 23), history)

    load(*(write(tmp_path / "bare" / str(day), bare(day)) for day in reversed(WEEK)))

    expected = {}
    for day in WEEK:
        result = json.loads(
            CliRunner().invoke(main, ["assess", str(write(tmp_path / str(day), complete(day))), "--json"]).stdout
        )
        for entry in result["physical"] + result["intertie"]:
            expected[day, entry.get("resource", entry["participant"])] = int(Decimal(entry["charge"]) * 100)
        held = json.loads(Assessment.objects.get(day=day).result.read())
        assert levels(held) == levels(result)
    assert charges() == expected
    # 1.5 x $380 x 15 or 25 MW, doubled for Birch Group after its notice.
    assert [expected[day, "HYDRO"] // 100 for day in WEEK] == [8550, 8550, 17100, 28500, 17100, 14250, 14250]
    assert levels(result)["Cedar Trading"] == "148.83"  # (12 x 150 + 144 + … + 149) / 18


def levels(result):
    return {entry["participant"]: entry["lines"][0]["reference_level"] for entry in result["intertie"]}

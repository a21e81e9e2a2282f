from datetime import date

import pytest

from accounts.models import Role
from cases.models import Case
from cases.workflow.withholding import drafting
from market.registry.importing import import_file
from records import events
from settlement import exporting, reconciling
from settlement.models import Batch
from settlement.registers import CHARGE_TYPES, codes_on
from settlement.todos import to_dos
from tests.office import refusal, words
from tests.records.test_races import together
from tests.settlement import desk


def split(batch):
    return [(line["type"], line["product"], line["amount"]) for line in desk.lines(batch)]


def ticked(*cases):
    return {"cases": [f"{case.pk}:{case.version}" for case in cases]}


@pytest.mark.database
def test_the_file_has_each_part_under_its_code_and_is_the_same_each_time(office, charges):
    desk.set_codes(
        office,
        *(("physical", None, None, None, "P"), ("intertie", None, None, None, "I")),
        ("intertie", None, "DAM_MWP", None, "=MW"),
    )
    client = office.client(office.settlements)
    assert client.post("/settlement/", ticked(*charges)).url == "/settlement/batches/1/"
    first = client.get("/settlement/batches/1.csv").getvalue()
    assert first.decode("utf-8-sig").splitlines() == [
        "batch,line,participant,case,kind,resource,dispatch_day,notice,notice_date,type,charge_type,market,product,"
        "amount,apply_by,note",
        *(
            row.format(*(case.reference for case in charges)) + ","
            for row in (
                "SB-00001,1,Birch Power,{0},physical,HYDRO,2026-06-30,N-000004,2026-08-19,charge,P,DAM,ENERGY,8550.00,",
                "SB-00001,2,Birch Power,{1},physical,HYDRO,2026-06-29,N-000005,2026-08-19,charge,P,DAM,ENERGY,7050.00,",
                "SB-00001,3,Cedar Trading,{2},intertie,,2026-07-02,N-000006,2026-08-19,charge,'=MW,DAM,DAM_MWP,600.00,"
                "2026-08-31",
                "SB-00001,4,Cedar Trading,{2},intertie,,2026-07-02,N-000006,2026-08-19,charge,I,DAM,ENERGY,50000.00,"
                "2026-08-31",
            )
        ),
    ]
    assert {office.fresh(case).state for case in charges} == {"exported"}
    assert "Exported $8,550.00 in settlement batch SB-00001" in words(client.post("/settlement/", ticked(charges[0])))

    desk.set_codes(office, ("physical", None, None, None, "NEW"))
    client.post("/settlement/batches/1/void/", {"reason": "Wrong code."})
    again = client.get("/settlement/batches/1.csv")
    assert (again.getvalue(), again.filename) == (first, "voided-SB-00001.csv")
    assert [event.verb for event in events.history(Batch.objects.get())].count("file.downloaded") == 2
    assert {office.fresh(case).state for case in charges} == {"charged"}
    assert "already voided" in refusal(exporting.void, Batch.objects.get(), office.settlements, "Again.")
    assert desk.lines(desk.export(office, charges[0]))[0]["charge_type"] == "NEW"
    assert "That cannot be done now" in refusal(desk.export, office, charges[0])


@pytest.mark.parametrize("sent", [[], ["1"], ["x:1"], ["999:1"], [f"{'9' * 30}:1"]])
def test_a_selection_that_names_no_case_exports_nothing(office, sent):
    page = office.client(office.settlements).post("/settlement/", {"cases": sent})
    assert ("Select" in str(page.context["form"].errors), Batch.objects.exists()) == (True, False)


def test_one_missing_code_stops_the_whole_batch_and_reaches_the_administrator(office, hydro, traded):
    desk.set_codes(office, ("physical", None, None, None, "P"), ("intertie", None, "ENERGY", None, "I"))
    assert refusal(desk.export, office, hydro, traded) == (
        f"{traded.reference} Cedar Trading: An administrator must set a charge type code for intertie DAM DAM_MWP."
    )
    assert (Batch.objects.exists(), office.fresh(hydro).state) == (False, "charged")
    assert [one.url for one in to_dos(office.administrator)] == [CHARGE_TYPES.get_absolute_url()]


@pytest.mark.database
def test_the_most_specific_code_in_force_is_used(office):
    desk.set_codes(
        office,
        *(("physical", None, None, None, "any"), ("physical", "RTM", None, None, "market")),
        *(("physical", None, "10S", None, "product"), ("physical", "DAM", "10S", date(2026, 9, 1), "both")),
    )
    asked = [("DAM", "ENERGY"), ("RTM", "ENERGY"), ("RTM", "10S"), ("DAM", "10S")]
    for day, last in ((date(2026, 8, 31), "product"), (date(2026, 9, 1), "both")):
        assert [codes_on(day)["physical", *part] for part in asked] == ["any", "market", "product", last]
    sheet = ("codes.csv", b"kind,market,product,code\nintertie,DAM,RT_IOG,1\n")
    assert "RT_IOG is never part of a charge" in refusal(import_file, office.administrator, CHARGE_TYPES, sheet)


FULL = [("charge", "DAM_MWP", "600.00"), ("charge", "ENERGY", "50000.00")]
HALF = [("charge", "DAM_MWP", "300.00"), ("charge", "ENERGY", "25000.00")]
HALF_BACK = [("credit", "DAM_MWP", "-300.00"), ("credit", "ENERGY", "-25000.00")]
ALL_BACK = [("credit", "DAM_MWP", "-600.00"), ("credit", "ENERGY", "-50000.00")]

# Each step, and the state after it. A number adjusts the charge to that; a list is exported, and is the file's lines.
STORIES = {
    "adjusted before export": [(25_300, "charged"), (HALF, "exported"), ("state", "settled")],
    "reversed before export": [(0, "reversed")],
    "adjusted before its statement": [
        *((FULL, "exported"), (25_300, "charged"), ("state", "charged"), (HALF_BACK, "exported"), ("state", "settled")),
    ],
    "adjusted, and then voided": [
        *((FULL, "exported"), (25_300, "charged"), ("void", "charged"), (HALF, "exported"), ("state", "settled")),
    ],
    "reversed, and then voided": [(FULL, "exported"), (0, "reversed"), ("void", "reversed")],
    "voided after its credit went": [
        *((FULL, "exported"), (0, "reversed"), (ALL_BACK, "reversed"), ("void", "reversed"), (FULL, "reversed")),
        *(("state", "reversed"), ("state", "reversed")),
    ],
    "adjusted twice, and its credit voided": [
        *((FULL, "exported"), ("state", "settled"), (100, "charged"), (25_300, "charged"), (HALF_BACK, "exported")),
        *(("void", "charged"), (HALF_BACK, "exported"), ("state", "settled")),
    ],
    "reversed, and raised again": [
        *((FULL, "exported"), ("state", "settled"), (0, "reversed"), (ALL_BACK, "reversed"), (25_300, "charged")),
        *((HALF, "exported"), ("state", "exported"), ("state", "settled")),
    ],
    "back to what was billed": [(FULL, "exported"), (100, "charged"), (50_600, "exported"), ("state", "settled")],
}


@pytest.mark.database
@pytest.mark.parametrize("story", STORIES)
def test_only_the_difference_from_what_was_billed_is_exported(office, traded, story):
    for step, state in STORIES[story]:
        if isinstance(step, int):
            office.adjusted(traded, step)
        elif step == "state":
            desk.state(office, traded)
        elif step == "void":
            exporting.void(traded.postings.awaiting().first().batch, office.settlements, "Rejected.")
        else:
            assert split(desk.export(office, traded)) == step
        assert office.fresh(traded).state == state, step
        assert not reconciling.reconciled(Case.objects.all()).filter(reconciling.DIFFERS)
    end = reconciling.reconciled(Case.objects.all()).filter(reconciling.AGREES).get()
    assert (end, end.noticed_cents, end.exported_cents) == (traded, end.stated_cents, end.stated_cents)
    assert refusal(desk.export, office, traded)
    assert traded not in [row.case for row in office.client(office.settlements).get("/").context["rows"]]


def test_a_correction_is_not_billed_again_and_a_settled_charge_still_raises_the_multiplier(office, hydro):
    desk.settled(office, hydro)
    drafting.submit_correction(hydro, office.analyst, "A slip.")
    assert office.issue(hydro).state == "settled"
    assert hydro not in exporting.due()
    office.at(date(2026, 8, 21))
    assert hydro.reference in words(office.client(office.manager).get("/reports/multipliers/cases/"))


def test_of_two_who_export_at_once_one_makes_the_batch(committed, office):
    case, users = office.charged(), (office.settlements, office.staff("deputy", Role.SETTLEMENTS))
    desk.set_codes(office, ("physical", None, None, None, "P"))
    results = together(*(lambda user=user: exporting.export([(case, None)], user) for user in users))
    told = f"{case.reference} HYDRO: That cannot be done now: the case is at “Exported”."
    assert set(results) == {Batch.objects.get(), told}
    assert office.fresh(case).billed_cents == 855_000

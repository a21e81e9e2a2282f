import io
import zipfile
from datetime import date
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from cases.evidence import tribunal, verifying
from cases.models import Case
from settlement import evidence, exporting, statements
from settlement.models import Batch, Posting, Statement, Voiding
from settlement.todos import to_dos
from tests.api.callers import Callers, places
from tests.evidence.test_verify import unguarded
from tests.office import refusal, rolled_back, words
from tests.reports.test_management import figures
from tests.settlement import desk

pytestmark = pytest.mark.database

AUGUST_19, AUGUST_25 = date(2026, 8, 19), date(2026, 8, 25)


def waiting(user):
    return [(one.text, one.by) for one in to_dos(user)]


def test_a_batch_is_stated_at_once_and_what_differs_shows_until_it_is_made_up(office, charges):
    hydro, other, traded = charges
    assert waiting(office.settlements) == [("Export the charges and credits of 3 cases", date(2026, 8, 31))]
    assert figures(office, "reconciliation")["Total"] == [0, 3, 0, 66_200_00, 0, 0, 66_200_00, 0, 0]
    batch = desk.export(office, *charges)
    assert office.client(office.auditor).get(f"/settlement/batches/{batch.pk}.csv").status_code == 200
    assert waiting(office.settlements)[0] == ("Download SB-00001, and send it to the settlement system", None)
    office.client(office.settlements).get(f"/settlement/batches/{batch.pk}.csv")
    office.at(AUGUST_25)
    client = office.client(office.settlements)
    page, sent = f"{batch.get_absolute_url()}statement/", {"reference": "PS-1", "dated": "2026-08-24"}
    amounts = {f"amount_{hydro.pk}": "8550.01", f"amount_{other.pk}": "7049.99", f"amount_{traded.pk}": ""}
    for wrong, why in [
        ({"dated": "2026-08-18"}, "must be from 19 August 2026"),
        ({"dated": "2026-08-26"}, "to today"),
        ({f"amount_{other.pk}": "0"}, "cannot be nothing"),
        (dict.fromkeys(amounts, ""), "at least one"),
    ]:
        assert why in words(client.post(page, sent | amounts | wrong))
    assert not Statement.objects.exists()
    assert "differs from what was exported for" in words(client.post(page, sent | amounts, follow=True))
    assert [office.fresh(case).state for case in charges] == ["settled", "settled", "exported"]

    # The two differences offset, and still show.
    assert figures(office, "reconciliation")["Total"] == [0, 1, 2, 66_200_00, 66_200_00, 15_600_00, 0, 50_600_00, 0]
    listed = client.get("/reports/reconciliation/cases/", {"figure": "differ"}).context["table"]
    assert [row[-1].value for row in listed.rows] == [1, -1]
    assert waiting(office.settlements) == [
        ("Record the statement for 1 case", date(2026, 8, 31)),
        ("On 2 cases, the statement differs from what was exported", None),
    ]
    assert client.get("/reports/caseload/").status_code == 404

    desk.state(office, other, "0.01")
    client.post(
        f"/settlement/statements/{Statement.objects.first().pk}/correct/", sent | {"amount": 8550, "reason": "x"}
    )
    form = client.get(f"/settlement/cases/{traded.pk}/statement/").context["form"]
    client.post(f"/settlement/cases/{traded.pk}/statement/", {field.name: field.value() for field in form} | sent)
    assert figures(office, "reconciliation")["Total"] == [3, 0, 0, 66_200_00, 66_200_00, 66_200_00, 0, 0, 0]
    assert (waiting(office.settlements), office.fresh(traded).deadline) == ([], None)
    posting = hydro.postings.get()
    assert "already on a statement" in refusal(statements.record, posting, office.settlements, "S", AUGUST_25, 1)


def test_a_stated_batch_is_voided_only_once_the_record_is_withdrawn(office, traded):
    batch, wrong, user = desk.export(office, traded), desk.state(office, traded), office.settlements
    assert "was not rejected" in refusal(exporting.void, batch, user, "Rejected.")
    withdrawal = (wrong, user, wrong.reference, wrong.dated, Decimal(0), "Another batch's.")
    statements.correct(*withdrawal)
    case = office.fresh(traded)
    assert (case.state, case.deadline) == ("exported", date(2026, 8, 31))
    assert "already been corrected" in refusal(statements.correct, *withdrawal)
    exporting.void(batch, user, "Rejected.")
    assert "has been voided" in refusal(statements.record, wrong.posting, user, "S", AUGUST_19, Decimal(1))


def test_the_record_holds_settlement_and_verify_notices_each_change_to_it(office, hydro, traded):
    exporting.void(desk.export(office, hydro), office.settlements, "An internal reason.")
    desk.export(office, hydro, traded)
    desk.state(office, hydro)

    def exported(complete):
        archive = zipfile.ZipFile(io.BytesIO(tribunal.export(hydro, complete=complete)))
        return "".join(archive.read(name).decode() for name in archive.namelist() if name.endswith(".csv"))

    own = exported(False)
    assert "SB-00002,Statement 9,2026-08-19,8550.00,yes" in own and "SB-00001,yes,N-000004,P1,DAM,ENERGY,8550.00" in own
    assert [(secret in own, secret in exported(True)) for secret in ("Cedar", "internal reason")] == [(False, True)] * 2

    def problems():
        return [*verifying._cases(), *evidence.problems()]

    assert verifying.problems() == []
    row = Case.objects.filter(pk=hydro.pk)
    for tamper, told in [
        (lambda: Statement.objects.update(amount_cents=1), "is not what event"),
        (lambda: Posting.objects.filter(case=traded).update(parts=[]), "Settlement batch SB-00002 is not what event"),
        (lambda: Voiding.objects.all().delete(), "billed $8,550.00, but its settlement batches have $17,100.00"),
        (lambda: Voiding.objects.update(batch=Batch.objects.last()), "The voiding of SB-00002 has no event"),
        (lambda: row.update(stored_state="reversed"), f"Case {hydro.reference} has state reversed, but event"),
        (lambda: row.update(amount_cents=1), "left it at 855000"),
        (lambda: row.update(disagree_by=AUGUST_19), "has disagree_by 2026-08-19"),
    ]:
        with rolled_back():
            with unguarded():
                tamper()
            assert told in " ".join(problems())


def test_more_cases_take_no_more_queries(office, charges):
    client, caller = office.client(office.settlements), Callers(office).settlements.client
    pages = ("/", "/settlement/", "/reports/reconciliation/cases/")
    listings = ("/api/settlement/batches/", "/api/settlement/reconciliation/", "/api/settlement/due/")

    def queries():
        with CaptureQueriesContext(connection) as made:
            statuses = {client.get(url).status_code for url in pages} | {
                caller.get(url).status_code for url in listings
            }
        assert statuses == {200}
        return len(made)

    counts = []
    for case in charges[:2]:
        desk.export(office, case)
        desk.state(office, case, "1")
        queries()  # a first request also notes that its caller was seen
        counts.append(queries())
    assert counts[0] == counts[1]


def test_a_program_can_do_all_of_it(office, charges):
    api, (hydro, other, traded) = Callers(office), charges
    desk.set_codes(office, ("physical", None, None, None, "P"), ("intertie", None, None, None, "I"))

    def export():
        due = [{"case": one["id"], "seen": one["version"]} for one in api.settlements.results("settlement/due/")]
        return api.settlements.post("settlement/batches/", 201, cases=due)

    assert api.settlements.post(f"settlement/batches/{export()['id']}/void/", reason="Rejected.")["is_voided"]
    assert export()["amount"] == "66200.00"
    assert api.auditor.get("settlement/batches/2.csv") == Batch.objects.last().file.read()
    about = {"reference": "PS-1", "dated": "2026-08-19"}
    bad = api.settlements.post(
        "settlement/batches/2/statement/", 400, **about, amounts=[{"case": hydro.pk, "amount": "1.001"}]
    )
    assert places(bad) == ["amounts.0.amount"]
    api.settlements.post("settlement/batches/2/statement/", **about, amounts=[{"case": hydro.pk, "amount": "8550"}])
    (_, posting) = api.auditor.results(f"cases/{traded.pk}/postings/")
    stated = api.settlements.act(traded, "statement", 201, **about, posting=posting["id"], amount="50000")
    (row,) = api.manager.results("settlement/reconciliation/", differs="true")
    assert (row["reference"], row["difference"], stated["difference"]) == (traded.reference, "-600.00", "-600.00")
    path = f"settlement/statements/{stated['statements'][0]['id']}/correct/"
    assert api.settlements.post(path, **about, amount="50600", reason="A slip.")["difference"] == "0.00"
    assert api.cedar.results(f"portal/cases/{traded.pk}/statements/") == [{**about, "amount": "50600.00"}]

    named = [{"case": case.pk} for case in (hydro, other, traded)]
    api.birch.post("portal/disagreements/", 404, text="No.", cases=named)
    filed = api.birch.post("portal/disagreements/", 201, text="No.", cases=named[:2])["cases"]
    assert {(one["disagree_by"], one["answer_by"]) for one in filed} == {
        ("2026-09-02", "2026-09-10"),
        (None, "2026-09-10"),
    }
    api.analyst.act(hydro, "reject-disagreement", reasons="It stands.")
    api.approver.issue(hydro)
    followed = [api.birch.results(f"portal/cases/{case.pk}/disagreements/")[0] for case in (hydro, other)]
    assert [(one["outcome"], one["reasons"]) for one in followed] == [("rejected", "It stands."), ("open", None)]

"""Reading costs, and their way from a participant to the register."""

from datetime import timedelta

import pytest

from mpm_core.dayfolder import BadInput
from records import clock
from records.refusal import Refused
from referencelevels import daily, reading
from referencequantities import previews, proposals, reviews
from referencequantities.models import ChangeRequest, Proposal, Version
from tests.days import DAY
from tests.levels import desk
from tests.levels.desk import GAS_UNIT, HEADER, costs
from tests.office import file
from tests.quantities import desk as values
from tests.site.routes import api

STEPS = "".join(f"GAS-1,,,reserve_10s,{mw},,1\n" for mw in range(1, 7))
BAD = [
    (costs(heat_rate="seven"), 2, "value", "is not a number"),
    (costs(heat_rate=7500), 2, "value", "is not between 0 and 100"),
    (costs(heat_rate=""), 2, "value", "is blank"),
    (costs(heat_rate=7, min_run_hours="1.5"), 3, "value", "whole number"),
    (costs(heat_rat=7), 2, "item", "is not one of"),
    ("GAS-1,gas,,service_adder,50,,1\n", 2, "quantity_mw", "is not used by service_adder"),
    ("GAS-1,gas,,heat_rate,50,,8\nGAS-1,gas,,heat_rate,90,,7\n", 3, "value", "may not fall"),
    ("GAS-1,gas,,heat_rate,,,7\nGAS-1,gas,,heat_rate,90,,8\n", 2, "quantity_mw", "other rows of heat_rate have steps"),
    (STEPS, 7, "quantity_mw", "6 steps, and the most is 5"),
    (costs(fuel="", heat_rate=7), 2, "fuel", "name the fuel"),
    (costs(heat_rate=7) + costs(fuel="oil", maintenance=1), 3, "item", "the costs of oil need a row for heat_rate"),
    (costs(heat_rate=7, start_fuel=5), 2, "item", "min_run_hours"),
    (costs(heat_rate=7, min_run_hours=2, start_maintenance=9) + "GAS-1,gas,,start_fuel,,hot,5\n", 2, "item", "a cold"),
    (costs(mode="1x1", heat_rate=7) + costs(mode="2x1", heat_rate=7), 2, "item", "usual_mode"),
    (costs(fuel="", maintenance=1, none=""), 3, "item", "their only row"),
    (costs("PUMP", "", maintenance=1), 2, "item", "does not apply to PUMP"),
]


def test_bad_costs_are_named_by_row_and_column(office):
    values.resources(office, desk.FLEET + "PUMP,,Birch Power,load,50,NODE\n")
    for rows, number, column, words in BAD:
        with pytest.raises(BadInput) as bad:
            reading.read_costs("costs.csv", (HEADER + rows).encode(), DAY)
        (problem,) = bad.value.problems
        assert (problem.row, problem.column, words in problem.message) == (number, column, True), problem


def typed(starts, **items):
    cells = (
        {f"item{at}": item, f"value{at}": value, f"fuel{at}": "Gas"}
        for at, (item, value) in enumerate(items.items(), 1)
    )
    return {"starts": starts, **{name: text for row in cells for name, text in row.items()}}


@pytest.mark.database
def test_typed_costs_are_proposed_shown_reviewed_and_registered(office):
    desk.gas_unit(office)
    birch, analyst, starts = office.client(office.birch), office.client(office.analyst), clock.today() + timedelta(9)
    page, said = "/portal/reference-values/levels/costs/GAS-1/", {"ground": "accuracy", "text": "A new contract."}
    assert 'value="1.02"' in birch.get(page).text
    sent = {**typed(starts, heat_rate="7.25", maintenance="3.10", no_load_heat=""), **said}
    assert "Attach documents" in birch.post(page, sent).text
    assert "Row 1: Value: " in birch.post(page, {**sent, "value1": "-1"}).text
    assert "$3.10/MWh" in birch.post(page, {**sent, "attachments": file("test.txt", "x")}, follow=True).text

    asked = ChangeRequest.objects.get()
    form = analyst.get(f"/reference-values/propose/GAS-1/?request={asked.pk}", follow=True)
    assert 'value="7.25"' in form.text
    assert "7.2 GJ/MWh" in analyst.post(form.redirect_chain[0][0], typed(starts, heat_rate="7.2"), follow=True).text
    assert "We have proposed" not in birch.get("/portal/").text
    proposals.propose(office.analyst, proposal := Proposal.objects.first(), "The test supports less.")
    assert "We have proposed" in birch.get("/portal/").text
    assert "7.2 GJ/MWh" in birch.get(f"/portal/reference-values/requests/{asked.pk}/").text

    birch.post(page, {**sent, "value1": "7.3", "attachments": file("test.txt", "x")})
    later = ChangeRequest.objects.latest("pk")
    assert later != asked and f"has since sent {later.reference}" in analyst.get(proposal.get_absolute_url()).text

    reviews.ask(office.birch, asked, "cost_amount", "It is 7.25.")
    with pytest.raises(Refused, match="under independent review"):
        proposals.register(office.approver, proposal)
    reviews.assign(office.analyst, asked, "Ash Engineers", "The heat rate.")
    reviews.record_report(office.analyst, asked, clock.today(), "It is 7.2.", [("report.txt", b"x")])
    reviews.decide(office.approver, asked, "upheld", "Adopted.")
    proposals.register(office.approver, proposal)
    before, after = (daily.levels("GAS-1", day, 1, fuel_price=10) for day in (starts - timedelta(1), starts))
    assert [str(one.energy[0].level.amount) for one in (before, after)] == ["113.33", "72.00"]
    assert "In force" in birch.get("/portal/reference-values/resources/GAS-1/").text


def test_a_workbook_may_name_only_its_resource_and_a_dime_needs_no_documents(office):
    values.resources(office, desk.FLEET)
    birch, page = office.client(office.birch), "/portal/reference-values/levels/workbook/GAS-1/"
    assert birch.get("/portal/reference-values/levels/costs.xlsx").getvalue().startswith(b"PK")

    def sent(rows):
        return {"file": file("costs.csv", HEADER + rows), "starts": DAY, "ground": "accuracy", "text": "Ours."}

    near_miss = birch.post(page, sent(costs("SECRET-G", "", maintenance=1))).text
    assert "is not the resource that this is about" in near_miss and "SECRET-GT" not in near_miss
    assert (
        "Attach documents"
        in birch.post(page, sent(costs(fuel="", maintenance="0.06", gross_revenue_charge="0.05"))).text
    )
    dime = {**sent(costs(fuel="", maintenance="0.10", reserve_30r="0.1")), "resource": "GAS-1"}
    answer = api.client(office.birch).post("/api/portal/reference-levels/costs/", dime)
    assert (answer.status_code, answer.json()["attachments"][0]["name"]) == (201, "costs.csv")
    assert not Version.objects.exists()

    untidy = "Resource,Item,Value,{}\ngas-1,Operation and maintenance,$0.09,From our books\n"
    for heading, said in (("Effective", "is not read"), ("Notes", "$0.09/MWh")):
        given = {**sent(""), "file": file("costs.csv", untidy.format(heading))}
        assert said in birch.post(page, given, follow=True).text

    desk.desk.proposed(office, HEADER + costs("SECRET-GT", "", maintenance=1), kind="costs")
    homes = [office.client(user).get("/portal/").text for user in (office.birch, office.elm)]
    assert ["We have proposed" in text for text in homes] == [False, True]


def test_a_change_is_never_applied_backwards(office):
    desk.gas_unit(office)
    tomorrow, dearer = clock.today() + timedelta(1), HEADER + costs(**{**GAS_UNIT, "maintenance": 4})
    with pytest.raises(Refused, match="never applied backwards"):
        values.proposed(office, dearer, clock.today(), kind="costs")
    waiting = values.proposed(office, dearer, tomorrow, kind="costs")
    office.at(tomorrow)
    with pytest.raises(Refused, match="never applied backwards"):
        proposals.register(office.approver, waiting)


def test_an_export_imports_as_no_change_and_a_covered_curve_has_a_caution(office):
    desk.gas_unit(office)
    desk.register(office, costs(fuel="", none=""), clock.today() + timedelta(1))
    analyst = office.client(office.analyst)
    assert "no level is worked out" in analyst.get("/reference-values/resources/GAS-1/").text
    assert "compressor_adder" in analyst.get("/reference-values/costs/import/").text
    exported = analyst.get("/reference-values/costs.csv").getvalue()
    again = previews.of_proposal(proposals.start_from_file(office.analyst, "costs", ("costs.csv", exported)))
    assert (again.new, again.unchanged) == ([], 3)
    curves = values.proposed(
        office, "resource,product,price,quantity_mw\nGAS-1,ENERGY,5,9\nGAS-1,10S,5,9\n", DAY, "level"
    )
    cautioned = {one.term.version.product: len(one.cautions) for one in previews.of_proposal(curves).changes}
    assert cautioned == {"ENERGY": 1, "10S": 0}


def test_a_cost_that_only_one_fuel_gives_has_a_caution(office):
    values.resources(office, desk.FLEET)
    rows = costs(heat_rate=7, start_fuel=900, no_load_heat=9, min_run_hours=4)
    rows += costs(fuel="oil", heat_rate=9, no_load_heat=9)
    [change] = previews.of_proposal(values.proposed(office, HEADER + rows, kind="costs")).changes
    assert [text for text in change.cautions if "counts as zero" in text] == [
        "There is a start-up cost for gas but none for oil. It counts as zero when the cheaper fuel is chosen."
    ]

"""The site keeps the engines' runs, and lets no other engine's prices pass for the operator's."""

import pytest
from django.core.files.storage import default_storage
from django.template.loader import render_to_string

from cases.assessment import assembling, assessing
from cases.evidence import verifying
from cases.kinds import KINDS
from cases.models import Assessment
from cases.workflow.withholding import drafting
from market import archive
from market.models import StoredRun
from mpm_core.simulation.hourly import HourlyEngine
from tests import days
from tests.office import refusal, words


@pytest.fixture
def solved(monkeypatch):
    scenarios, clear = [], HourlyEngine.clear
    monkeypatch.setattr(HourlyEngine, "clear", lambda engine, given: scenarios.append(given) or clear(engine, given))
    return scenarios


def assessed_again(office):
    office.assess_again()
    return Assessment.objects.latest("pk")


def test_a_day_is_solved_again_only_for_what_has_changed(office, solved):
    office.load(days.networked())
    first = Assessment.objects.get()
    assert len(solved) == StoredRun.objects.count() == 2
    again = assessed_again(office)
    assert (again.revision, again.result.sha256, len(solved)) == (first.revision + 1, first.result.sha256, 2)
    assert verifying.problems() == []
    office.load(days.networked(reference_levels="resource,product,price,quantity_mw\nHYDRO,ENERGY,45,150\n"))
    assert [bool(scenario.changed) for scenario in solved[2:]] == [True]


def test_a_damaged_run_is_solved_again_and_reported(office, solved):
    office.load(days.networked())
    first = Assessment.objects.get()
    path = StoredRun.objects.first().tables.get(name="run_prices").file.path
    with default_storage.open(path, "wb") as file:
        file.write(b"damaged")
    assert (assessed_again(office).result.sha256, len(solved)) == (first.result.sha256, 3)
    assert any(path in problem for problem in verifying.problems())


def test_the_log_vouches_for_a_run(office):
    office.load(days.networked())
    as_offered, reference = StoredRun.objects.order_by("pk")
    swapped = StoredRun.tables.through(storedrun=reference, storedtable=as_offered.tables.get(name="run_prices"))
    swapped.save()
    assert any("storedrun" in problem for problem in verifying.problems())


def test_a_trial_keeps_no_run(office, solved):
    office.load(days.networked())
    day = assembling.assemble(archive.current_version(days.DAY))
    scope = {"resource": "HYDRO", "product": "ENERGY", "quantity_kw": 80_000}
    assessing.simulated(day.overlaid(KINDS["physical"].values, [scope]), quietly=True)
    assert (len(solved), StoredRun.objects.count()) == (3, 2)


@pytest.mark.parametrize("label, is_other", [("imported", False), ("built-in", True), ("reservoir", True)])
def test_any_label_but_the_operators_needs_permission(label, is_other):
    entry = {"lines": [{"impact": "fail", "chargeable": True, "engine": label}]}
    assert KINDS["physical"].rests_on_built_in_prices(entry) is is_other


@pytest.mark.parametrize(
    "engines, said",
    [
        (["imported"], "come from the operator's own market engine."),
        (["built-in", "imported"], "come partly from the operator's own market engine and partly from the built-in"),
        (["reservoir"], "come from the reservoir simulator, which is not the operator's own market engine."),
        (["built-in", "reservoir"], "interchange limit. Some come from the reservoir simulator"),
    ],
)
def test_a_notice_names_each_engine(engines, said):
    assert said in words(render_to_string("notices/parts/engine.html", {"engines": engines}))


def test_uploading_built_in_prices_does_not_make_them_the_operators(office):
    case = office.opened(office.load(days.physical(simulated_prices=None)))
    ((name, data),) = office.filled_in(case)
    header, *rows = data.decode().splitlines()
    marked = "\n".join([f"{header},engine", *(f"{row},built-in" for row in rows), ""])
    office.upload_prices(case, [(name, marked.encode())])
    case = office.fresh(case)
    assert {line["engine"] for line in case.latest.entry["lines"]} == {"built-in"}
    assert "has not allowed" in refusal(drafting.submit_first_notice, case, office.analyst, True)

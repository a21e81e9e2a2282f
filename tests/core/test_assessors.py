"""A third assessor, registered from outside the core."""

from dataclasses import dataclass
from decimal import Decimal

import pytest

from mpm_core.assessment import assess, simulations_needed
from mpm_core.assessment.assessors import ASSESSORS, Assessor, register
from mpm_core.assessment.bundles import Subject, complete_copy, own_copy
from mpm_core.assessment.too_large import without_too_large
from mpm_core.dayfolder import read_files, write_files
from mpm_core.dayfolder.tables import layout
from mpm_site.cli.tables import print_result
from tests import days
from tests.core.folders import day_of

RESOURCES = (
    "resource,participant,control_entity,kind,capacity_mw,pricing_location\n"
    "BIG,Birch Power,Birch Group,quick_start,300,NORTH\n"
    "SMALL,Birch Power,Birch Group,quick_start,50,NORTH\n"
    "RIVAL,Alder Energy,Alder Group,quick_start,120,SOUTH\n"
)
BIG = Subject("size", "BIG", "Birch Power")


@dataclass(frozen=True)
class SizeFinding:
    resource: str
    participant: str
    status: str
    charge: Decimal | None


class Size(Assessor):
    """Charges for each MW of a resource above 100 MW."""

    key = "size"
    subject_field = "resource"
    decided_amounts = layout.DECIDED_AMOUNTS
    own_tables = (layout.RESOURCES,)
    dollars_per_mw = Decimal("2.00")

    def assess(self, day, rules):
        findings = []
        for row in day.rows(layout.RESOURCES):
            if (excess_mw := row["capacity_kw"] // 1000 - 100) > 0:
                charge = self.capped(day, row["resource"], excess_mw * self.dollars_per_mw)
                findings.append(SizeFinding(row["resource"], row["participant"], "withholding", charge))
        return findings, ["Sizes are as registered."]


@pytest.fixture
def size():
    register(assessor := Size())
    yield assessor
    del ASSESSORS["size"]


def reread(day):
    return read_files((path.rpartition("/")[2], data) for path, data in write_files(day).items())


def copies(day, subject, decided_cents=None):
    complete = reread(complete_copy(day, assess(day).as_json()["rules"], subject, decided_cents))
    return complete, reread(own_copy(complete, assess(complete), subject))


def test_its_findings_are_under_its_own_key_and_the_rest_is_unchanged(request):
    day = day_of(days.physical())
    before, simulations = assess(day).as_json(), simulations_needed(day)
    assert list(before) == [
        *("dispatch_day", "physical", "intertie", "gaps", "settings", "rules", "version", "any_tested", "unscreened")
    ]
    request.getfixturevalue("size")
    after = assess(day).as_json()
    assert after == {**before, "size": after["size"], "gaps": [*before["gaps"], "Sizes are as registered."]}
    assert simulations_needed(day) == simulations
    result = assess(day_of(resources=RESOURCES)).as_json()
    assert result["size"] == [
        {"resource": "BIG", "participant": "Birch Power", "status": "withholding", "charge": "400.00"},
        {"resource": "RIVAL", "participant": "Alder Energy", "status": "withholding", "charge": "40.00"},
    ]
    assert result["any_tested"]


@pytest.mark.parametrize("decided_cents, charge_cents", [(None, 40_000), (12_345, 12_345), (50_000, 40_000)])
def test_both_copies_give_its_charge(size, decided_cents, charge_cents):
    complete, own = copies(day_of(resources=RESOURCES), BIG, decided_cents)
    assert [BIG.charge_cents(assess(copy)) for copy in (complete, own)] == [charge_cents] * 2
    assert [row["resource"] for row in own.rows(layout.RESOURCES)] == ["BIG"]


def test_a_participants_copy_holds_only_the_tables_that_are_listed(size):
    day, subject = day_of(days.physical()), Subject("size", "HYDRO", "Birch Power")
    assert copies(day, subject)[1].tables.keys() - {"rule_values"} == {"resources"}
    size.own_tables = ()
    own = copies(day, subject)[1]
    assert own.tables.keys() <= {"rule_values"}
    assert all(row["rule"].startswith("policy.") for row in own.rows(layout.RULE_VALUES))


def test_a_subject_that_is_now_someone_elses_is_not_in_the_copy(size):
    _, own = copies(day_of(resources=RESOURCES), Subject("size", "RIVAL", "Birch Power"), 0)
    assert own.tables.keys() <= {"rule_values"}


def test_a_decided_amount_is_not_taken_for_another_assessors_stray(size):
    size.subject_field, size.decided_amounts = "participant", layout.INTERTIE_DECIDED_AMOUNTS
    for copy in copies(day_of(resources=RESOURCES), Subject("size", "Birch Power", "Birch Power"), 700):
        assert copy.rows(size.decided_amounts) == [{"participant": "Birch Power", "amount_cents": 700}]


def test_its_charges_have_the_ceiling(size):
    size.dollars_per_mw = Decimal(10**10)
    result = without_too_large(assess(day_of(resources=RESOURCES)))
    outcomes = [(finding.status, finding.charge) for finding in result.findings("size")]
    assert outcomes == [("incomplete", None), ("withholding", 2 * 10**11)]
    assert result.gaps[-1].startswith("The charge for BIG would be")


def test_the_command_line_prints_its_findings(size, capsys):
    print_result(assess(day_of(resources=RESOURCES)))
    printed = capsys.readouterr().out
    assert "BIG (Birch Power, size): withholding\nCharge $400.00\n" in printed
    assert "Nothing" not in printed


@pytest.mark.parametrize(
    "fault, message",
    [
        ({"key": "physical"}, "already an assessor"),
        ({"key": "gaps"}, "uses it for something else"),
        ({"own_tables": (layout.PRICES,)}, "prices.csv has no column 'resource'"),
    ],
)
def test_a_faulty_assessor_is_refused(fault, message):
    before = dict(ASSESSORS)
    with pytest.raises(ValueError, match=message):
        register(type("Faulty", (Size,), fault)())
    assert before == ASSESSORS

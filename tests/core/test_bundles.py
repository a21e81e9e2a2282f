"""Both copies of a day, written and read back, against the day itself."""

import json
from dataclasses import replace
from datetime import date
from decimal import Decimal
from random import Random

import pytest
from click.testing import CliRunner

from mpm_core.assessment import assess, with_simulated_prices
from mpm_core.assessment.bundles import Subject, complete_copy, own_copy
from mpm_core.assessment.result import plain
from mpm_core.dayfolder import read_day, read_files, write_files
from mpm_core.dayfolder.tables import layout
from mpm_core.rulebook.amounts import to_cents
from mpm_core.rulebook.rules import standard_rulebook
from mpm_site.cli import main
from tests import days
from tests.core.folders import EXAMPLES, assessed, day_of, problems_in
from tests.core.test_physical_oracle import DISPATCH_DAY, RandomDay

MARK = 777_777  # cents or kilowatts, planted in rows that are not the recipient's
RULE_HEADER = "rule,title,starts,value,unit,percent,citation\n"


def reread(files):
    return read_files((path.rpartition("/")[2], data) for path, data in files.items())


def subjects(result):
    physical = [Subject("physical", one.resource, one.participant) for one in result.physical]
    return physical + [Subject("intertie", one.participant, one.participant) for one in result.intertie]


def copies(day, result, subject, decided=None):
    """The files of each copy, with its result."""
    complete = complete_copy(day, result.as_json()["rules"], subject, decided)
    auditors = write_files(complete)
    recomputed = assess(reread(auditors))
    participants = write_files(own_copy(complete, recomputed, subject))
    return (auditors, recomputed), (participants, assess(reread(participants)))


def figures(finding):
    """All of a finding but what rests on other participants' rows."""
    entry = plain(finding)
    for line in entry["lines"]:
        if "conduct" in line:
            line["conduct"]["pool"] = line["conduct"]["pool"] and line["conduct"]["pool"]["rule"]
    return {key: value for key, value in entry.items() if key not in ("attested", "persistence", "constraints")}


def foreign_names(day, subject):
    resources = [row for row in day.rows(layout.RESOURCES) if row["resource"] != subject.name]
    names = {row["participant"] for row in [*resources, *day.rows(layout.INTERTIE_OFFERS)]} - {subject.participant}
    return names | {row["resource"] for row in resources}


def with_marked_rival(day):
    """A trader on the same resources as everyone else, with a grant, a history and a payment."""
    rival = {"participant": "MARKED"}
    for file in layout.FILES:
        if file.name.startswith(("intertie", "make_whole")) and layout.PARTICIPANT in file.columns:
            marks = {column.name: MARK for column in file.values if column.name.endswith("_cents")}
            day = day.overlaid(file, ({**row, **rival, **marks} for row in day.rows(file)[:40]))
    grants = ({**row, **rival, "price_cents": MARK} for row in day.rows(layout.INTERTIE_OFFERS)[:3])
    return day.overlaid(layout.INTERTIE_REFERENCE_LEVELS, grants)


def with_random_bounds(day, subject, random):
    """As if a first notice had held some of the lines, and a lower estimate."""
    entry = plain(subject.finding(assess(day)))
    owner = {"resource" if subject.kind == "physical" else "participant": subject.name}
    prefix = "" if subject.kind == "physical" else "INTERTIE_"
    for name, file in (("lines", f"{prefix}NOTICED_LINES"), ("make_whole", "INTERTIE_NOTICED_PAYMENTS")):
        rows = [{**item, **owner} for item in entry.get(name, ()) if item["amount"] and random.random() < 0.7]
        day = day.overlaid(getattr(layout, file), rows)
    estimate = to_cents(entry["charge"] or "900") // random.choice([1, 4])
    return day.overlaid(getattr(layout, f"{prefix}NOTICED_ESTIMATES"), [{**owner, "estimate_cents": estimate}])


def assert_both_copies_agree(day, subject, rulebook=None):
    result = assess(day, rulebook, simulate=False)
    (_, complete), (files, own) = copies(day, result, subject)
    assert plain(subject.finding(complete)) == plain(subject.finding(result))
    assert figures(subject.finding(own)) == figures(subject.finding(result))
    assert subjects(own) == [subject]
    cells = {cell for data in files.values() for cell in data.decode().replace("\n", ",").split(",")}
    assert not cells & {*foreign_names(day, subject), "7777.77", "777.777"}
    assert not {"history.csv", "simulated_constraints.csv", "reference_levels.csv", "commitment_levels.csv"} & set(
        files
    )
    assert not [path for path in files if path.startswith("network")]
    return subject.finding(result), subject.finding(own)


def amended(random):
    """A rulebook in which some values are not the standard ones."""
    keys = ("physical.charge_factor", "physical.conduct.broad.resource", "intertie.conduct.energy")
    rules = [rule for rule in standard_rulebook().entries if rule.key in keys and random.random() < 0.5]
    changed = {"starts": date(2025, 1, 1), "citation": 'Amendment "7",\nsection 2'}
    return standard_rulebook().amended(replace(rule, value=rule.value * Decimal("0.75"), **changed) for rule in rules)


def test_random_days():
    reached = set()
    for seed in range(10):
        made, random = RandomDay(seed), Random(seed)
        settings = "".join(f"{key} = {str(value).lower()}\n" for key, value in made.settings.items())
        day = day_of({**made.files, "day.toml": f"dispatch_day = {DISPATCH_DAY}\n[settings]\n{settings}"})
        rulebook = amended(random)
        for subject in random.sample(subjects(assess(day)), 3):
            others = [row for row in day.rows(layout.RESOURCES) if row["participant"] != subject.participant]
            grants = ({**row, "market": "DAM", "hour": 2, "product": "10S", "quantity_kw": MARK} for row in others)
            marked = day.overlaid(layout.REFERENCE_QUANTITIES, grants)
            bounded = with_random_bounds(marked, subject, random) if random.random() < 0.5 else marked
            whole, own = assert_both_copies_agree(bounded, subject, rulebook)
            pools = [line.conduct.pool for line in whole.lines if line.conduct.pool]
            assert any("pool failed" in fact for fact in own.attested) == bool(pools)
            reached |= {whole.status, whole.multiplier}
            reached |= {"shared pool" for pool in pools if len(pool.participants) > 1}
            reached |= {"barred line" for line in whole.lines if not line.chargeable}
            reached |= {"capped"} if whole.charge_before_cap else set()
    assert reached >= {"withholding", "incomplete", 1, 2, 3, "shared pool", "barred line", "capped"}


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*/*/expected.json")), ids=lambda path: path.parent.name)
def test_examples(path):
    random = Random(path.parent.name)
    day = with_simulated_prices(read_day(path.parent))
    found = subjects(assess(day, simulate=False))
    mixed = "mixed" in path.parent.name
    for subject in random.sample(found, min(len(found), 2 if mixed else 1)):
        marked = with_marked_rival(day)
        assert_both_copies_agree(marked, subject)
        if mixed:
            assert_both_copies_agree(with_random_bounds(marked, subject, random), subject, amended(random))


def test_a_small_resource_that_made_no_offer_rests_on_attested_facts(tmp_path):
    day = day_of(
        days.pooled(
            resources="resource,participant,control_entity,kind,capacity_mw,pricing_location\n"
            "HYDRO,Birch Power,Birch Group,quick_start,8,NODE\nSECRET-GT,Elm Power,Birch Group,load,150,NODE\n",
            offers="market,hour,resource,product,price,quantity_mw\nDAM,18,SECRET-GT,ENERGY,31,100\n",
            reference_quantities="resource,product,quantity_mw\nHYDRO,ENERGY,8\n",
            history="control_entity,dispatch_day,second_notice_date,resource\nBirch Group,2025-01-06,2026-01-05,OLD\n",
        )
    )
    _, (files, _) = copies(day, assess(day), Subject("physical", "HYDRO", "Birch Power"))
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    table = CliRunner().invoke(main, ["assess", str(tmp_path)]).output
    assert "Base charge $2,160.00 x multiplier 2 = $4,320.00" in table
    assert [line.removeprefix("Attested: ") for line in table.splitlines() if line.startswith("Attested")] == [
        "Birch Group is large enough to be tested.",
        "The persistence multiplier is 2.",
        "The market had offers: DAM hour 18.",
    ]
    for needed in ("attested_entities.csv", "attested_offer_hours.csv"):
        assert not assess(reread({name: data for name, data in files.items() if name != needed})).physical


@pytest.mark.parametrize(
    ("folder", "decided", "charge"),
    [
        (days.physical(), 0, 0),
        (days.physical(), 12_345, 12_345),
        (days.physical(), 999_999, 855_000),
        (days.physical(simulated_prices=None), 0, 0),
        (days.physical(simulated_prices=None), 100, None),
        (days.offering(90, 90), 0, 0),
        (days.intertie(), 0, 0),
        (days.intertie(), 12_345, 12_345),
    ],
)
def test_a_decided_amount_is_a_bound(folder, decided, charge):
    day = day_of(folder)
    physical = "offers.csv" in folder
    subject = Subject("physical", "HYDRO", "Birch Power") if physical else Subject("intertie", *["Cedar Trading"] * 2)
    assert [subject.charge_cents(result) for _, result in copies(day, assess(day), subject, decided)] == [charge] * 2


def test_a_price_that_was_missing_is_not_simulated_from_the_auditors_network():
    day, subject = day_of(days.networked()), Subject("physical", "HYDRO", "Birch Power")
    (files, result), _ = copies(day, assess(day, simulate=False), subject)
    assert "network/demand.csv" in files
    assert (subject.charge_cents(result), subject.charge_cents(assess(day))) == (None, 1_200_000)


def test_a_resource_that_is_now_someone_elses_leaves_the_recipient_no_rows():
    day = day_of(days.pooled())
    _, (files, _) = copies(day, assess(day), Subject("physical", "SECRET-GT", "Birch Power"), 0)
    assert set(files) == {"day.toml", "rule_values.csv"}


def test_bounds_and_grants_of_what_the_day_no_longer_has_are_left_out():
    gone = {"resource": "GONE", "participant": "Gone", "product": "ENERGY", "direction": "import"}
    day = day_of(days.physical())
    for file in (layout.NOTICED_ESTIMATES, layout.REFERENCE_QUANTITIES, layout.INTERTIE_REFERENCE_LEVELS):
        day = day.overlaid(file, [{**gone, file.values[0].name: 1}])
    assert_both_copies_agree(day, Subject("physical", "HYDRO", "Birch Power"))


def test_a_published_price_keeps_its_missing_congestion():
    header = "market,hour,location,product,lmp,congestion\n"
    folder = days.networked(prices=None, published_prices=f"{header}DAM,18,HUB,ENERGY,200,\n")
    assert not assess(reread(write_files(day_of(folder)))).physical
    assert assessed(days.networked(prices=None, published_prices=f"{header}DAM,18,HUB,ENERGY,200,0\n"))["physical"]


def test_a_folders_rule_values_apply_unless_a_rulebook_is_given():
    folder = days.physical(rule_values=f"{RULE_HEADER}physical.charge_factor,Factor,2020-01-01,2,times,,Amendment\n")
    result = assessed(folder)
    assert result["physical"][0]["charge"] == "11400.00"
    assert "Amendment" in json.dumps(result["rules"]["physical.charge_factor"])
    assert assess(day_of(folder), standard_rulebook()).physical[0].charge == 8550


@pytest.mark.parametrize(
    ("name", "text", "column", "words"),
    [
        ("rule_values", "physical.charge_facter,F,2021-01-28,2,times,,C", "rule", "did you mean"),
        ("rule_values", "physical.charge_factor,F,2026-07-01,2,times,,C", "starts", "after the dispatch day"),
        ("rule_values", "physical.charge_factor,F,2021-01-28,-2,times,,C", "value", "negative"),
        ("rule_values", "physical.charge_factor,F,2021-01-28,2,times,,", "citation", "blank"),
        ("rule_values", "physical.multiplier.window,W,2021-01-28,18,MW,,C", "unit", "months"),
        ("rule_values", "physical.multiplier.window,W,2021-01-28,99999,months,,C", "value", "whole number"),
        ("rule_values", "physical.conduct.broad.pool,P,2021-01-28,9,MW,999999,C", "percent", "above"),
        ("attested_entities", "control_entity,large_enough,multiplier\nBirch Grop,yes,1", "control_entity", "mean"),
        ("attested_entities", "control_entity,large_enough,multiplier\nBirch Group,yes,0", "multiplier", "from 1"),
        ("attested_pools", "resource,market,hour,product,condition\nHYDRO,DAM,1,10S,NCA:X", "condition", "areas.csv"),
        ("decided_amounts", "resource,amount\nHYDRO,-1", "amount", "negative"),
        ("decided_amounts", "resource,amount\nHYDRA,1", "resource", "did you mean"),
    ],
)
def test_bad_input(name, text, column, words):
    (problem,) = problems_in(days.physical(**{name: RULE_HEADER * (name == "rule_values") + text}))
    assert (problem.file, problem.row, problem.column) == (f"{name}.csv", 2, column)
    assert words in problem.message

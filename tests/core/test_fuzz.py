"""Whatever is done to the files, the outcome is a result or a refusal."""

import io
import json
import re
import zipfile
from collections import Counter
from contextlib import suppress
from random import Random

import pyarrow as pa
import pytest

from mpm_core.assessment import assess, simulation_files, simulations_needed
from mpm_core.dayfolder import BadInput, dispatch_day_of, read_files
from mpm_core.dayfolder.ieso import price_reports
from mpm_core.dayfolder.tables import cells
from mpm_core.rulebook.rules import RuleError
from mpm_core.simulation import as_offered_prices
from tests.core.containers import workbook, zipped
from tests.core.folders import encoded, example
from tests.core.published import RESERVE, intertie, nodal

FOLDERS = [
    "physical/group-nca-pooled",
    "physical/persistence",
    "physical/which-price-wins",
    "intertie/make-whole",
    "simulator/congested-intertie",
    "simulator/shift-factors-and-losses",
    "simulator/withholding-intertie",
    "simulator/withholding-reserve",
    "simulator/withholding-together",
]
CELLS = [b"", b"0", b"-1", b"1", b"24", b"999999999", b"-999999999", b"1e-300", b"0.001", b'"', b"\xff", b"\0", b"\r"]
CELLS += [b"RTM", b"30R", b"load", b"export", b"0001-01-01", b"9999-12-31", b"a,b", "é".encode() * 150]


def damaged(files, random):
    files = dict(files)
    for name in random.sample(sorted(files), random.choice([1, 1, 2])):
        rows = [line.split(b",") for line in files[name].splitlines()]
        row = random.choice(rows[1:] or rows)
        at = random.randrange(len(row))
        match random.randrange(8):
            case 0:
                rows = rows[: random.randrange(2)]
            case 1:
                rows.remove(row)
            case 2:
                row[at] = random.choice(random.choice(list(files.values())).replace(b"\n", b",").split(b",") or CELLS)
            case 3:
                rows = [[b"\n".join(map(b",".join, rows))[: random.randrange(len(files[name]))]]]
            case _:
                row[at] = random.choice(CELLS)
        files[name] = b"\n".join(map(b",".join, rows))
    return files.items()


def outcome(files):
    try:
        day = read_files(files)
        json.dumps(assess(day).as_json())
        simulation_files(day, simulations_needed(day))
        if "demand" in day.tables:
            as_offered_prices(day)
    except (BadInput, RuleError):
        return "refused"
    return "assessed"


@pytest.mark.parametrize("name", FOLDERS)
def test_damaged_files_never_crash(name):
    files = encoded(example(name))
    outcomes = Counter(outcome(damaged(files, Random(seed))) for seed in range(35))
    assert outcomes.keys() == {"assessed", "refused"}


PIECES = [*(bytes([one]) for one in b"\0\t\n\r \"'#$(),-./0129:;<=>E[]e|\x81\xff"), b"\xef\xbb\xbf", b"1,200", b"1.200"]
PIECES += [b"9" * 30, b"9" * 5000, b"1e999", b"03/04/2026", b"0001-01-01", b" 24:00", b"&#0;", b"</", b"#N/A", b"inf"]
PIECES += ["\u00b2".encode(), "\u0663".encode(), "\u00a0".encode(), b"Jun", b"PM", b"+19:59", b"XFD1048576"]


def garbled(data, random):
    for _ in range(random.choice([1, 1, 1, 2, 5])):
        words = [word.span() for word in re.finditer(rb"[\w.-]+", data)] or [(0, 0)]
        at = random.randrange(len(data) + 1)
        start, end = random.choice([(at, at), (at, at + 1), (at, at + 40), random.choice(words), random.choice(words)])
        other = data[slice(*random.choice(words))]
        data = data[:start] + random.choice([b"", other, random.choice(PIECES), random.choice(PIECES)]) + data[end:]
    return data


def garbled_inside(data, random):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    name = random.choice([name for name in parts if re.search("sheet1|Strings|workbook.xml$|styles", name)])
    return zipped({**parts, name: garbled(parts[name], random)})


BASE = example("physical/persistence") | {
    "day.toml": "dispatch_day = 2026-06-30\n[settings]\n[simulator]\nfills_in = true"
}
OFFERS = BASE["offers"].replace(",30,", ",30.5,")
SAMPLES = {
    "day.toml": BASE["day.toml"],
    "offers.csv": "Offers\n" + OFFERS.replace(",", ";").replace(".", ","),
    "offers.txt": OFFERS.replace(",", "\t").encode("utf-16"),
    "history.csv": re.sub(r"(\d{4})-(\d\d)-(\d\d)", r'"\3/\2/\1 0:00"', BASE["history"]),
    "PUB_PredispHourlyORLMP.csv": nodal("2026/06/30 16:10:00", ["18,HYDRO.NODE,9,1,8,,,", "19,A,1,1,1,1,1,1"], RESERVE),
    "PUB_RealtimeEnergyLMP.csv": nodal("2026/06/30 18:00:00", ["18,1,A,9,1,8", "18,2,A,9,1,8"], real_time=True),
    "PUB_DAHourlyIntertieLMP.xml": intertie("2026-06-29T12:00:00", {18: (150, 1, 30, -20, 0)}),
    "PUB_RealTimeIntertieLMP.xml": intertie("2026-06-30T18:00:00", {1: (8, 0, 1, 0, 0)}, "Interval", hour=18),
    "offers.zip": zipped({"2026-06-30/offers.csv": OFFERS}),
    "offers.xlsx": workbook({"x": [line.split(",") for line in OFFERS.splitlines()]}),
}


def garbled_outcome(name, seed):
    ((_, data),) = encoded({name: SAMPLES[name]})
    data = (garbled_inside if name.endswith(".xlsx") and seed % 4 else garbled)(data, Random(seed))
    price_reports.edition_of(name, data)
    files = encoded({**BASE, name.partition(".")[0]: None, name: data})
    with suppress(BadInput):
        dispatch_day_of(file for file in files if file[0] == name)
    return outcome(files)


@pytest.mark.parametrize("name", SAMPLES)
def test_garbled_bytes_never_crash_any_reader(name):
    assert outcome(encoded({**BASE, name.partition(".")[0]: None, name: SAMPLES[name]})) == "assessed"
    assert "refused" in {garbled_outcome(name, seed) for seed in range(8 if name.endswith(".xlsx") else 30)}


def cell_outcome(cell, seed):
    random = Random(seed)
    start = random.choice([b"-$1,200.50", b"18", b"2026-06-30 14:30:00-04:00", b"30 Jun 26 2:30 PM", b"9999/12/31"])
    text = garbled(start, random).decode(errors="replace").strip() or "x"
    try:
        value = cell.read(text)
    except ValueError as error:
        assert re.match("is |has |contains ", str(error)), text  # in our words, not a library's
        return "refused"
    assert pa.array([value], cell.type).to_pylist() == [value], text
    return "read"


@pytest.mark.parametrize("kind", ["PRICE", "QUANTITY", "REAL", "HOUR", "RULE_NUMBER", "DATE", "MOMENT", "NAME"])
def test_garbled_cells_are_read_or_refused(kind):
    assert {cell_outcome(getattr(cells, kind), seed) for seed in range(800)} == {"read", "refused"}

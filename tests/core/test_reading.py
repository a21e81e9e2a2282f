"""Files as people save them, the IESO's reports, and writing tables back."""

import io
import zipfile
from random import Random

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from mpm_core.assessment import assess
from mpm_core.dayfolder import BadInput, read_day, read_files, write_csv
from mpm_core.dayfolder.tables import columns, layout
from mpm_core.dayfolder.tables.columns import distinct, group_numbers, table_fingerprint
from tests.core.containers import workbook
from tests.core.folders import EXAMPLES, assessed, day_of, encoded, example, replaced, rows_of, shared, shuffled

HYDRO = {name: text.replace("Birch", "Bîrch") for name, text in example("physical/real-time-intervals").items()}


def by_line(change):
    return lambda text: "\n".join(map(change, text.splitlines()))


SAVED_AS = {
    "windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "unicode text": lambda text: text.replace(",", "\t").encode("utf-16"),
    "semicolons": lambda text: text.replace(",", ";"),
    "title and empty rows": lambda text: f"Exported today\n\n{text}\n,,,\n",
    "padded": lambda text: text.replace(",", " , "),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0").replace("HYDRO", "HYDRO\u200b"),
    "quoted": by_line(lambda line: '"{}"'.format(line.replace(",", '","'))),
    "columns reversed": by_line(lambda line: ",".join(reversed(line.split(",")))),
    "unknown column": by_line(lambda line: f"note,{line}"),
    "headers in words": lambda text: text.replace("quantity_mw", "Quantity (MW)").replace("min_load_mw", "MinLoadMW"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "old mac": lambda text: text.replace("\n", "\r"),
    "trailing commas": lambda text: text.replace("\n", ",,\n").replace(",,\n", "\n", 1),
    "trailing commas on some rows": lambda text: text.rstrip() + ",,",
    "quoted and padded": by_line(lambda line: '"{}"'.format(line.replace(",", '" , "'))),
    "joined end to end": lambda text: text + text,
    "workbook": lambda text: workbook({"Sheet1": [line.split(",") for line in text.splitlines()]}),
    "capital headers": lambda text: text.replace(header := text.split("\n")[0], header.upper().replace("_", " ")),
}


@pytest.mark.parametrize("way", SAVED_AS)
def test_the_way_a_file_is_saved_does_not_change_the_result(way):
    saved = {name: text if name.endswith(".toml") else SAVED_AS[way](text) for name, text in HYDRO.items()}
    assert assessed(saved) == assessed(HYDRO)


def test_simulated_prices_are_rounded_away_from_zero():
    day = day_of(replaced(example("physical/hydro-bca"), "simulated_prices", "180,70", "180.005,-70.125"))
    (row,) = day.rows(layout.SIMULATED_PRICES)
    assert (row["as_offered_cents"], row["reference_cents"]) == (18001, -7013)


@pytest.mark.parametrize("name", ["physical/mixed-1", "intertie/mixed-1", "simulator/withholding-together"])
def test_the_order_of_rows_does_not_matter(name):
    assert assessed(shuffled(example(name), Random(1))) == assessed(example(name))


def test_a_zip_and_loose_files_read_as_the_folder_does(tmp_path):
    folder = EXAMPLES / "simulator/withholding-together"
    with zipfile.ZipFile(tmp_path / "day.zip", "w") as archive:
        archive.writestr("__MACOSX/day/._offers.csv", b"\0")
        for path in folder.rglob("*.*"):
            archive.write(path, f"day/{path.relative_to(folder)}")
    days = read_day(folder), read_day(tmp_path / "day.zip"), day_of(example("simulator/withholding-together"))
    assert days[0].tables == days[1].tables == days[2].tables
    assert layout.BRANCHES.name in days[0].tables


def test_two_days_at_once_are_refused():
    with pytest.raises(BadInput, match=r"day\.toml: is given twice"):
        read_files([*encoded(HYDRO), ("day.toml", b"dispatch_day = 2026-07-01")])


@pytest.mark.parametrize("name", ["physical/mixed-1", "intertie/mixed-1", "simulator/shortage-and-surplus"])
def test_written_tables_read_back_the_same(name):
    day = day_of({file: text.replace("Larch Energy", '"Larch, ""L"""') for file, text in example(name).items()})
    again = day_of({file.file: write_csv(file, day.table(file)) for file in layout.FILES})
    assert [again.rows(file) for file in layout.FILES] == [day.rows(file) for file in layout.FILES]


def test_fingerprints_follow_the_values_through_parquet():
    files = example("simulator/shift-factors-and-losses")
    tables = day_of(files).tables
    assert {layout.SIMULATOR.name, layout.SHIFT_FACTORS.name} <= tables.keys() <= {file.name for file in layout.TABLES}
    for table in tables.values():
        pq.write_table(table, stored := io.BytesIO())
        assert table_fingerprint(pq.read_table(stored)) == table_fingerprint(table)
    other = day_of(replaced(files, "shift_factors", "0.9", "0.9000001")).table(layout.SHIFT_FACTORS)
    assert table_fingerprint(other) != table_fingerprint(tables[layout.SHIFT_FACTORS.name])


def test_rows_laid_over_a_table_replace_by_key_or_add_where_there_is_none():
    day = day_of(example("intertie/make-whole"))
    for file, added in [(layout.MAKE_WHOLE_PAYMENTS, 0), (layout.INTERTIE_HISTORY, 1)]:
        assert len(day.overlaid(file, day.rows(file)[:1]).table(file)) == len(day.table(file)) + added


def test_a_blank_in_the_later_report_is_a_missing_price():
    files = replaced(example("physical/which-price-wins"), "PUB_DAHourlyEnergyLMP_20260630_v10", "200.00", "")
    assert assess(day_of(files)).gaps == ["No screening price, so not tested: REVISED ENERGY DAM hour 18."]


@pytest.mark.outside_data
@pytest.mark.parametrize(
    ("name", "count"), [("PUB_DAHourlyEnergyLMP.csv", 1046 * 24), ("PUB_RealtimeEnergyLMP.csv", 1042 * 9)]
)
def test_real_reports_are_read_price_for_price(name, count):
    data = shared(f"ieso-samples/{name}").read_bytes()
    published = {
        (row["Delivery Hour"], row.get("Interval", ""), row["Pricing Location"].removesuffix(":LMP")): (
            float(row["LMP"]),
            float(row["Energy Congestion Price"]),
        )
        for row in rows_of(data.split(b"\n", 1)[1])
    }
    found = {
        (str(row["hour"]), str(row["interval"] or ""), row["location"]): (
            row["lmp_cents"] / 100,
            row["congestion_cents"] / 100,
        )
        for row in day_of({name: data}).rows(layout.PUBLISHED_PRICES)
    }
    assert (len(found), found) == (count, published)


@pytest.mark.parametrize("width", [3, 4, 5, 8, 9, 12])
def test_rows_that_differ_only_in_their_first_column_stay_apart_however_wide_the_key(width):
    """With 255 values and the blank, each column shifts a number by eight bits, past 32 and then past 64."""
    values = list(range(255))
    table = pa.table({"first": values + values[1:] + [0]} | {str(at): values * 2 for at in range(width)})

    assert len(set(group_numbers(table, table.column_names))) == len(table)


def test_the_quick_ways_to_rows_agree_with_arrow_on_blanks_chunks_and_unused_labels():
    rows = [
        {"market": market, "hour": hour, "resource": f"R{hour}"} for market in ("RTM", None) for hour in (3, None, 1)
    ]
    parts = [pa.Table.from_pylist(part, layout.CONDITIONS.schema) for part in (rows[:2], rows[2:])]
    table = pa.concat_tables(parts).slice(1, 2)

    for one in (table, pa.concat_tables(parts), layout.CONDITIONS.empty):
        assert columns.rows_of(one) == one.to_pylist()
    assert (distinct(table["resource"]), distinct(table["hour"])) == (["R1", "RNone"], [1])
    assert columns.is_among(table["hour"], [1, None]).tolist() == [False, True]

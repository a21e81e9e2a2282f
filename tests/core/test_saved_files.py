"""Numbers, dates, names and workbooks as people save them; and exports that read back the same."""

import io
from datetime import date, datetime

import openpyxl
import pytest
from click.testing import CliRunner

from mpm_core.dayfolder import BadInput, dispatch_day_of, read_day, read_files, write_csv
from mpm_core.dayfolder.tables import cells, layout
from mpm_core.dayfolder.tables.dates import MARKET_TIME
from mpm_core.dayfolder.tables.layout import Column, Layout
from mpm_core.dayfolder.text.csv_text import as_utf8
from mpm_core.dayfolder.text.sheets import read_sheet
from mpm_site.cli import main
from tests.core.containers import workbook, zipped
from tests.core.folders import assessed, day_of, encoded, example, problems_in
from tests.core.published import nodal
from ui import spreadsheets

HYDRO = example("physical/hydro-bca")
NAME = Column("name", cells.NAME)
NUMBERS = Layout("numbers", (), (Column("quantity_mw", cells.SIGNED_QUANTITY), Column("price", cells.PRICE)))


def read(file, data):
    sheet = read_sheet("file.csv", data if isinstance(data, bytes) else data.encode(), file)
    if sheet.problems:
        raise BadInput(sheet.problems)
    return [tuple(row.values()) for row in sheet.table.to_pylist()]


def column_of(cell, *texts):
    file = Layout("one", (), (NAME, Column("value", cell)))
    return [value for _, value in read(file, "name;value\n" + "".join(f"x;{text}\n" for text in texts))]


@pytest.mark.parametrize(
    ("text", "cents"),
    [
        *(
            (text, 120050)
            for text in ("1,200.50", "$ 1,200.5", "1.200,50", "1\u202f200,50 $", "CA$1'200.50", "1.2005E3")
        ),
        *((text, -1250) for text in ("(12.50)", "($12.50)", "-$12.50", "$-12,5", "12.50-", "\u221212.5", "'-12.5")),
        ("1,200,000", 120_000_000),
        (",5", 50),
    ],
)
def test_a_number_that_can_mean_one_thing(text, cents):
    assert column_of(cells.PRICE, text) == [cents]


@pytest.mark.parametrize("text", ["1,2,3", "12,34.5", "1 2", "$", "-", "--1", "(-1)", "1.2.3", "1,200.5,0", "5%"])
def test_what_is_not_a_number(text):
    with pytest.raises(BadInput, match="is not a number"):
        column_of(cells.PRICE, text)


@pytest.mark.parametrize(
    ("rows", "kilowatts"),
    [
        (";1,200;30,5", 1200),
        (";1,200;30.5", 1_200_000),
        (";1.200;30", 1200),
        (";1.200;1.000,50", 1_200_000),
        (";1,200;30.5\n2,5;1", 1200),  # its own column outranks another
        (',"1,200",30\n75,30', 1_200_000),
        (',"$1,234",30', 1_234_000),
    ],
)
def test_the_rest_of_the_file_settles_a_doubtful_number(rows, kilowatts):
    assert read(NUMBERS, f"quantity_mw{rows[0]}price\n{rows[1:]}")[0][0] == kilowatts


@pytest.mark.parametrize("rows", [";1,200;30", ";1.200;30,5", ',"1,200",30', ";1,200;1\n2,5;1\n3.5;1"])
def test_a_number_that_nothing_settles_is_refused(rows):
    with pytest.raises(BadInput, match=r"row 2, column quantity_mw: '1.200' is ambiguous: it could be 1200, .* 1\.2,"):
        read(NUMBERS, f"quantity_mw{rows[0]}price\n{rows[1:]}")


def test_a_cell_that_holds_a_list_is_not_taken_for_several_numbers():
    with pytest.raises(BadInput, match="row 2"):
        column_of(cells.PRICE, "1,2,3", "4")


def test_the_quick_way_and_the_slow_way_agree_to_the_last_digit():
    texts = [f"{whole}.{part:03}" for whole in (0, 1, 8, 4_503_599, 999_999_999) for part in range(1000)]
    assert cells.QUANTITY.read_all(texts) == [int(text.replace(".", "")) for text in texts]
    assert cells.QUANTITY.read_all(["1", "-1"]) is cells.PRICE.read_all(["1.005"]) is None


@pytest.mark.parametrize(
    "text",
    [
        *("2026/6/25", "20260625", "25/06/2026", "6/25/2026", "25.06.2026", "25-Jun-26", "Thursday, June 25, 2026"),
        *("6/25/26", "2026-06-25 00:00:00", "2026-06-25T00:00:00.000Z", "6/25/2026 12:00:00 AM"),
    ],
)
def test_dates(text):
    assert column_of(cells.DATE, text) == [date(2026, 6, 25)]


@pytest.mark.parametrize(("other", "day"), [("25/06/2026", date(2026, 4, 3)), ("06/25/2026", date(2026, 3, 4))])
def test_another_date_in_the_file_settles_the_order(other, day):
    assert column_of(cells.DATE, "03/04/2026", other)[0] == day
    assert column_of(cells.MOMENT, "03/04/2026 9:30", other)[0].isoformat() == f"{day}T09:30:00-05:00"


@pytest.mark.parametrize(
    ("texts", "words"),
    [
        (["03/04/2026"], "is ambiguous: it could be 4 March 2026 or 3 April 2026"),
        (["03/04/2026", "2026-06-25", "25-Jun-2026", "05/05/2026"], "is ambiguous"),
        (["03/04/2026", "25/06/2026", "06/25/2026"], "is ambiguous"),
        (["25/06/26"], "is ambiguous"),
        (["2026-02-30"], "is not a day of the calendar"),
        (["2026-06-25 14:00"], "has a time of day"),
        (["46198"], "is not a date, but may be a spreadsheet's number"),
    ],
)
def test_dates_that_are_refused(texts, words):
    with pytest.raises(BadInput, match=f"row 2, column value: '{texts[0]}' {words}"):
        column_of(cells.DATE, *texts)


@pytest.mark.parametrize(
    ("text", "moment"),
    [
        ("2026-06-30", "06-30T00:00"),
        ("2026-06-30 24:00", "07-01T00:00"),
        ("6/30/2026 2:30 PM", "06-30T14:30"),
        ("2026-06-30 00:30 EDT", "06-29T23:30"),
        ("2026-06-30T14:30:00+00:00", "06-30T09:30"),
    ],
)
def test_moments_are_in_eastern_standard_time_all_year(text, moment):
    assert column_of(cells.MOMENT, text)[0].isoformat() == f"2026-{moment}:00-05:00"


def test_names_in_any_letter_case_take_the_spelling_that_defines_them():
    files = example("physical/mixed-1")
    shouted = {
        name: text if name in ("resources", "areas", "day.toml") else text.upper() for name, text in files.items()
    }
    assert assessed({**shouted, "prices": files["prices"].lower()}) == assessed(files)


OFFERS = [
    ["Market", "Hour", "Resource", "Product", "Price ($/MWh)", "Quantity\nMW"],
    ["DAM", 18.0, "HYDRO", "Energy", 100.3 - 100.2, 0.1 + 0.2],
    [],
    ["DAM", 18, "HYDRO", "ENERGY", "1,200.50", 75],
]


def test_a_workbook_with_a_title_typed_cells_and_other_sheets():
    sheets = {"Notes": [["Ask Ann about the price"]], "June": [["Offers,\nas sent"], [], *OFFERS], "Blank": OFFERS[:1]}
    day = day_of(HYDRO, offers=None, **{"Offers.xlsx": workbook(sheets)})
    assert [(row["hour"], row["price_cents"], row["quantity_kw"]) for row in day.rows(layout.OFFERS)] == [
        (18, 10, 300),
        (18, 120050, 75000),
    ]


def test_a_workbooks_dates_flags_and_merged_cells():
    file = Layout("x", (), (NAME, Column("day", cells.DATE), Column("at", cells.MOMENT), Column("on", cells.FLAG)))
    moment = datetime(2026, 4, 3, 14, 30, tzinfo=MARKET_TIME)
    row = [101, date(2026, 4, 3), moment.replace(tzinfo=None), True]
    data = workbook({"x": [["name", "day", "at", "on"], row, row]}, lambda sheet: sheet.merge_cells("A2:A3"))
    assert read(file, data) == [("101", date(2026, 4, 3), moment, True)] * 2


def test_an_error_or_an_uncalculated_formula_is_not_a_blank_that_means_every_hour():
    rows = [["Title"], ["hour", "resource", "product", "quantity_mw", "notes"]]
    rows += [[hour, "HYDRO", "ENERGY", 90, "#REF!"] for hour in ("#N/A", "=9*2", 3)]
    with pytest.raises(BadInput) as bad:
        read(layout.REFERENCE_QUANTITIES, workbook({"x": rows}))
    assert [(one.row, one.column) for one in bad.value.problems] == [(3, "hour"), (4, "hour")]
    assert "formula that has no value yet" in bad.value.problems[1].message


def test_two_sheets_with_the_same_columns_need_one_to_be_named_for_the_file():
    with pytest.raises(BadInput, match="more than one sheet, 'DAM' and 'RTM'"):
        read(layout.OFFERS, workbook({"DAM": OFFERS, "RTM": OFFERS}))
    assert len(read(layout.OFFERS, workbook({"Old": OFFERS[:2], "File": OFFERS}))) == 2


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("offers (1).csv", "did you mean 'offers.csv'?"),
        ("2026-06-30 offers - Copy.xlsx", "did you mean 'offers.csv'?"),
        ("ofers.csv", "did you mean 'offers.csv'?"),
        ("offers.xls", "save it as CSV or XLSX"),
        ("DAHourlyEnergyLMP_20260630.csv", "named PUB_DAHourlyEnergyLMP"),
        ("PUB_DAHourlyIntertieLMP_20260630.csv", "ends in .xml"),
    ],
)
def test_a_name_that_is_nearly_known_is_refused(name, words):
    (problem,) = problems_in({**HYDRO, "offers": None, name: HYDRO["offers"]})
    assert (problem.file, words in problem.message) == (name, True)


def test_other_files_are_listed_as_not_read():
    others = ["PUB_DAConstrShadowPrices_20260630.xml", "PUB_Demand_2026.csv", "notes.txt", "offers (1).csv"]
    assert day_of({**HYDRO, **dict.fromkeys(others, "x")}).unread_files == tuple(others)


def test_one_table_in_two_files_is_refused():
    (problem,) = problems_in({**HYDRO, "offers.xlsx": workbook({"x": OFFERS})})
    assert str(problem) == "offers.xlsx: and offers.csv are the same table; remove one of them"


def test_day_toml_as_people_write_it():
    day = day_of({"day.toml": "Dispatch_Day = 30/06/2026 # Tuesday\r[Settings]\rmultiplier_counts_each_notice = true"})
    assert (day.dispatch_day, day.settings.multiplier_counts_each_notice) == (date(2026, 6, 30), True)


@pytest.mark.parametrize(("line", "words"), [("colour = 1", "colour is not a setting"), ("[setings]", "'settings'")])
def test_an_unknown_setting_is_refused(line, words):
    (problem,) = problems_in({"day.toml": f"dispatch_day = 2026-06-30\n{line}"})
    assert (problem.row, words in problem.message) == (2, True)


def test_a_chosen_day_serves_without_day_toml_but_never_against_it():
    bare, chosen = encoded({**HYDRO, "day.toml": None}), date(2026, 7, 1)
    assert read_files(bare, dispatch_day=chosen).dispatch_day == chosen
    with pytest.raises(BadInput, match="is 2026-06-30, but the files are being loaded as 2026-07-01"):
        read_files(encoded(HYDRO), dispatch_day=chosen)
    with pytest.raises(BadInput, match=r"did you mean 'day\.toml'"):
        read_files([*bare, ("day.toml.txt", b"[settings]")], dispatch_day=chosen)


def test_where_the_dispatch_day_is_found():
    toml, report = encoded(
        {
            "day.toml": "dispatch_day = 2026-06-01",
            "PUB_DAHourlyORLMP": nodal("2026/06/01 12:00:00", [], day="2026/06/02"),
        }
    )
    inside, outside = ("20260604.zip", zipped({"2026-06-03/a.csv": ""})), ("20260604.zip", zipped({"a.csv": ""}))
    given = ([toml, report, inside], [report, inside], [inside], [outside], [])
    assert [dispatch_day_of(files, "2026_06_05").day for files in given] == [1, 2, 3, 4, 5]
    assert dispatch_day_of([], "2026-06-01 to 2026-06-07") is dispatch_day_of([], "June") is None


def test_a_register_stands_in_for_an_absent_file_without_entering_the_day():
    registers = {"resources": day_of(HYDRO).table(layout.RESOURCES)}
    bare = {**HYDRO, "resources": None, "offers": HYDRO["offers"].lower()}
    day = read_files(encoded(bare), registered=registers)
    assert ("resources" in day.tables, day.rows(layout.OFFERS)) == (False, day_of(HYDRO).rows(layout.OFFERS))
    with pytest.raises(BadInput, match="'HYDOR' is not in the register of resources; did you mean 'HYDRO'"):
        read_files(encoded({**bare, "offers": HYDRO["offers"].replace("HYDRO", "HYDOR")}), registered=registers)


def test_exported_text_is_never_a_formula_and_reads_back_the_same():
    texts = ["=1+1", "+A1", "-2", "@SUM(A1)", "'=kept", "'plain", 'a;=b,"c"', "two\nlines"]
    file = Layout("x", (), (Column("text", cells.TEXT), Column("price", cells.PRICE)))
    exports = (
        write_csv(file, [{"text": text, "price_cents": -100} for text in texts]),
        spreadsheets.to_csv(["text", "price"], [(text, -1) for text in texts]),
    )
    for export in exports:
        assert not any(line.startswith(tuple("=+-@")) for line in export.decode().splitlines())
        assert b"'=1+1,-1" in export
    book = spreadsheets.to_xlsx({"x": (["text", "price"], [(text, -1) for text in texts])})
    assert {cell.data_type for cell in openpyxl.load_workbook(io.BytesIO(book)).active["A"]} == {"s"}
    for export in (*exports, book):
        assert read(file, export) == [(text, -100) for text in texts]


def template(*arguments):
    return CliRunner().invoke(main, ["template", *map(str, arguments)])


def test_the_templates_are_an_empty_day_and_overwrite_nothing(tmp_path):
    (tmp_path / "Resources.csv").write_text(HYDRO["resources"])
    assert "Kept" in template("--out", tmp_path, "--day", "2026-06-30").output
    assert (tmp_path / "network/demand.csv").exists()
    day = read_day(tmp_path)
    assert (day.dispatch_day, list(day.tables), day.unread_files) == (date(2026, 6, 30), ["resources"], ())


def test_one_template(tmp_path):
    assert "offers.csv: market, hour" in template().output
    assert template("offers").output == "market,hour,resource,product,quantity_mw,price\n"
    assert "did you mean 'offers'" in template("ofers").output
    template("offers.xlsx", "--out", tmp_path)
    assert read(layout.OFFERS, (tmp_path / "offers.xlsx").read_bytes()) == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("plain_rows", [0, 30, 100_000])
def test_one_accented_name_is_read_however_far_down_it_stands(encoding, plain_rows):
    text = "resource,participant\n" + "HYDRO,Plain Power\n" * plain_rows + "X,Énergie Côté\n"
    assert as_utf8("resources.csv", text.encode(encoding)) == text.encode()

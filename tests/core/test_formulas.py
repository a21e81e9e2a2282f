"""A formula's stored result is read only if it was calculated."""

import io
import re
import zipfile

import pytest

from mpm_core.dayfolder import BadInput
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.text.sheets import read_sheet
from tests.core.containers import workbook, zipped

SHEET = "xl/worksheets/sheet1.xml"
BLANK_BOOK = workbook({"x": [["resource", "product", "quantity_mw", "hour"], ["HYDRO", "ENERGY", 1, 2]]})
CALCULATED, PENDING = '<calcPr calcId="191029"/>', '<calcPr calcId="124519" fullCalcOnLoad="1"/>'
BY_HAND = '<calcPr calcId="124519" calcMode="manual" calcOnSave="0"/>'
ZERO = '<c r="C2"><f>60+30</f><v>0</v></c>'


def read(cell, calculation, change=lambda parts: parts):
    """Reads a workbook that has this XML for one of its cells, and for how it is calculated."""
    with zipfile.ZipFile(io.BytesIO(BLANK_BOOK)) as book:
        parts = {name: book.read(name).decode() for name in book.namelist()}
    place = re.search(r'r="\w+"', cell)[0]
    parts[SHEET] = re.sub(f"<c {place}.*?</c>", cell, parts[SHEET])
    parts["xl/workbook.xml"] = re.sub("<calcPr[^>]*>", calculation, parts["xl/workbook.xml"])
    return read_sheet("x.xlsx", zipped(change(parts)), layout.REFERENCE_QUANTITIES)


def with_prefixes(parts):
    return {**parts, SHEET: re.sub(r"<(/?)(?=\w)", r"<\1x:", parts[SHEET]).replace("xmlns=", "xmlns:x=")}


def with_the_sheet_pending(parts):
    return {**parts, SHEET: parts[SHEET].replace("</sheetData>", '</sheetData><sheetCalcPr fullCalcOnLoad="true"/>')}


def with_excels_record(parts):
    return {**parts, "xl/calcChain.xml": '<calcChain><c r="C2" i="1"/></calcChain>'}


@pytest.mark.parametrize(
    ("saved", "column"),
    [
        ((ZERO, PENDING), "quantity_mw"),
        ((ZERO, BY_HAND), "quantity_mw"),
        ((ZERO, CALCULATED, with_the_sheet_pending), "quantity_mw"),
        ((ZERO, PENDING, with_prefixes), "quantity_mw"),
        (('<c t="n" r="C2">\n <f t="shared" si="0"/>\n <v>0.0</v>\n</c>', PENDING), "quantity_mw"),
        (('<c r="D2" t="str"><f>9*2</f><v></v></c>', PENDING), "hour"),
        (('<c r="D2" t="str"><f>9*2</f></c>', CALCULATED), "hour"),
        (('<c s="0" r="D2"><f>9*2</f><v/></c>', ""), "hour"),
    ],
)
def test_a_formula_that_was_never_calculated_is_refused_by_its_cell(saved, column):
    (problem,) = read(*saved).problems
    assert (problem.row, problem.column) == (2, column)
    assert "formula that has no value yet" in problem.message


@pytest.mark.parametrize(
    ("saved", "kilowatts", "hour"),
    [
        (('<c r="C2"><f>60-60</f><v>0</v></c>', CALCULATED), 0, 2),
        (('<c r="C2"><f>60-60</f><v>0</v></c>', BY_HAND, with_excels_record), 0, 2),
        (('<c r="C2"><v>0</v></c>', PENDING), 0, 2),
        (('<c r="C2"><f>1/2</f><v>0.5</v></c>', PENDING), 500, 2),
        (('<c r="D2" t="str"><f>""</f><v></v></c>', CALCULATED), 1000, None),
    ],
)
def test_a_result_that_was_calculated_or_typed_is_read(saved, kilowatts, hour):
    sheet = read(*saved)
    (row,) = sheet.table.to_pylist()
    assert (row["quantity_kw"], row["hour"], sheet.problems) == (kilowatts, hour, [])


def test_every_cell_of_an_uncalculated_array_is_refused():
    def with_a_second_cell(parts):
        return {**parts, SHEET: re.sub('<c r="D2".*?</c>', '<c r="D2"><v>0</v></c>', parts[SHEET])}

    sheet = read('<c r="C2"><f t="array" ref="C2:D2">F2:G2</f><v>0</v></c>', PENDING, with_a_second_cell)
    assert [problem.column for problem in sheet.problems if "no value yet" in problem.message] == [
        "hour",
        "quantity_mw",
    ]


def test_an_uncalculated_heading_does_not_pass_for_a_column_that_was_left_out():
    with pytest.raises(BadInput, match="row 1: a heading stands for a formula that has no value yet"):
        read('<c r="D1"><f>"hour"</f><v>0</v></c>', PENDING)

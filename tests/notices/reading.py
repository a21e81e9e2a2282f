"""Reads a document's tables as its recipient would."""

import re
from decimal import Decimal

import tinyhtml5


def tables(html):
    """Each as its headers and the rows of its body, with the cells' white space evened out."""

    def cells(row):
        return [" ".join(" ".join(cell.itertext()).split()) for cell in row]

    for one in tinyhtml5.parse(html, namespace_html_elements=False).iter("table"):
        headers = [header for row in one.iterfind("thead/tr") for header in cells(row)]
        yield headers, [cells(row) for row in one.iterfind("tbody/tr")]


def table(html, header):
    """The rows of the table with that header. There are none if there is no such table."""
    return next((rows for headers, rows in tables(html) if header in headers), [])


def amounts(row):
    """The cells of a row that hold only dollars."""
    found = (re.fullmatch(r"(\+ |[-−]?)\$([\d,]+\.\d\d)", cell) for cell in row)
    return tuple(Decimal(one[2].replace(",", "")) * (1 if one[1] in ("", "+ ") else -1) for one in found if one)

"""The IESO's XML reports as trees. Entities are refused, nothing is fetched, and namespaces are dropped."""

from typing import Any
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from mpm_core.dayfolder.tables.cells import Cell
from mpm_core.dayfolder.tables.problems import BadInput, Problem, quoted
from mpm_core.dayfolder.text import size_limits


def read_xml(file: str, data: bytes) -> Element:
    """Tags are in lower case, because the reports disagree: `DeliveryDate`, `DELIVERYDATE`."""
    size_limits.check_size(file, len(data), size_limits.MOST_XML_BYTES)
    size_limits.check_count(file, data.count(b"<") - data.count(b"</"), size_limits.MOST_XML_ELEMENTS, "elements")
    try:
        root: Element = fromstring(data.lstrip(), forbid_dtd=True)
    except DefusedXmlException:
        raise BadInput([Problem(file, "has a document type declaration, which no IESO report has")]) from None
    except (ParseError, ValueError, LookupError) as error:
        raise BadInput([Problem(file, f"is not well-formed XML ({error}); download it again")]) from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2].casefold()
    return root


def text_of(element: Element, path: str) -> str:
    """The text at `path` with its runs of spaces collapsed, or "" where it is empty or absent."""
    return " ".join((element.findtext(path.casefold()) or "").split())


def value_of(element: Element, path: str, cell: Cell, where: str = "") -> Any:
    """Raises `ValueError`, in words that begin with `where`, if it is missing or is no such cell."""
    if not (text := text_of(element, path)):
        raise ValueError(f"{where}{path} is missing")
    try:
        return cell.read(text)
    except ValueError as error:
        raise ValueError(f"{where}{path} {quoted(text)} {error}") from None

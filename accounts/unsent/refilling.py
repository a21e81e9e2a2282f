"""Putting what was typed back into a freshly made page. The view sees only a GET, so nothing is acted on."""

import re
from collections.abc import Iterable
from copy import deepcopy
from dataclasses import dataclass
from xml.etree.ElementTree import Element, tostring

import tinyhtml5

from accounts.models import UnsentForm
from accounts.unsent import stamps

_ROW = re.compile(r"(\D+)(\d+)-")  # starts the names in one of several like groups, as in r2-value


@dataclass(frozen=True)
class Refilled:
    html: str
    left_over: list[tuple[str, str]]  # the label and text of what the form no longer has a place for


def refill(html: str, unsent: UnsentForm) -> Refilled | None:
    """None if the page no longer has the form."""
    page = tinyhtml5.parse(html, namespace_html_elements=False)
    form = _find_form(page, unsent)
    if form is None:
        return None
    _add_rows(form, unsent.names)
    waiting = {name: list(unsent.typed.get(name, ())) for name in unsent.names}
    for control in _controls(form):
        if control.attrib["name"] in waiting:
            _fill(control, waiting[control.attrib["name"]])
    _put_back_hidden(form, unsent)
    for folded in page.iter("details"):
        if form in folded.iter() or (unsent.files and folded.find(".//input[@type='file']") is not None):
            folded.set("open", "")
    return Refilled(_as_html(page), unsent.labelled(waiting))


def _controls(part: Element) -> list[Element]:
    """The fields that a person fills in."""
    named = part.iterfind(".//*[@name]")
    return [field for field in named if field.tag in ("input", "textarea", "select") and field.get("type") != "hidden"]


def _names(part: Element) -> set[str]:
    return {control.attrib["name"] for control in _controls(part)}


def _find_form(page: Element, unsent: UnsentForm) -> Element | None:
    for form in page.iterfind(".//form[@method='post']"):
        if form.get("action", "") == unsent.action and not _names(form).isdisjoint(unsent.names):
            return form
    return None


def _add_rows(form: Element, names: list[str]) -> None:
    """Adds again the groups that "Add another" had added, each as a copy of the one before it."""
    shown = _rows(_names(form))
    groups: dict[tuple[str, int], tuple[Element, Element]] = {}  # by row: its fieldset, and what holds that
    for parent in form.iterfind(".//fieldset/.."):
        for group in parent.iterfind("fieldset"):
            if len(rows := _rows(_names(group))) == 1:
                groups.setdefault(rows.pop(), (group, parent))
    for stem, number in sorted(_rows(names) - shown):
        if (stem, number - 1) in groups:
            previous, parent = groups[stem, number - 1]
            group = _next_group(previous, f"{stem}{number - 1}-", f"{stem}{number}-")
            parent.insert(list(parent).index(previous) + 1, group)
            groups[stem, number] = (group, parent)


def _rows(names: Iterable[str]) -> set[tuple[str, int]]:
    return {(row[1], int(row[2])) for name in names if (row := _ROW.match(name))}


def _next_group(previous: Element, previous_prefix: str, prefix: str) -> Element:
    group = deepcopy(previous)
    for element in group.iter():
        for attribute in element.attrib.keys() & {"name", "id", "for", "aria-describedby"}:
            element.set(attribute, element.attrib[attribute].replace(previous_prefix, prefix))
    if (legend := group.find("legend")) is not None:
        legend.text = re.sub(r"\d+", lambda number: str(int(number[0]) + 1), legend.text or "")
    return group


def _fill(control: Element, texts: list[str]) -> None:
    """Takes out of `texts` what it puts into the control."""
    if control.tag == "select":
        for option in control.iter("option"):
            _choose(option, "selected", option.get("value", option.text or ""), texts)
    elif control.get("type") in ("checkbox", "radio"):
        _choose(control, "checked", control.get("value", "on"), texts)
    elif texts and control.tag == "textarea":
        control.text = texts.pop(0)
    elif texts and control.get("type") != "file":
        control.set("value", texts.pop(0))


def _choose(choice: Element, mark: str, value: str, texts: list[str]) -> None:
    choice.attrib.pop(mark, None)
    if value in texts:
        texts.remove(value)
        choice.set(mark, "")


def _put_back_hidden(form: Element, unsent: UnsentForm) -> None:
    """Hidden fields say which version a person was working on. Fresh ones would hide a change made meanwhile."""
    for parent in list(form.iter()):
        for field in parent.findall("input[@type='hidden']"):
            if field.get("name") != stamps.CSRF_FIELD:
                field.attrib.pop("name", None)  # so it is not sent; removing it would take the text after it too
    for name, value in [*unsent.hidden, (stamps.SOURCE_FIELD, str(unsent.pk))]:
        form.insert(0, Element("input", type="hidden", name=name, value=value))


def _as_html(page: Element) -> str:
    for element in page.iter():
        if isinstance(element.tag, str):  # a comment's is not
            element.tag = element.tag.rpartition("}")[2]  # charts come with SVG's namespace
        if element.tag == "textarea":
            element.text = "\n" + (element.text or "")  # browsers drop the first line break
    return "<!doctype html>\n" + tostring(page, encoding="unicode", method="html")

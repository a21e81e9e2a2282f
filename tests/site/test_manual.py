"""The manual's links, anchors and named files exist, and its state diagram is up to date."""

import re
from pathlib import Path

import pytest

from cases.models import State
from cases.workflow.withholding import opening
from tests import days
from tests.cases import diagram

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
FOLDERS = {path.parent.name for path in ROOT.glob("*/__init__.py")} | {".ci", "docs", "scripts", "static", "templates"}


def prose(text):
    return re.sub(r"(?ms)^ *```.*?^ *```", "", text)


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"(?m)^#+ (.*)", prose(page.read_text()))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(text):
    return [link for link in re.findall(r"\]\(([^)]+)\)", prose(text)) if "://" not in link]


def dead_ends(page, text):
    """The links that lead nowhere, and the paths in backquotes, from the repository's root, that do not exist."""
    for link in links(text):
        file, _, anchor = link.partition("#")
        target = page.parent / file if file else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            yield link
    for path in re.findall(r"`([\w.]+/[\w./-]*)`", prose(text)):
        is_a_route = page.name == "api.md" and path.endswith("/")
        is_in_an_export = page.name == "evidence.md" and path.endswith("/")
        is_in_a_day_folder = path.startswith("network/") and path.endswith(".csv")
        is_elsewhere = is_a_route or is_in_an_export or is_in_a_day_folder
        if path.partition("/")[0] in FOLDERS and not (is_elsewhere or (ROOT / path).exists()):
            yield path


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_anchors_and_named_files_exist(page):
    assert list(dead_ends(page, page.read_text())) == []


def test_each_kind_of_dead_end_is_noticed():
    text = "[a](rules.md#timeline) [b](rules.md#gone) [c](gone.md) [d](#gone) `cases/apps.py` `cases/gone.py`"
    assert list(dead_ends(ROOT / "docs/days.md", text)) == ["rules.md#gone", "gone.md", "#gone", "cases/gone.py"]


def test_the_readme_lists_every_page():
    listed = {ROOT / link.partition("#")[0] for link in links(PAGES[0].read_text())}
    assert [page.name for page in PAGES[1:] if page not in listed] == []


def test_the_state_diagram_is_up_to_date():
    is_current = diagram.script.PAGE.read_text() == diagram.script.page()
    assert is_current, "Run: scripts/draw-states"


def test_a_computed_target_that_the_script_does_not_know_is_refused(monkeypatch):
    monkeypatch.delitem(diagram.script.COMPUTED_AFTER_A_CHARGE, "export")
    with pytest.raises(LookupError, match="where 'export' leads"):
        diagram.script.page()


def test_a_move_that_is_not_drawn_is_noticed(office, monkeypatch):
    case = office.load(days.physical())
    opening.open_case(case, office.analyst)
    assert diagram.undrawn_moves() == set()
    monkeypatch.setattr(diagram.script, "moves_of", lambda *_: [])
    assert diagram.undrawn_moves() == {("open", State.FINDING, State.OPEN)}

"""Old import paths still work, the project does not use them, and its modules import each other in no circle."""

import ast
import re
import subprocess
import sys
import tomllib
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages

import grimp
import pytest

from mpm_core.moved import MOVED

ROOT = Path(__file__).parents[2]
PACKAGES = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["importlinter"]["root_packages"]
WHOLE = {old: new for old, new in MOVED.items() if isinstance(new, str)}
SPLIT = {old: places for old, places in MOVED.items() if isinstance(places, tuple)}
GONE = [*WHOLE, *(old for old, places in SPLIT.items() if old not in places)]


def test_an_old_path_gives_the_very_module_that_took_its_place():
    for old, new in WHOLE.items():
        module = import_module(new)
        assert (import_module(old), module.__name__) == (module, new)
        for below in walk_packages(getattr(module, "__path__", []), f"{new}."):
            if (old_path := old + below.name.removeprefix(new)) not in MOVED:
                assert import_module(old_path) is import_module(below.name)


def test_a_module_that_was_split_gives_the_very_functions_and_classes_of_each_part():
    for old, places in SPLIT.items():
        by_name = {}
        for place in reversed(places):  # the first place that has a name gives it
            by_name |= vars(import_module(place))
        moved = {name: value for name, value in by_name.items() if getattr(value, "__module__", None) in places}
        assert moved, old
        assert [name for name, value in moved.items() if getattr(import_module(old), name, None) is not value] == []


def test_old_paths_work_in_a_program_that_imports_them_first():
    program = """import django; django.setup()
from mpm_site.administration import specimens, views
from mpm_site.administration.forms import PassageForm
from records.tasks import send
print(*(thing.__module__ for thing in (specimens.specimen, views.passage, PassageForm, send)))"""
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True)
    assert run.stdout.split() == ["notices.specimens", *["notices.wording_views"] * 2, "records.broker"]


def dotted_names(source):
    """What a program imports, what it reads from a module that it imported, and the dotted names in its strings."""
    nodes, imported = list(ast.walk(ast.parse(source))), {}
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            paths = {alias.asname or alias.name: f"{node.module}.{alias.name}" for alias in node.names}
            imported |= paths
            yield from paths.values()
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield from re.findall(r"(?<![\w./])\w+(?:\.\w+)+", node.value)
    for node in nodes:
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id in imported:
            yield f"{imported[node.value.id]}.{node.attr}"


def is_old(name):
    if any(f"{name}.".startswith(f"{old}.") for old in GONE):
        return True
    path, _, attribute = name.rpartition(".")
    if path not in SPLIT:
        return False
    module = import_module(path)
    return attribute not in vars(module) and hasattr(module, attribute)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("import cases.tying", ["cases.tying"]),
        ("from cases import kinds, tying", ["cases.tying"]),
        ("from mpm_site.demo.cast import user", ["mpm_site.demo.cast.user"]),
        ("patch('cases.tying.tie')", ["cases.tying.tie"]),
        ("from records import tasks\ntasks.send(tasks.sweep)", ["records.tasks.send"]),
    ],
)
def test_each_way_of_using_an_old_path_is_noticed(source, expected):
    assert list(filter(is_old, dotted_names(source))) == expected


def test_the_project_uses_no_old_path():
    files = [path for folder in (*PACKAGES, "tests", "benchmarks") for path in (ROOT / folder).rglob("*.py")]
    files += [path for path in (ROOT / "scripts").iterdir() if path.read_text().startswith("#!/usr/bin/env python")]
    used = [
        f"{path.relative_to(ROOT)}: {name}"
        for path in files
        if "migrations" not in path.parts and path not in (ROOT / "mpm_core/moved.py", Path(__file__))
        for name in set(dotted_names(path.read_text()))
        if is_old(name)
    ]
    assert used == []


def test_no_modules_import_each_other_in_a_circle():
    """Imports within functions count too. Those only for type annotations do not."""
    graph = grimp.build_graph(*PACKAGES, cache_dir=None, exclude_type_checking_imports=True)
    circles = [
        " -> ".join((module, *way_back))
        for module in sorted(graph.modules)
        for imported in graph.find_modules_directly_imported_by(module)
        if (way_back := graph.find_shortest_chain(imported, module))
    ]
    assert circles == []

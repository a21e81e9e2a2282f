"""Day folders for tests: the examples, and small ones written in place."""

import csv
import io
import os
from pathlib import Path

import pytest

from mpm_core.assessment import assess
from mpm_core.dayfolder import BadInput, read_files

EXAMPLES = Path(__file__).parent / "examples"


def shared(path):
    """Other people's data, which is kept outside the repository. Only a test marked `outside_data` may ask."""
    return Path(os.environ["TEST_OUTSIDE_DATA"]) / path


def example(name):
    """An example's files, as {name without .csv: text}."""
    paths = (path for path in sorted((EXAMPLES / name).rglob("*.*")) if not path.name.startswith("expected"))
    return {path.name.removesuffix(".csv"): path.read_text() for path in paths}


def as_csv(rows):
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(name for row in rows for name in row)), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def rows_of(text):
    return list(csv.DictReader((text.decode() if isinstance(text, bytes) else text).splitlines()))


def encoded(files):
    """Each file is text, bytes or a list of rows. One that is None or has no rows is left out."""
    texts = {name: as_csv(data) if isinstance(data, list) else data for name, data in files.items() if data}
    return [
        (name if "." in name else f"{name}.csv", data if isinstance(data, bytes) else data.encode())
        for name, data in texts.items()
    ]


def day_of(files=None, **changed):
    return read_files(encoded({"day.toml": "dispatch_day = 2026-06-30", **(files or {}), **changed}))


def assessed(files=None, **changed):
    return assess(day_of(files, **changed)).as_json()


def problems_in(files=None, **changed):
    with pytest.raises(BadInput) as raised:
        assessed(files, **changed)
    return raised.value.problems


def replaced(files, name, old, new):
    assert old in files[name]
    return {**files, name: files[name].replace(old, new, 1)}


def shuffled(files, random):
    def lines(text):
        header, *rows = text.splitlines()
        return "\n".join([header, *random.sample(rows, len(rows))])

    return {name: data if name.endswith(".toml") else lines(data.decode()) for name, data in encoded(files)}

from collections.abc import Iterator
from datetime import date

from mpm_site.demo.steps import Step


def steps(today: date) -> Iterator[Step]:
    yield from ()

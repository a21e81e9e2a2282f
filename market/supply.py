"""What the registers give a day whose upload leaves a table out."""

from collections.abc import Sequence
from dataclasses import dataclass

from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Layout


@dataclass(frozen=True)
class Supply:
    """It is used only if the upload lacks that table. Otherwise the two are compared, and the differences listed."""

    layout: Layout
    rows: Sequence[Row]
    sources: Sequence[str]  # where the rows came from, a sentence each
    gaps: Sequence[str] = ()  # what could not be worked out, and why
    citations: Sequence[tuple[Layout, Sequence[Row]]] = ()  # tables that go into the day with it, for notices to cite

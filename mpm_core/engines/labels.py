"""Which engines' prices count as the operator's own."""

from collections.abc import Iterable

from mpm_core.dayfolder.tables.layout import IMPORTED

OPERATORS_OWN = (IMPORTED,)  # an allow-list: every other label, known or not, is another engine's


def other_engines(labels: Iterable[str | None]) -> list[str]:
    """Lists the labels that are not the operator's own. A blank is no label: no engine gave a price."""
    return sorted({label for label in labels if label is not None and label not in OPERATORS_OWN})

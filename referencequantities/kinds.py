"""Kinds of version that a higher app defines, and that are proposed, registered and reviewed by the steps here."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from datetime import date

from mpm_core.dayfolder.tables.layout import Layout
from records.plugins import Hook, Registry
from referencequantities.models import Version


@dataclass(frozen=True)
class OtherKind:
    layout: Layout
    # As `reading.read_versions`.
    read: Callable[[str, bytes, date | None, Collection[str] | None], tuple[list[Version], list[str]]]
    typing_page: str  # the name of the route on which an analyst types one for a resource


OTHER_KINDS: Registry[OtherKind] = Registry()
# Each is given versions of any kind that are not registered yet.
CAUTIONS: Hook[[Sequence[Version]], Iterable[tuple[Version, str]]] = Hook()
OBJECTIONS: Hook[[Sequence[Version]], Iterable[str]] = Hook()  # why they may not be registered

"""All that differs between the kinds of case. Their wording is under `templates/kinds/`."""

from cases.kinds.base import Kind
from cases.kinds.intertie import Intertie
from cases.kinds.physical import Physical

__all__ = ["KINDS", "Kind"]

KINDS: dict[str, Kind] = {kind.key: kind for kind in (Physical(), Intertie())}

"""What each kind of case is about, and how its findings are shown. Their wording is under `templates/kinds/`."""

from cases.kinds.base import Kind
from cases.registry import KINDS

__all__ = ["KINDS", "Kind"]

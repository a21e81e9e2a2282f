from dataclasses import dataclass
from datetime import date


@dataclass(frozen=True)
class ToDo:
    """Something other than a case that waits for a user, on the home page."""

    text: str
    url: str
    by: date | None = None
    is_warning: bool = False

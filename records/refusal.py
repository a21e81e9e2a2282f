from django.db import OperationalError


class Refused(Exception):
    """An action that cannot be taken as things stand. Each reason is a sentence for the user."""

    def __init__(self, *reasons: str) -> None:
        super().__init__(" ".join(reasons))
        self.reasons = reasons


class Doubted(Refused):
    """A file that may hold a mistake, until someone says that it is right."""


class NotStored(OSError):
    """The storage did not take a file. A user is told so, and a job is tried again."""

    def __init__(self) -> None:
        super().__init__("A file could not be stored, so nothing was done. Try again shortly.")


class NotRead(OSError):
    """The storage did not give a file back."""

    def __init__(self) -> None:
        super().__init__("A stored file could not be read. Try again shortly.")


class Busy(OperationalError):
    """Too many others were in front, or they took too long."""

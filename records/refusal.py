class Refused(Exception):
    """An action that cannot be taken as things stand. Each reason is a sentence for the user."""

    def __init__(self, *reasons: str) -> None:
        super().__init__(" ".join(reasons))
        self.reasons = reasons


class NotStored(OSError):
    """The storage did not take a file. A user is told so, and a job is tried again."""

    def __init__(self) -> None:
        super().__init__("A file could not be stored, so nothing was done. Try again shortly.")

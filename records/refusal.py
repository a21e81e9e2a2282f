class Refused(Exception):
    """An action that cannot be taken as things stand. Each reason is a sentence for the user."""

    def __init__(self, *reasons: str) -> None:
        super().__init__(" ".join(reasons))
        self.reasons = reasons

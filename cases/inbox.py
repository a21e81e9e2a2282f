"""The watched folder."""


def queue_arrivals() -> None:
    pass

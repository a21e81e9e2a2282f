"""Tells a participant that it has something new to read."""

from django.db import models

from market.models import Participant
from notices import service
from records import events


def tell(participant: Participant, about: models.Model, what: str = "message about your reference values") -> None:
    service.tell(participant, events.subject_of(about), what)


def confirm(participant: Participant, about: models.Model) -> None:
    """That what it sent has come."""
    service.tell(participant, events.subject_of(about), service.RECEIPT)

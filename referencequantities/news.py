"""Tells a participant that it has something new to read."""

from django.db import models

from market.models import Participant
from notices import service
from records import events


def tell(participant: Participant, about: models.Model) -> None:
    service.tell(participant, events.subject_of(about), "message about your reference values")


def confirm(participant: Participant, about: models.Model) -> None:
    """That what it sent has come."""
    service.tell(participant, events.subject_of(about), service.RECEIPT)

"""Says that a participant has something new to read. The portal, which lies above this app, sends the email."""

from django.db import models
from django.dispatch import Signal

from market.models import Participant
from records import events

arrived = Signal()


def tell(participant: Participant, about: models.Model) -> None:
    arrived.send(None, participant=participant, subject=events.subject_of(about))

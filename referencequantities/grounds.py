from django.db import models


class QuantityGrounds(models.TextChoices):
    """Why a reference quantity may be wrong (Market Manual 14.1, 5.8)."""

    FORCED_OUTAGE = "forced_outage", "Forced outage or derate"
    PLANNED_OUTAGE = "planned_outage", "Planned outage or derate"
    TEMPERATURE = "temperature", "Ambient temperature"
    HUMIDITY = "humidity", "Humidity"
    WATER = "water", "Water conditions"
    SAFETY = "safety", "Safety or reliability"
    OTHER = "other", "Other"

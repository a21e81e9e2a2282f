from django.db import models


class LevelGrounds(models.TextChoices):
    """Why an intertie reference level may be wrong (Market Manual 14.1, 6.4)."""

    COST = "short_run_cost", "Actual short-run cost of an import"
    BENEFIT = "short_run_benefit", "Actual short-run benefit of an export"

"""The review of congestion management settlement credits, for trade days before the renewed market (MM 2.12)."""

from mpm_core.credits.findings import FacilityReview, Line
from mpm_core.credits.screens import applies, review, why_not_reviewed

__all__ = ["FacilityReview", "Line", "applies", "review", "why_not_reviewed"]

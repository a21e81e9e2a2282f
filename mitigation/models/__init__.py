from mitigation.models.audit import DayAudit, DifferenceReview, ResourceAudit

__all__ = ["DayAudit", "DifferenceReview", "ResourceAudit"]

from referencequantities.models.imports import HourlyDay, Import, Reassessment
from referencequantities.models.requests import ChangeRequest, Review
from referencequantities.models.versions import Kind, Method, Proposal, Version

__all__ = ["ChangeRequest", "HourlyDay", "Import", "Kind", "Method", "Proposal", "Reassessment", "Review", "Version"]

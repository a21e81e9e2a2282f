from referencequantities.models.declarations import Declaration
from referencequantities.models.imports import HourlyDay, Import, Reassessment
from referencequantities.models.intentions import Intention
from referencequantities.models.requests import ChangeRequest, Review
from referencequantities.models.versions import Kind, Method, Proposal, Version

__all__ = [
    "ChangeRequest",
    "Declaration",
    "HourlyDay",
    "Import",
    "Intention",
    "Kind",
    "Method",
    "Proposal",
    "Reassessment",
    "Review",
    "Version",
]

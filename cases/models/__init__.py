from cases.models.assessments import Assessment, Finding, PriceAnswer, WhatIf
from cases.models.case import Case, Note
from cases.models.dismissals import Dismissal, DismissalCategory
from cases.models.drafts import Approval, BatchIssue, Draft, DraftKind, Issuance
from cases.models.procedure import Availability, InformationRequest, LimitChange
from cases.models.queries import CaseQuerySet
from cases.models.representations import Decision, Receipt, Request, Ruling, Submission
from cases.models.reviews import Review, ReviewAnswer
from cases.models.states import State

__all__ = [
    "Approval",
    "Assessment",
    "Availability",
    "BatchIssue",
    "Case",
    "CaseQuerySet",
    "Decision",
    "Dismissal",
    "DismissalCategory",
    "Draft",
    "DraftKind",
    "Finding",
    "InformationRequest",
    "Issuance",
    "LimitChange",
    "Note",
    "PriceAnswer",
    "Receipt",
    "Request",
    "Review",
    "ReviewAnswer",
    "Ruling",
    "State",
    "Submission",
    "WhatIf",
]

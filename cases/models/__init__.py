from cases.models.assessments import Assessment, Finding, PriceAnswer, WhatIf
from cases.models.case import Case, CaseQuerySet, Note, State
from cases.models.drafts import Draft, DraftKind, Issuance
from cases.models.representations import Decision, Receipt, Request, Submission

__all__ = [
    "Assessment",
    "Case",
    "CaseQuerySet",
    "Decision",
    "Draft",
    "DraftKind",
    "Finding",
    "Issuance",
    "Note",
    "PriceAnswer",
    "Receipt",
    "Request",
    "State",
    "Submission",
    "WhatIf",
]

"""The states and deadlines of a review. The issuer has no time limit, so no case lapses."""

from cases.models.deadlines import DeadlineRule

TOO_EARLY = "awaiting_final_statement"
SCREENED = "credit_to_review"
EXPLAINING = "awaiting_explanation"
DECIDING = "explanation_to_weigh"
INTENDED = "intent_served"
TO_REVISE = "credit_to_revise"
ASKED, ASKED_LATE = "inquiry_asked", "inquiry_asked_late"
INQUIRY, MEETING_SET, MEETING_DUE, HELD = "inquiry_open", "meeting_set", "meeting_due", "inquiry_held"
DISPUTED = "in_dispute_resolution"

LABELS = {
    TOO_EARLY: "Before the final statement",
    SCREENED: "Credit to review",
    EXPLAINING: "Explanation due",
    DECIDING: "Explanation to weigh",
    INTENDED: "Intent served",
    TO_REVISE: "Credit to revise",
    ASKED: "Inquiry asked for",
    ASKED_LATE: "Inquiry asked for late",
    INQUIRY: "Inquiry open",
    MEETING_SET: "Inquiry: information due",
    MEETING_DUE: "Inquiry: meeting due",
    HELD: "Inquiry held",
    DISPUTED: "In dispute resolution",
}
BEFORE_MEETING = (MEETING_SET, MEETING_DUE)
NOTICED = tuple(state for state in LABELS if state not in (TOO_EARLY, SCREENED))

FINAL_STATEMENT = DeadlineRule("final_statement", "Final statement", (TOO_EARLY,), then=SCREENED, role=None)
EXPLANATION = DeadlineRule("explanation_by", "Explanation", (EXPLAINING,), then=DECIDING, is_participants=True)
REQUEST = DeadlineRule("inquiry_by", "Request for an inquiry", (INTENDED,), then=TO_REVISE, is_participants=True)
INFORMATION = DeadlineRule(
    "documents_by", "Information for the inquiry", (MEETING_SET,), then=MEETING_DUE, is_participants=True
)
MEETING = DeadlineRule("meeting_on", "Inquiry meeting", BEFORE_MEETING)
DEADLINES = (FINAL_STATEMENT, EXPLANATION, REQUEST, INFORMATION, MEETING)

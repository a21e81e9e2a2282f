"""How a workflow declares a deadline. The case's state, its countdown and its reminders all follow from that."""

from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING

from django.db.models import DateField, F, Q
from django.db.models.fields.json import KT
from django.db.models.functions import Cast

from accounts.models import Role
from cases.models.states import DISAGREED, TO_APPLY, State
from records.events import Verb

if TYPE_CHECKING:
    from cases.models.case import Case

# These have a column of `Case`. Any other is kept only in `Case.limits`, so a new deadline needs no migration.
COLUMNS = (
    "first_notice_by",
    "representations_by",
    "information_by",
    "decision_by",
    "apply_by",
    "disagree_by",
    "answer_by",
)


@dataclass(frozen=True)
class DeadlineRule:
    name: str  # as given to `Case.set_limit`
    label: str
    states: tuple[str, ...] = ()  # the stored states in which a case counts down to it
    then: str | None = None  # the state that a case in one of those takes once it has passed; else it is overdue
    verb: Verb | None = None  # logs that, in other than the usual words
    is_target: bool = False  # it ends no case, but management's report of deadlines counts it
    is_for_issuing: bool = False  # a notice must be received by then
    role: Role | None = Role.ANALYST  # which staff are reminded of it
    is_participants: bool = False  # the participant must meet it, sees it, and is reminded too
    reminded_while: Q | None = None  # if not just in those states
    reminder: str = ""  # what a reminder calls it, if not by its label

    def ends(self, case: "Case") -> date | None:
        if self.name in COLUMNS:
            return getattr(case, self.name)
        counted = case.limits.get(self.name)
        return date.fromisoformat(counted["ends"]) if counted else None

    @property
    def column(self) -> F | Cast:
        """`ends`, in SQL."""
        return F(self.name) if self.name in COLUMNS else Cast(KT(f"limits__{self.name}__ends"), DateField())

    @property
    def running(self) -> Q:
        """The cases whose people are reminded of it. The stored state is there for its index."""
        return self.reminded_while or Q(stored_state__in=self.states, state__in=self.states)


# Every workflow has these once there is a charge.
APPLY = DeadlineRule(
    "apply_by", "Apply the charge", role=Role.SETTLEMENTS, reminded_while=TO_APPLY, reminder="Applying the charge"
)
DISAGREE = DeadlineRule(
    "disagree_by",
    "Notice of disagreement",
    role=None,
    is_participants=True,
    reminded_while=Q(stored_state=State.SETTLED) & ~DISAGREED,
)
ANSWER = DeadlineRule("answer_by", "Answer", reminded_while=DISAGREED, reminder="Answering the disagreement")
AFTER_A_CHARGE = (APPLY, DISAGREE, ANSWER)

"""What staff can do to a thread. Its page and the API both work from this table."""

from collections.abc import Callable
from dataclasses import dataclass

from accounts.models import Role, User
from correspondence import forms, inquiries, more_time, threads
from correspondence.models import Kind, Thread


@dataclass(frozen=True)
class Step:
    title: str
    kinds: tuple[Kind, ...]
    who: tuple[Role, ...]
    function: Callable[..., None]  # called with the thread, the user and the form's values
    form: type[forms.StepForm]
    lead: str
    button: str
    done: str

    def is_for(self, thread: Thread, user: User) -> bool:
        return thread.kind in self.kinds and user.has_role(*self.who)


INQUIRY, REQUEST = (Kind.INQUIRY,), (Kind.MORE_TIME,)
ANALYST, APPROVER = (Role.ANALYST,), (Role.APPROVER,)
# fmt: off
STEPS = {
    "follow-up": Step("Follow up, or move the due date", INQUIRY, ANALYST, inquiries.follow_up, forms.FollowUpForm,
                      "The inquiry then awaits an answer, and is on your list.", "Send",
                      "The participant has been told."),
    "grant": Step("Grant", REQUEST, APPROVER, more_time.grant, forms.GrantForm,
                  "This extends the time, and voids any pending draft. The deadline for a decision moves only with the "
                  "participant's consent, which covers no day after the one that it asked for.", "Extend the time",
                  "The time for representations is extended."),
    "refuse": Step("Refuse", REQUEST, APPROVER, more_time.refuse, forms.RefusalForm,
                   "The deadline stays as it is.", "Refuse the request", "The request is refused."),
    "answer": Step("Write back", (Kind.QUESTION, Kind.MORE_TIME), threads.ANSWERERS, threads.answer, forms.AnswerForm,
                   "A message moves no deadline, and decides nothing.", "Send", "Your message is sent."),
    "close": Step("Close", (Kind.INQUIRY, Kind.QUESTION), threads.ANSWERERS, threads.close, forms.EndingForm,
                  "Neither side can add to it afterwards. It changes no case.", "Close it", "It is closed."),
    "withdraw": Step("Withdraw", INQUIRY, ANALYST, inquiries.withdraw, forms.EndingForm,
                     "The participant is told that no answer is needed. It can still read what was sent.",
                     "Withdraw the inquiry", "The inquiry is withdrawn."),
}
# fmt: on

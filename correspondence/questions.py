"""A participant's question. It is not a representation, and moves no deadline."""

from django.core.exceptions import PermissionDenied

from accounts.models import User
from cases.models import Case
from cases.workflow.casework import required
from correspondence import threads
from correspondence.models import Kind, Thread, resource_of
from market.models import Participant
from records import events

ASKED = events.Verb("thread.asked", "Asked the question {reference}")


def ask(
    user: User, participant: Participant, text: str, attachments: threads.Attachments = (), case: Case | None = None
) -> Thread:
    """Asks about a case of which the participant has been told, or in general. `threads.answer` answers it."""
    threads.require_submitter(participant, user)
    if case and not Case.objects.all().for_participant(user).filter(pk=case.pk, participant=participant).exists():
        raise PermissionDenied
    with threads.writing(attachments) as stored:
        thread = threads.new(Kind.QUESTION, participant, text, case=case, resource=resource_of(case) if case else "")
        threads.add_from_participant(thread, user, ASKED, required(text, "your question"), stored)
    return thread

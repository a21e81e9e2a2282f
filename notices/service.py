"""Serving a notice: it appears in the portal, and an email says only that something is there."""

from collections import defaultdict

from django.conf import settings
from django.core.mail import send_mail
from django.template.loader import render_to_string

from accounts.models import User
from market.models import Participant
from notices.models import FirstOpening, Issuer, Notice
from records import clock, events, jobs, prepared

EMAILED = events.Verb("notice.emailed", "Emailed {email} that the portal has a new {what}")
OPENED = events.Verb("notice.opened", "Opened {number} for the first time")
RECEIPT = "receipt"  # what an email is about, when it confirms that something came
READ = events.Verb("notice.read", "Read {number}")


def tell(participant: Participant, subject: str, what: str = "notice") -> None:
    prepared.for_all(_tell_of_each, [(participant, what, subject)])


def _tell_of_each(told: list[tuple[Participant, str, str]]) -> None:
    subjects = defaultdict(list)
    for participant, what, subject in told:
        subjects[participant, what].append(subject)
    for (participant, what), listed in subjects.items():
        tell_of_all(participant, listed, what)


def tell_of_all(participant: Participant, subjects: list[str], what: str = "notice") -> None:
    """A job for each address, so that one bad address neither blocks nor repeats the others.

    An email that has not left yet serves for this too, so a batch sends one.
    """
    for user in participant.activated_users():
        unsent = jobs.pending(mail_pointer).filter(attempts=0, arguments__email=user.email, arguments__what=what)
        if job := unsent.first():
            arguments = {**job.arguments, "subjects": [*job.arguments["subjects"], *subjects]}
            if unsent.filter(pk=job.pk).update(arguments=arguments):
                continue
        description = f"Email {user.email} of {participant} about a new {what}"
        jobs.enqueue(mail_pointer, description, email=user.email, subjects=subjects, what=what)


def mail_pointer(email: str, subjects: list[str], what: str) -> None:
    context = {"issuer": Issuer.objects.last(), "what": what, "link": f"{settings.MPM_BASE_URL}/portal/"}
    send_mail(f"You have a new {what}", render_to_string("notices/pointer.txt", context), None, [email])
    with events.writing():
        for subject in subjects:
            events.record(None, EMAILED, subject, email=email, what=what)


def note_opening(notice: Notice, user: User) -> bool:
    """Records that the recipient has now seen it. False if they had already, or if this is staff."""
    with events.writing():
        if not notice.participant.memberships.filter(user=user).exists():
            return False
        _, first = FirstOpening.objects.get_or_create(notice=notice, defaults={"by": user, "at": clock.now()})
        if first:
            events.record(user, OPENED, notice.subject, number=notice.number)
        return first

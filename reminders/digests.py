"""One email a day for each person who has reminders due."""

from django.conf import settings
from django.core.mail import send_mail
from django.db.models import prefetch_related_objects
from django.template.loader import render_to_string

from accounts.models import User
from market import rules
from mpm_core.words import counted
from records import clock, events, jobs
from reminders import due
from reminders.models import Digest, Reminder

REMINDED = events.Verb("user.reminded", "Reminded {email} of {count:deadline}")


def queue_due() -> None:
    """Runs each minute, and takes the write lock only when there is something to send."""
    now = clock.now()
    if now.hour < rules.rulebook().on(now.date())["reminder.hour"].value:
        return
    served = Digest.objects.filter(day=now.date()).values("user")
    for user in User.objects.filter(pk__in=list(due.unsent())).exclude(pk__in=served):
        with events.writing():
            digest, is_new = Digest.objects.get_or_create(user=user, day=now.date())
            if is_new:
                jobs.enqueue(mail_digest, f"Email {user.email} the day's reminders", digest_id=digest.pk)


def mail_digest(digest_id: int) -> None:
    """Says what is due when it is sent. One left over from an earlier day gives way to today's."""
    waiting = Digest.objects.filter(pk=digest_id, day=clock.today(), reminders=None)
    if not (digest := waiting.first()):
        return
    user = digest.user
    if not (near := due.unsent().get(user.pk)):
        waiting.delete()
        return
    send_mail(*_message(user, near), None, [user.email])
    with events.writing():
        Reminder.objects.bulk_create(
            Reminder(
                digest=digest,
                case=one.case,
                day=one.day,
                thread=one.thread,
                limit=one.limit.field,
                ends=one.ends,
                stage=one.stage,
            )
            for one in near
        )
        limits = [[one.reference, one.limit.label, one.ends] for one in near]
        events.record(None, REMINDED, user, email=user.email, count=len(near), limits=limits)


def _message(user: User, near: list[due.Near]) -> tuple[str, str]:
    site = settings.MPM_BASE_URL
    deadlines, threads = [one for one in near if not one.thread], [one for one in near if one.thread]
    if not user.roles:
        subject = "A deadline is near" if deadlines else "Your answer is awaited"
        return subject, render_to_string("reminders/participant.txt", {"site": site, "subject": subject})
    prefetch_related_objects([one.case for one in near if one.case], "assignee")
    counts = ((len(deadlines), "deadline", "near"), (len(threads), "message", "waiting"))
    subject = ", and ".join(f"{counted(n, noun)} {'is' if n == 1 else 'are'} {how}" for n, noun, how in counts if n)
    urgent = "Urgent: " if any(one.is_escalated for one in near) else ""
    return urgent + subject, render_to_string(
        "reminders/staff.txt", {"site": site, "near": deadlines, "threads": threads}
    )

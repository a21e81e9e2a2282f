"""Joining and leaving a participant. Nothing here changes an account, or its access to anyone else."""

from django.conf import settings
from django.core import signing
from django.core.exceptions import PermissionDenied
from django.core.mail import send_mail
from django.template.loader import render_to_string
from django.urls import reverse

from accounts import alerts
from accounts.models import User
from market.models import Membership, Participant
from portal.colleagues.models import OPEN_FOR, Invitation
from records import clock, events, jobs
from records.refusal import Refused

INVITED = events.Verb("colleague.invited", "Invited {email} to {participant} as a {role}")
WITHDRAWN = events.Verb("colleague.withdrawn", "Withdrew the invitation of {email} to {participant}")
JOINED = events.Verb("colleague.joined", "Joined {participant} as a {role}")
REMOVED = events.Verb("colleague.removed", "Removed {email} from {participant}")


@events.needs_lock
def _require_submitter(user: User, participant: Participant) -> None:
    """Reads the user's role afresh, so that two submitters cannot remove each other at once."""
    if not participant.has_submitter(User.objects.get(pk=user.pk)):
        raise PermissionDenied


def invite(by: User, participant: Participant, email: str, role: str) -> None:
    email = email.lower()
    with events.writing():
        _require_submitter(by, participant)
        if participant.memberships.filter(user__email=email).exists():
            raise Refused(f"{email} is already a colleague. To change their role, remove them and invite them again.")
        Invitation.objects.filter(participant=participant, email=email).delete()
        invitation = Invitation.objects.create(participant=participant, email=email, role=role, by=by, at=clock.now())
        jobs.enqueue(mail_invitation, f"Email {email} an invitation from {participant}", invitation_id=invitation.pk)
        events.record(by, INVITED, participant, email=email, participant=participant.name, role=role)


def mail_invitation(invitation_id: int) -> None:
    if invitation := Invitation.objects.open().filter(pk=invitation_id).first():
        path = reverse("colleagues:join", args=[signing.dumps([invitation.pk, invitation.email], salt=__name__)])
        context = {"invitation": invitation, "link": settings.MPM_BASE_URL + path, "days": OPEN_FOR.days}
        body = render_to_string("colleagues/invitation.txt", context)
        send_mail("An invitation to the participant portal", body, None, [invitation.email])


def invitation_for(token: str) -> Invitation | None:
    try:
        pk, email = signing.loads(token, salt=__name__)
    except signing.BadSignature:
        return None
    return Invitation.objects.open().filter(pk=pk, email=email).first()


def withdraw(by: User, invitation: Invitation) -> None:
    participant = invitation.participant
    with events.writing():
        _require_submitter(by, participant)
        if Invitation.objects.filter(pk=invitation.pk).delete()[0]:
            events.record(by, WITHDRAWN, participant, email=invitation.email, participant=participant.name)


def accept(invitation: Invitation, name: str = "") -> User:
    """`name` is for an address that has no account yet."""
    participant, role = invitation.participant, invitation.role
    with events.writing():
        if not Invitation.objects.open().filter(pk=invitation.pk).delete()[0]:
            raise Refused("This invitation has been used or withdrawn.")
        user = User.objects.filter(email=invitation.email).first()
        if user and (user.roles or not user.is_active):
            raise Refused("This address's account cannot act for a participant. Ask the operator's administrator.")
        user = user or User.objects.create_user(invitation.email, name, by=invitation.by)
        if Membership.objects.get_or_create(user=user, participant=participant, defaults={"role": role})[1]:
            events.record(user, JOINED, user, participant=participant.name, role=role, invited_by=invitation.by.email)
    return user


def remove(by: User, membership: Membership) -> None:
    """Whoever removes someone stays, so a participant always keeps a submitter."""
    user, participant = membership.user, membership.participant
    with events.writing():
        _require_submitter(by, participant)
        if user == by:
            raise Refused("You cannot remove yourself. Ask another submitter, or invite one first.")
        if participant.memberships.filter(user=user).delete()[0]:
            Invitation.objects.filter(participant=participant, email=user.email).delete()
            events.record(by, REMOVED, user, email=user.email, participant=participant.name)
            alerts.tell(user.email, f"{by} removed your access to the notices of {participant}.")

"""Who may sign in, and in which capacity."""

from collections.abc import Iterable

from accounts import invitations
from accounts.models import Role, StaffRole, User
from accounts.roles import require
from market.models import Membership, Participant
from records import events
from records.refusal import Refused

ACCESS_SET = events.Verb("user.access_set", "Set the access of {email}")
PARTICIPANT_SAVED = events.Verb("participant.saved", "Saved the details of {name}")


def save_person(
    by: User,
    person: User | None,
    *,
    email: str,
    name: str,
    roles: Iterable[str] = (),
    submits_for: Iterable[Participant] = (),
    views_for: Iterable[Participant] = (),
    is_active: bool = True,
) -> User:
    """Adds and invites a person, or changes one."""
    require(by, Role.ADMINISTRATOR)
    roles, email = sorted(roles), email.lower()
    acts_for = dict.fromkeys(views_for, Membership.Role.VIEWER) | dict.fromkeys(submits_for, Membership.Role.SUBMITTER)
    if roles and acts_for:
        raise Refused("Staff see every participant's data, so nobody can be both staff and a participant's user.")
    if person == by and (roles != sorted(by.roles) or not is_active):
        raise Refused("You cannot change your own access. Ask another administrator.")
    with events.writing():
        if User.objects.filter(email=email).exclude(pk=person.pk if person else 0).exists():
            raise Refused(f"{email} already has an account.")
        if not person:
            person = User.objects.create_user(email, name, by=by)
            invitations.send_password_link(person, by)
        User.objects.filter(pk=person.pk).update(email=email, name=name, is_active=is_active)
        person.staff_roles.all().delete()
        person.memberships.all().delete()
        StaffRole.objects.bulk_create(StaffRole(user=person, role=role) for role in roles)
        Membership.objects.bulk_create(
            Membership(user=person, participant=p, role=role) for p, role in acts_for.items()
        )
        participants = {participant.name: role for participant, role in acts_for.items()}
        events.record(by, ACCESS_SET, person, email=email, roles=roles, participants=participants, active=is_active)
    return User.objects.get(pk=person.pk)


def save_participant(by: User, name: str, address: str) -> Participant:
    require(by, Role.ADMINISTRATOR)
    with events.writing():
        participant, _ = Participant.objects.update_or_create(name=name, defaults={"address": address})
        events.record(by, PARTICIPANT_SAVED, participant, name=name, address=address)
    return participant

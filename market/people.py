"""Who may sign in, and in which capacity."""

from collections.abc import Iterable

from accounts import alerts, invitations
from accounts.models import Role, StaffRole, User
from accounts.roles import require
from market.models import Membership, Participant
from records import events
from records.refusal import Refused

ACCESS_SET = events.Verb("user.access_set", "Set the access of {email}")
EMAIL_CHANGED = events.Verb("user.email_changed", "Changed the address {before} to {email}")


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
    title: str | None = None,
) -> User:
    """Adds and invites a person, or changes one. With no `title`, theirs stays."""
    require(by, Role.ADMINISTRATOR)
    roles, email = sorted(roles), email.lower()
    acts_for = dict.fromkeys(views_for, Membership.Role.VIEWER) | dict.fromkeys(submits_for, Membership.Role.SUBMITTER)
    if roles and acts_for:
        raise Refused("Staff see every participant's data, so nobody can be both staff and a participant's user.")
    with events.writing():
        by = User.objects.get(pk=by.pk)  # so that two administrators cannot switch each other off at once
        require(by, Role.ADMINISTRATOR)
        if person == by and (roles, email, is_active) != (sorted(by.roles), by.email, True):
            raise Refused("You cannot change your own access or address. Ask another administrator.")
        if User.objects.filter(email=email).exclude(pk=person.pk if person else 0).exists():
            raise Refused(f"{email} already has an account.")
        before = User.objects.get(pk=person.pk) if person else None
        had = _access(before) if before else None
        person = before or User.objects.create_user(email, name, by=by)
        title = person.title if title is None else title
        User.objects.filter(pk=person.pk).update(email=email, name=name, title=title, is_active=is_active)
        person.staff_roles.all().delete()
        person.memberships.all().delete()
        StaffRole.objects.bulk_create(StaffRole(user=person, role=role) for role in roles)
        Membership.objects.bulk_create(
            Membership(user=person, participant=p, role=role) for p, role in acts_for.items()
        )
        participants = {participant.name: role for participant, role in acts_for.items()}
        saved = User.objects.get(pk=person.pk)
        if person.is_active and not is_active:
            saved.end_access()
        events.record(by, ACCESS_SET, person, email=email, roles=roles, participants=participants, active=is_active)
        if had and had != _access(saved):
            alerts.tell(person.email, f"{by} changed your access. It is now: {_access(saved)}.")
        if person.email != email:
            _hand_over(by, saved, person.email)
        is_back_without_password = not person.is_active and not person.has_usable_password()
        if is_active and (not before or person.email != email or is_back_without_password):
            invitations.send_password_link(saved, by)
    return saved


def cautions(person: User, views_for: Iterable[Participant] = ()) -> list[str]:
    """What an administrator may not have meant by what they have just saved. `views_for` is what they ticked."""
    if not person.is_active:
        return []
    if not person.roles and not person.memberships.exists():
        return [f"{person} has no staff role and acts for no participant, so will see nothing after signing in."]
    return [
        f"{person} is a submitter for {participant}, as both boxes were ticked. A viewer needs only “Views for”."
        for participant in views_for
        if participant.has_submitter(person)
    ]


def _access(person: User) -> str:
    memberships = person.memberships.select_related("participant").order_by("participant__name")
    held = person.role_names or ", ".join(f"{one.get_role_display()} for {one.participant}" for one in memberships)
    return (held or "none") if person.is_active else "switched off"


def _hand_over(by: User, person: User, old_email: str) -> None:
    """The password goes with the old address. The second factor stays, so a new address alone opens nothing."""
    person.set_unusable_password()
    person.save(update_fields=["password"])
    person.end_access()
    person.unsent_forms.all().delete()
    events.record(by, EMAIL_CHANGED, person, before=old_email, email=person.email)
    alerts.tell(old_email, f"{by} changed your account's address to {person.email}. This one no longer signs in.")

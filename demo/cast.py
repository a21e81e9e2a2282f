"""The demo's users, and its issuer."""

import secrets

from django.contrib.auth.hashers import make_password

from accounts.models import Role, User
from demo import system
from market import registers
from market.models import Membership, Participant
from market.registry import changes
from notices import letterhead
from records import events

# The key in a sign-in button, and what that role can try.
ROLES = {
    "analyst": "Triages findings, looks into them, and drafts notices",
    "approver": "Issues or returns notices",
    "birch_power": "A generator: checks its offers, reads its notices, and replies",
    "elm_generation": "A gas generator: proves that it burnt its dearer fuel",
    "cedar_trading": "A trader: reads its notices, and replies",
    "manager": "Sees the period's results, assigns work, and publishes",
    "settlements": "Exports charges and credits, and records statements",
    "auditor": "Reads everything, and checks the log",
    "administrator": "People, holidays, the notices' wording and rule changes",
}
PARTICIPANTS = (*system.ENTITIES, *sorted({trade.participant for trade in system.TRADES}))


def key_of(participant: str) -> str:
    return participant.lower().replace(" ", "_")


def user(key: str) -> User:
    return User.objects.get(email=f"{key}@demo.example")


def create() -> None:
    for role in Role:
        User.objects.create_user(f"{role.value}@demo.example", f"Demo {role.label}", roles=(role,))
    User.objects.create_user("second_analyst@demo.example", "Second Analyst", roles=(Role.ANALYST,))
    administrator = user("administrator")
    for number, name in enumerate(PARTICIPANTS, 1):
        address = f"Market Operations\n{number}0 Sample Road\nAnytown, Ontario"
        changes.save(administrator, registers.PARTICIPANTS, [{"participant": name, "address": address}])
        participant = Participant.objects.get(name=name)
        with events.writing():
            desk = User.objects.create_user(f"{key_of(name)}@demo.example", f"{name} desk", by=administrator)
            Membership.objects.create(user=desk, participant=participant, role=Membership.Role.SUBMITTER)
    unknown = make_password(secrets.token_urlsafe())
    with events.writing():
        User.objects.filter(staff_roles__role=Role.APPROVER).update(title="Director, Market Assessment")
        User.objects.update(password=unknown)  # activated, with a password nobody knows
    address = "100 Sample Street\nToronto, Ontario"
    letterhead.set_issuer(administrator, "Northern Lakes Market Operator", address, "mitigation@demo.example")

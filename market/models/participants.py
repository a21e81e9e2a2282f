from django.db import models

from accounts.models import User
from records.plugins import Hook

# Gives a participant's address, by its name. A hook, because the register that holds it imports this module.
ADDRESSES: Hook[[str], str] = Hook()


class ParticipantQuerySet(models.QuerySet["Participant"]):
    def of(self, user: User) -> "ParticipantQuerySet":
        return self.filter(memberships__user=user)


class Participant(models.Model):
    name = models.CharField(max_length=200, unique=True)

    objects = ParticipantQuerySet.as_manager()

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name

    @property
    def address(self) -> str:
        return next(filter(None, ADDRESSES(self.name)), "")

    def activated_users(self) -> models.QuerySet[User]:
        return User.objects.activated().filter(memberships__participant=self)

    def has_submitter(self, user: User) -> bool:
        return user.is_active and self.memberships.filter(user=user, role=Membership.Role.SUBMITTER).exists()


class Membership(models.Model):
    class Role(models.TextChoices):
        SUBMITTER = "submitter"
        VIEWER = "viewer"

    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="memberships")
    role = models.CharField(max_length=10, choices=Role)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "participant"], name="one_role_per_participant")]

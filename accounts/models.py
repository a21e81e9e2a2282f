from functools import cached_property
from typing import ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db import models
from django.utils.crypto import salted_hmac

from records import events

CREATED = events.Verb("user.created", "Added the user {email}")


class Role(models.TextChoices):
    ANALYST = "analyst"
    APPROVER = "approver"
    SETTLEMENTS = "settlements"
    MANAGER = "manager"
    AUDITOR = "auditor"
    ADMINISTRATOR = "administrator"


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(email=(username or "").lower())

    def create_user(
        self,
        email: str,
        name: str,
        password: str | None = None,
        *,
        roles: tuple[Role, ...] = (),
        by: "User | None" = None,
    ) -> "User":
        user = self.model(email=email.lower(), name=name)
        user.set_password(password)
        with events.writing():
            user.save()
            StaffRole.objects.bulk_create(StaffRole(user=user, role=role) for role in roles)
            events.record(by, CREATED, user, email=user.email, roles=roles)
        return user

    def create_superuser(self, email: str, name: str, password: str | None = None) -> "User":
        """There is no superuser: `createsuperuser` makes an administrator, who cannot see or change a case."""
        return self.create_user(email, name, password, roles=(Role.ADMINISTRATOR,))

    def activated(self) -> models.QuerySet["User"]:
        return self.filter(is_active=True).exclude(password__startswith=UNUSABLE_PASSWORD_PREFIX)


class User(AbstractBaseUser):
    email = models.EmailField(unique=True)
    name = models.CharField(max_length=200)
    is_active = models.BooleanField(default=True)
    access_stamp = models.PositiveIntegerField(default=0)  # sessions, links and tokens hold only while it is unchanged

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = EMAIL_FIELD = "email"
    REQUIRED_FIELDS = ["name"]

    class Meta:
        ordering = ["name", "email"]

    def __str__(self) -> str:
        return self.name

    def _get_session_auth_hash(self, secret: str | None = None) -> str:
        return salted_hmac("session", f"{self.password} {self.access_stamp}", secret, algorithm="sha256").hexdigest()

    def end_access(self) -> None:
        """Ends every session, emailed link and token that there is now."""
        User.objects.filter(pk=self.pk).update(access_stamp=models.F("access_stamp") + 1)
        self.refresh_from_db(fields=["access_stamp"])

    @cached_property
    def roles(self) -> frozenset[str]:
        return frozenset(held.role for held in self.staff_roles.all())

    def has_role(self, *roles: str) -> bool:
        return self.is_active and not self.roles.isdisjoint(roles)

    @property
    def role_names(self) -> str:
        return ", ".join(role.label for role in Role if role in self.roles)


class StaffRole(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="staff_roles")
    role = models.CharField(max_length=20, choices=Role)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "role"], name="each_role_once")]

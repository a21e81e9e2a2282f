from contextlib import nullcontext
from datetime import timedelta
from functools import cached_property
from typing import Any, ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db import models
from django.utils import timezone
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
    title = models.CharField(max_length=200, blank=True, default="", db_default="")  # under a signature
    is_active = models.BooleanField(default=True)
    access_stamp = models.PositiveIntegerField(default=0)  # sessions, links and tokens hold only while it is unchanged

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = EMAIL_FIELD = "email"
    REQUIRED_FIELDS = ["name"]

    class Meta:
        ordering = ["name", "email"]

    def __str__(self) -> str:
        return self.name

    def save(self, *arguments: Any, **options: Any) -> None:
        """Takes the write lock, so that the log vouches for a password that Django itself stores or hashes again."""
        with nullcontext() if options.get("update_fields") == ["last_login"] else events.writing():
            super().save(*arguments, **options)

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


class Absence(models.Model):
    """Days on which a deputy sees someone's work as their own: see `deputies`."""

    user = models.ForeignKey(User, models.PROTECT, related_name="absences")
    deputy = models.ForeignKey(User, models.PROTECT, related_name="+")
    starts = models.DateField()
    ends = models.DateField()  # the last day away

    class Meta:
        ordering = ["starts", "id"]


class News(models.Model):
    """Word that work has come to a member of staff: see `news`."""

    user = models.ForeignKey(User, models.CASCADE, related_name="news")
    at = models.DateTimeField()
    headline = models.CharField(max_length=200)  # all that the email says
    detail = models.TextField()
    url = models.TextField()
    subject = models.CharField(max_length=100, db_index=True)  # what it is about, as the log names it
    is_read = models.BooleanField(default=False)
    is_mailed = models.BooleanField(default=False)

    class Meta:
        ordering = ["-id"]
        verbose_name_plural = "news"


class UnsentForm(models.Model):
    """What someone typed into a form that was turned away, until they send it again: see `unsent`."""

    KEPT_FOR = timedelta(days=14)

    user = models.ForeignKey(User, models.CASCADE, related_name="unsent_forms")
    at = models.DateTimeField(default=timezone.now)
    page = models.TextField()
    title = models.TextField()
    action = models.TextField(blank=True)
    labels = models.JSONField()  # the name and label of each field, in the form's order
    typed = models.JSONField()  # by name, a list of values
    hidden = models.JSONField()  # names and values
    files = models.JSONField()  # only their names

    @cached_property
    def names(self) -> list[str]:
        return [name for name, _ in self.labels]

    def labelled(self, typed: dict[str, list[str]]) -> list[tuple[str, str]]:
        """The label and text of each field that is not empty."""
        texts = [(label, ", ".join(typed.get(name, ()))) for name, label in self.labels]
        return [(label, text) for label, text in texts if text.strip()]

    @property
    def entries(self) -> list[tuple[str, str]]:
        return self.labelled(self.typed)

from django.db import models

from accounts.models import User
from records import clock


class TokenQuerySet(models.QuerySet["Token"]):
    def live(self) -> "TokenQuerySet":
        standing = self.filter(user__is_active=True, access_stamp=models.F("user__access_stamp"))
        return standing.filter(revoked_at=None, expires_at__gt=clock.now())


class Token(models.Model):
    """Acts as its user, with the roles that they hold at the time. The secret itself is never stored."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    name = models.CharField(max_length=100)
    sha256 = models.CharField(max_length=64, unique=True)
    access_stamp = models.PositiveIntegerField()  # its user's, when it was made
    made_at = models.DateTimeField()
    expires_at = models.DateTimeField()
    revoked_at = models.DateTimeField(null=True)
    last_used_on = models.DateField(null=True)

    objects = TokenQuerySet.as_manager()

    class Meta:
        ordering = ["-id"]


class KeyedRequest(models.Model):
    """A POST that carried an `Idempotency-Key`, and its answer once it has one."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    key = models.CharField(max_length=200)
    fingerprint = models.CharField(max_length=64)
    at = models.DateTimeField(db_index=True)
    status = models.PositiveSmallIntegerField(null=True)
    answer = models.TextField(blank=True)  # JSON, as text so that it comes back in the same order

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "key"], name="each_key_once")]

from django.db import models
from django.urls import reverse

from cases.models import Case
from market.models import Participant
from records.models import StoredFile


class Reply(models.Model):
    """Representations that are still being written. Staff cannot see them."""

    # It answers one case, or several of a participant's.
    case = models.OneToOneField(Case, models.PROTECT, null=True, related_name="+")
    participant = models.OneToOneField(Participant, models.PROTECT, null=True, related_name="+")
    sheet = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")
    typed = models.JSONField(default=dict)  # the form as it was posted, valid or not
    attachments = models.ManyToManyField(StoredFile, related_name="+")
    saved_at = models.DateTimeField()

    joined_with = ""  # set by a save that found a colleague's newer version: their name

    def get_absolute_url(self) -> str:
        if self.case_id:
            return reverse("portal:reply", args=[self.case_id])
        return reverse("portal:together", args=[self.participant_id])

    def answers_questions(self, case: Case) -> bool:
        """For a reply on one case. Once only an answer is on time, the form no longer offers the choice."""
        return case.accepts_only_answers or not self.typed.get("not_an_answer")

    @property
    def chosen(self) -> list[str]:
        """The keys of the cases that a joint reply answers."""
        return [key for key in self.typed.get("cases", "").split() if key.isdecimal()]

    @property
    def answered(self) -> list[int]:
        """The keys of those of them whose questions it answers."""
        return [int(key) for key in self.typed.get("answered", "").split() if key in self.chosen]

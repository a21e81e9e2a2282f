"""Finds cases and their papers. A participant's words are matched only against what its own pages show."""

from collections.abc import Iterator

from django.db.models import Q
from django.urls import reverse
from django.utils.text import Truncator

from accounts.models import Role, User
from accounts.roles import READERS
from cases.models import Case, Note
from cases.registry import KINDS
from correspondence.models import Thread
from investigation import notes as standing_notes
from investigation.search.matching import Hit, Wanted
from market.models import Participant
from notices.models import Notice
from referencelevels.models import FuelRequest
from referencequantities.models import ChangeRequest
from settlement.models import Batch
from ui.formatting import short_date

EXCERPT = 140


def cases(user: User, wanted: Wanted) -> Iterator[Hit]:
    numbered = {kind.prefix: Q(kind_key=key) for key, kind in KINDS.items()}
    every = Case.objects.all().select_related("participant").order_by("-day_id", "subject")
    names = ["subject", "participant__name", *(["control_entity"] if user.roles else [])]
    visible = every.for_staff(user) if user.roles else every.for_participant(user)
    for case in wanted.among(visible, names=names, day="day__date", numbered=numbered):
        title = f"{case.reference} {case.subject}, {short_date(case.day_id)}"
        if user.roles:
            yield Hit(title, f"{case.participant} · {case.state_label}", case.get_absolute_url())
        else:  # its state would tell of a draft
            yield Hit(title, f"{case.participant} · {case.kind.label}", reverse("portal:case", args=[case.pk]))


def notices(user: User, wanted: Wanted) -> Iterator[Hit]:
    visible = Notice.objects.visible_to(user).select_related("participant").defer("content").order_by("-id")
    for notice in wanted.among(visible, names=["participant__name"], texts=["number", "title"], day="issued_on"):
        detail = f"{notice.participant} · issued {short_date(notice.issued_on)}"
        yield Hit(f"{notice.label} {notice.number}", detail, notice.get_absolute_url())


def threads(user: User, wanted: Wanted) -> Iterator[Hit]:
    visible = Thread.objects.all().for_staff(user) if user.roles else Thread.objects.all().for_participant(user)
    names, texts = ["resource", "participant__name", "kind"], ["reference", "messages__text"]
    for thread in wanted.among(visible, names=names, texts=texts):
        url = thread.get_absolute_url() if user.roles else thread.portal_url
        yield Hit(f"{thread.reference} {thread}", f"{thread.participant} · {thread.label}", url)


def change_requests(user: User, wanted: Wanted) -> Iterator[Hit]:
    is_staff = user.has_role(*READERS)
    visible = ChangeRequest.objects.all() if is_staff else ChangeRequest.objects.for_participant(user)
    visible = visible.select_related("participant")
    for asked in wanted.among(visible, names=["resource", "participant__name"], numbered={"RV": Q()}):
        url = asked.get_absolute_url() if is_staff else reverse("values:request", args=[asked.pk])
        yield Hit(f"{asked.reference} {asked.topic}", f"{asked.participant} · {asked.get_state_display()}", url)


def fuel_requests(user: User, wanted: Wanted) -> Iterator[Hit]:
    is_staff, every = user.has_role(*READERS), FuelRequest.objects.for_lists()
    visible = every if is_staff else every.for_participant(user)
    for asked in wanted.among(visible, names=["resource", "participant__name"], numbered={"FR": Q()}):
        title = f"{asked.reference} {asked.resource}, {short_date(asked.day)}"
        url = asked.get_absolute_url() if is_staff else asked.portal_url
        yield Hit(title, f"{asked.participant} · {asked.state.label}", url)


def notes(user: User, wanted: Wanted) -> Iterator[Hit]:
    for standing in wanted.among(standing_notes.visible_to(user).filter(retired_at=None), names=["text"]):
        page = "participant" if Participant.objects.filter(name=standing.name).exists() else "entity"
        url = reverse(f"investigation:{page}", args=[standing.name])
        yield Hit(f"Standing note on {standing.name}", Truncator(standing.text).chars(EXCERPT), url)
    on_cases = Note.objects.filter(case__in=Case.objects.all().for_staff(user).values("pk")).select_related("case")
    for note in wanted.among(on_cases.order_by("-id"), names=["text"]):
        title = f"Note on {note.case.reference} {note.case.subject}"
        yield Hit(title, Truncator(note.text).chars(EXCERPT), note.case.get_absolute_url())


def batches(user: User, wanted: Wanted) -> Iterator[Hit]:
    if user.has_role(*READERS, Role.SETTLEMENTS):
        for batch in wanted.among(Batch.objects.all(), numbered={"SB": Q()}):
            yield Hit(batch.number, f"Exported {short_date(batch.at)}", batch.get_absolute_url())

"""Finds who and what is in the market."""

from collections import defaultdict
from collections.abc import Iterator

from django.urls import reverse

from accounts.models import Role, User
from accounts.roles import READERS
from designations import registers as area_registers
from designations.models import DCA_DAM, DCA_RTM, NCA, Decision
from intertie.registers import ZONES
from investigation.models import ResourceDay
from investigation.resources import everyone
from investigation.search.matching import Hit, Wanted
from market.models import DispatchDay, Participant
from market.names import changing, uses
from market.registers import CONTACTS
from market.registry import tables
from market.registry.register import catalogue
from mpm_core.rulebook.amounts import megawatts
from mpm_core.words import counted, first_few
from portal.values import Own
from records import clock
from referencequantities.registers import OUTAGES
from ui.formatting import number, short_date, weekday_date
from ui.labels import condition_label

MOST_NAMED = 5


def days(user: User, wanted: Wanted) -> Iterator[Hit]:
    if user.has_role(*READERS):
        for day in wanted.among(DispatchDay.objects.order_by("-date"), day="date"):
            yield Hit(weekday_date(day.date), "", day.get_absolute_url())


def resources(user: User, wanted: Wanted) -> Iterator[Hit]:
    if user.has_role(*READERS):
        fitting = (
            one
            for one in everyone()
            if wanted.is_in(one.name, one.participant, one.control_entity, one.pricing_location)
        )
        for one in sorted(fitting, key=lambda one: wanted.closeness(one.name)):
            detail = f"{one.participant} · {number(one.capacity_mw)} MW · priced at {one.pricing_location}"
            yield Hit(one.name, detail, reverse("investigation:resource", args=[one.name]))
    elif user.memberships.exists():
        for name, held in Own(user).held.items():
            if wanted.is_in(name, held[-1].participant):
                yield Hit(name, held[-1].participant, reverse("values:resource", args=[name]))


def companies(user: User, wanted: Wanted) -> Iterator[Hit]:
    """An administrator may know the names, and gets the page on which they are kept."""
    if not user.has_role(*changing.READERS):
        return
    known, is_reader = uses.known(), user.has_role(*READERS)
    entities = {name for name, one in known.items() if one.is_control_entity}
    if is_reader:
        entities |= {one.control_entity for one in everyone() if one.control_entity != one.participant}
    for name in sorted({*known, *entities}, key=wanted.closeness):
        old = known[name].old_names if name in known else []
        if not wanted.is_in(name, *old):
            continue
        formerly = f" · formerly {', '.join(old)}" if old else ""
        is_participant = name in known and known[name].is_participant
        for page, label, applies in (
            ("participant", "Participant", is_participant),
            ("entity", "Market control entity", name in entities),
        ):
            if applies:
                url = (
                    reverse(f"investigation:{page}", args=[name])
                    if is_reader
                    else reverse("names:index", query={"q": name})
                )
                yield Hit(name, label + formerly, url)


def areas(user: User, wanted: Wanted) -> Iterator[Hit]:
    if not user.has_role(*READERS):
        return
    today = clock.today()
    designated = Decision.objects.filter(kind__in=(NCA, DCA_DAM, DCA_RTM)).values_list("name", flat=True)
    with_pages = {*designated, *(row["area"] for row in area_registers.AREAS.on(today))}
    for name in sorted(filter(wanted.is_in, with_pages)):
        yield Hit(name, "Area", reverse("designations:area", args=[name]))
    for name in sorted(filter(wanted.is_in, (row["zone"] for row in ZONES.on(today)))):
        yield Hit(name, "Intertie zone", reverse("designations:zone", args=[name]))
    # An area that only a day's own files name has no page, so it leads to that day.
    last, members = ResourceDay.objects.values_list("day", flat=True).last(), defaultdict(list)
    for resource, its_areas in ResourceDay.objects.filter(day=last).values_list("resource", "areas") if last else ():
        for area in its_areas:
            members[area].append(resource)
    for area in sorted(members):
        if area.partition(":")[2] not in with_pages and wanted.is_in(condition_label(area)):
            detail = f"On {short_date(last)}: {first_few(members[area], MOST_NAMED)}"
            yield Hit(condition_label(area), detail, reverse("cases:day", args=[last]))


def tickets(user: User, wanted: Wanted) -> Iterator[Hit]:
    if not user.has_role(*READERS):
        return
    entries = OUTAGES.entries().standing().order_by("-first_day", "-pk")
    for word in wanted.words:
        entries = tables.having(entries, word)
    for row in (OUTAGES.decoded(*entry) for entry in entries.values_list("pk", "row")[: wanted.most + 1]):
        size, starts = number(megawatts(row["unavailable_kw"])), short_date(row["start"].date())
        detail = f"{row['kind']}, {row['status']} · {size} MW from {starts}"
        yield Hit(
            f"{row['ticket']}, {row['resource']}",
            detail,
            reverse("registers:rows", args=[OUTAGES.name], query={"q": row["ticket"]}),
        )


def people(user: User, wanted: Wanted) -> Iterator[Hit]:
    """Each leads to where this user may read about them: People, their participant, their cases, or Colleagues."""
    keeps_people, is_reader = user.has_role(Role.ADMINISTRATOR, Role.AUDITOR), user.has_role(*READERS)
    own = list(Participant.objects.of(user))
    visible = User.objects.all() if keeps_people or is_reader else User.objects.filter(memberships__participant__in=own)
    found = wanted.among(
        visible.distinct().prefetch_related("memberships__participant", "staff_roles"), names=["name"], texts=["email"]
    )
    for person in found:
        at = [one.participant.name for one in person.memberships.all() if user.roles or one.participant in own]
        if keeps_people:
            url = reverse("market:people", query={"q": person.email})
        elif not is_reader:
            url = reverse("colleagues:list")
        elif at:
            url = reverse("investigation:participant", args=at[:1])
        elif person.has_role(Role.ANALYST):
            url = reverse("home", query={"view": "live", "assignee": person.pk})
        else:
            url = ""
        yield Hit(person.name, " · ".join(filter(None, [", ".join(at), person.role_names, person.email])), url)
    for row in CONTACTS.on(clock.today()) if is_reader else ():
        if wanted.is_in(row["name"], row["email"], row["phone"]):
            detail = " · ".join(filter(None, [row["participant"], row["position"], row["email"], row["phone"]]))
            yield Hit(row["name"], detail, reverse("investigation:participant", args=[row["participant"]]))


def registers(user: User, wanted: Wanted) -> Iterator[Hit]:
    for register in catalogue().values():
        if user.has_role(*register.readers) and (count := tables.matching(register, wanted.text).count()):
            yield Hit(
                register.title,
                counted(count, "row"),
                reverse("registers:rows", args=[register.name], query={"q": wanted.text}),
            )

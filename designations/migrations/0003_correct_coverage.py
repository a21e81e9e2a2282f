"""Release 0.1.0 took any report of shadow prices for its whole day, and told `X~1` from `X~2`.

A day that it stored wrongly gets a new row, from the files that were kept. The old rows stay, as the record of what
earlier decisions rested on. It also showed a day as clear when its conditions were not known.
The schedule then assesses the days whose revision is raised here.
"""

import hashlib
import io
from contextlib import suppress
from dataclasses import replace
from datetime import date
from typing import Any

from django.core.files.storage import default_storage
from django.db import migrations
from django.db.models import F, Min

from designations import shadowprices
from designations.criteria.hours import Bindings, is_cut_short
from designations.merging import Found, Merged
from mpm_core.dayfolder import BadInput
from records import clock


def correct(apps: Any, schema_editor: Any) -> None:
    stored = apps.get_model("designations", "BindingDay").objects
    touched = set()
    for day, market in list(stored.order_by("day", "market").values_list("day", "market").distinct()):
        rows = list(stored.filter(day=day, market=market).order_by("pk"))
        if rows[-1].parts:
            continue  # it is held by the hour already
        merged = Merged()
        merged.put(*map(_found, rows))
        is_wrong = merged.bindings != _as_stored(rows[-1])
        if is_wrong:
            columns = merged.columns() | {"source": merged.file or rows[-1].source}
            corrected = stored.create(day=day, market=market, at=clock.now(), **columns)
            corrected.files.add(*merged.file_ids or rows[-1].files.all())
        if is_wrong or any(map(is_cut_short, merged.bindings.names())):
            touched.add(day)

    loaded = apps.get_model("market", "DispatchDay").objects
    # An update may have renamed a member to a name that no day has, which is now a gap.
    updates = apps.get_model("designations", "Decision").objects.filter(action="update")
    if first := updates.order_by("effective_on").first():
        touched.update(loaded.filter(date__gte=first.effective_on).values_list("date", flat=True))
    touched.update(_shown_as_clear(apps))
    loaded.filter(date__in=touched).update(revision=F("revision") + 1)


def _shown_as_clear(apps: Any) -> set[date]:
    """The days with no finding and no gap that are earlier than every designation."""
    first = apps.get_model("designations", "Decision").objects.aggregate(day=Min("effective_on"))["day"]
    latest = apps.get_model("cases", "Assessment").objects.filter(revision=F("day__revision"))
    found = apps.get_model("cases", "Case").objects.values("day")
    without_findings = latest.filter(day__lt=first or date.max).exclude(day__in=found)
    return {day for day, gaps in without_findings.values_list("day", "gaps") if not gaps}


def _as_stored(row: Any) -> Bindings:
    return Bindings(row.hours_covered, **row.hours)


def _found(row: Any) -> Found:
    """What the row's file really says."""
    files = list(row.files.all())
    found = Found(_as_stored(row), row.source, created_at=row.created_at, file_ids=tuple(file.pk for file in files))
    is_sheet = not row.created_at and row.source.lower().endswith((".csv", ".xlsx"))
    lists_prices = any(row.hours.values())
    if is_sheet or len(files) > 1 or (row.market == "DAM" and lists_prices):
        return found
    with suppress(OSError, BadInput), default_storage.open(files[0].path) as file:
        data = file.read()
        if hashlib.sha256(data).hexdigest() == files[0].sha256:
            days = shadowprices.read([(row.source, io.BytesIO(data))], row.day, row.at)
            return replace(found, bindings=days[row.day, row.market].bindings)
    # Without its file, the only hours known to have been in it are those in which something bound.
    return replace(found, bindings=Bindings(0, covered=found.bindings.bound, **row.hours))


class Migration(migrations.Migration):
    dependencies = [
        ("cases", "0001_initial"),
        ("designations", "0002_hours_of_shadow_prices"),
        ("market", "0005_days_in_several_uploads"),
    ]

    operations = [migrations.RunPython(correct, migrations.RunPython.noop)]

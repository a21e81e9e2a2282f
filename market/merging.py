"""An upload adds to a day's files, and replaces those that it restates."""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from itertools import count
from pathlib import PurePosixPath

from market.models.days import DayFile, DispatchDay, Upload
from mpm_core.dayfolder import BadInput, Problem, packages, slot_of
from mpm_core.dayfolder.ieso import price_reports
from mpm_core.words import printable
from records import events
from records.models import StoredFile

Content = tuple[DayFile, bytes]
ADDED, REPLACED, REPEATED, KEPT, DROPPED, OUTDATED = "added", "replaced", "repeated", "kept", "dropped", "outdated"


@dataclass
class Merge:
    """What a day would hold. It is good only for as long as `is_current`."""

    dispatch_day: date
    held: list[DayFile]
    kept: list[DayFile] = field(default_factory=list)
    new: list[Content] = field(default_factory=list)
    replaced: list[DayFile] = field(default_factory=list)  # by files with other contents
    fates: list[tuple[str, str]] = field(default_factory=list)  # each file's name, and what becomes of it

    def is_current(self) -> bool:
        return in_use(self.dispatch_day) == self.held

    def contents(self) -> Iterator[tuple[str, bytes]]:
        taken: set[str] = set()
        for file, data in [*self.new, *_read(self.kept)]:
            # The IESO gives one name to every hour's report, and to every pre-dispatch run's.
            path = PurePosixPath(file.name)
            names = (file.name if copy == 1 else f"{path.stem} ({copy}){path.suffix}" for copy in count(1))
            taken.add((name := next(name for name in names if name.casefold() not in taken)).casefold())
            yield name, data

    @events.needs_lock
    def save(self, unread: Collection[str]) -> None:
        """Makes these the day's files. One that is no part of a day stays only with its upload."""
        day, _ = DispatchDay.objects.get_or_create(date=self.dispatch_day)
        day.files.exclude(pk__in=[file.pk for file in self.kept]).filter(in_use=True).update(in_use=False)
        for file, _ in self.new:
            file.day = day
        DayFile.objects.bulk_create(file for file, _ in self.new if file.name not in unread)


def in_use(dispatch_day: date) -> list[DayFile]:
    return list(DayFile.objects.filter(day=dispatch_day, in_use=True).select_related("original"))


def unpack(upload: Upload, originals: Iterable[tuple[StoredFile, bytes]]) -> list[Content]:
    """The upload's files, with its zips opened. Of two editions of one report it gives the later."""
    found: dict[str, Content] = {}
    problems = []
    for original, content in originals:
        for name, data in packages.unpack([(original.name, content)]).items():
            slot, created = price_reports.edition_of(name, data) or (slot_of(name), "")
            sha256 = original.sha256 if data is content else hashlib.sha256(data).hexdigest()
            file = DayFile(upload=upload, original=original, name=printable(name), size=len(data), sha256=sha256)
            file.slot, file.created = printable(slot), created
            other, _ = found.setdefault(file.slot, (file, data))
            if other.created < created:
                found[file.slot] = (file, data)
            elif other.created == created and other.sha256 != sha256:
                also = "" if other.name == file.name else f", as {other.name},"
                problems.append(Problem(name, f"is given twice{also} with different contents; load one day at a time"))
    if problems:
        raise BadInput(problems)
    return list(found.values())


def merge(dispatch_day: date, held: list[DayFile], given: Iterable[Content], dropped: Collection[int] = ()) -> Merge:
    """`dropped` are the ids of held files that go even if they are not restated."""
    merged, left = Merge(dispatch_day, held), {file.slot: file for file in held}
    for file, data in given:
        before = left.get(file.slot)
        if before and before.created > file.created and before.pk not in dropped:
            merged.fates.append((file.name, OUTDATED))
            continue
        merged.new.append((file, data))
        if before and before.sha256 != file.sha256:
            merged.replaced.append(before)
        merged.fates.append((file.name, REPLACED if before in merged.replaced else REPEATED if before else ADDED))
        left.pop(file.slot, None)
    merged.kept = [file for file in left.values() if file.pk not in dropped]
    merged.fates += [(file.name, DROPPED if file.pk in dropped else KEPT) for file in left.values()]
    return merged


def _read(files: Iterable[DayFile]) -> Iterator[Content]:
    by_original = defaultdict(list)
    for file in files:
        by_original[file.original].append(file)
    for original, wanted in by_original.items():
        members = {printable(name): data for name, data in packages.unpack([(original.name, original.read())]).items()}
        yield from ((file, members[file.name]) for file in wanted)

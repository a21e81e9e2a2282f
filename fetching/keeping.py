"""Asks the site for one report's files, and stores those that are new or revised."""

import hashlib
from dataclasses import dataclass, field

from fetching.models import Copy, Report
from fetching.site import Answer, NotFetched, Site
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.words import hour_ranges, printable
from records import events, files

KEPT = events.Verb("public_report.kept", "Fetched {name}")
SUBJECT = "public-reports"
LEAST_VERSIONS = len(HOURS)
LOOK_AHEAD = 4  # versions past the last that was found
MOST_VERSIONS = 100


@dataclass
class Visit:
    """One round of asking for a report."""

    site: Site
    report: Report
    new: int = 0
    revised: int = 0
    problems: dict[str, str] = field(default_factory=dict)  # by file name

    def __post_init__(self) -> None:
        self.copies = {copy.name: copy for copy in self.report.copies.select_related("file")}

    def ask(self) -> str:
        """Gives what the site lacks, in words."""
        series = self.report.series
        if series.files == "versions":
            lacking, noun = self._ask_for_versions(), "version"
        else:
            names = enumerate(series.names(self.report.day), 1)
            lacking, noun = [hour for hour, name in names if self._is_lacking(name)], "hour"
        if not lacking:
            return ""
        if not (self.copies or self.problems):
            return "the whole report"
        return hour_ranges(lacking).replace("hour", noun)

    def _ask_for_versions(self) -> list[int]:
        series, day = self.report.series, self.report.day
        lacking, last = [], 0
        for version in range(1, MOST_VERSIONS + 1):
            if version > max(last, LEAST_VERSIONS) + LOOK_AHEAD:
                break
            if self._is_lacking(name := series.version_name(day, version)):
                lacking.append(version)
            elif name in self.copies:
                last = version
        [newest] = series.names(day)
        self._is_lacking(newest)
        held = [copy.file for copy in self.copies.values()]
        if last and newest in self.copies and held.count(self.copies[newest].file) == 1:
            lacking = [version for version in lacking if version != last + 1]  # it is there without its number
        return [version for version in lacking if version <= max(last, LEAST_VERSIONS)]

    def _is_lacking(self, name: str) -> bool:
        """Fetches a file. True if the site says that it has none, and none is held."""
        if self.site.is_down:
            self.problems.setdefault("", "The site kept failing, so the rest was not asked for.")
            return False
        held = self.copies.get(name)
        try:
            answer = self.site.get(self.report.series_name, name, held.validators if held else {})
        except NotFetched as failure:
            self.problems[name] = printable(f"{name} {failure}")
            return False
        if answer:
            self._keep(name, answer, held)
        return name not in self.copies

    def _keep(self, name: str, answer: Answer, held: Copy | None) -> None:
        sha256 = hashlib.sha256(answer.data).hexdigest()
        if held and held.file.sha256 == sha256:
            Copy.objects.filter(pk=held.pk).exclude(validators=answer.validators).update(validators=answer.validators)
            return
        twin = next((copy.file for copy in self.copies.values() if copy.file.sha256 == sha256), None)
        with files.staging() as stage:
            file = twin or files.held(name, answer.data) or stage(name, answer.data, compress=True)
            with events.writing():
                if not file.pk:
                    file.save()
                values = {"report": self.report, "file": file, "validators": answer.validators, "is_read": False}
                self.copies[name], _ = Copy.objects.update_or_create(name=name, defaults=values)
                Report.objects.filter(pk=self.report.pk).update(is_whole=False)
                events.record(None, KEPT, SUBJECT, name=name, sha256=sha256)
        self.new += not held
        self.revised += bool(held)

"""A case's finding as a notice gave it. The case's own finding may have moved on, and is never read here."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from cases.kinds.base import Entry, Kind
from cases.models import Case
from mpm_core.assessment import as_noticed
from mpm_core.assessment.if_granted import FIGURES
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.rulebook.rules import Rules
from mpm_core.rulebook.settings import Settings
from notices.models import Notice, NoticeQuerySet
from records import events
from ui.charts import Figure


@dataclass(frozen=True)
class NoticedFinding:
    notice: Notice

    @property
    def entry(self) -> Entry:
        return dict(self.notice.content["entry"])

    @property
    def dispatch_day(self) -> date:
        return date.fromisoformat(self.notice.content["case"]["dispatch_day"])

    @property
    def rules(self) -> Rules:
        return as_noticed.rules_of(self.dispatch_day, self.notice.content["rules"])

    @property
    def settings(self) -> Settings:
        return as_noticed.settings_of(self.notice.content["settings"])

    @property
    def charge_factor(self) -> Decimal:
        return self.rules["physical.charge_factor"].value

    @property
    def has_energy_limit(self) -> bool:
        return any("energy_limit" in line for line in self.entry["lines"])

    def charts(self, kind: Kind) -> list[Figure]:
        entry = self.entry
        return kind.figures({**entry, "profiles": _profiles(entry["lines"])} if kind.key == "physical" else entry)


def with_findings() -> NoticeQuerySet:
    """Leaves out receipts, discontinuations and adjustments."""
    return Notice.objects.all().filter(content__has_key="entry")


def noticed_finding(case: Case) -> NoticedFinding | None:
    """Finds the latest notice that states a finding of withholding."""
    notice = with_findings().filter(subject=events.subject_of(case)).last() if case.kind_key in FIGURES else None
    return NoticedFinding(notice) if notice else None


def _profiles(lines: list[Row]) -> list[Row]:
    """Gives each market and product through the day, with holes in the hours that the notice does not have."""
    series: dict[tuple[str, str], dict[int, Row]] = defaultdict(dict)
    for line in lines:
        series[line["market"], line["product"]][line["hour"]] = {**line, **line["conduct"]}
    return [
        {
            "market": market,
            "product": product,
            **{
                name: [hours.get(hour, {}).get(name) for hour in HOURS]
                for name in ("reference_mw", "offered_mw", "tolerance_mw", "settled")
            },
        }
        for (market, product), hours in series.items()
    ]

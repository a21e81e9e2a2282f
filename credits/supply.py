"""Gives a trade day what its upload leaves out: factors, designations, history, and what was entered on its cases."""

from collections import defaultdict
from dataclasses import replace
from datetime import date, timedelta

from cases.assessment import origins
from credits import history, registers, zones
from credits.models import AgreedAmount, ReviewPrice
from market import rules
from mpm_core.credits.screens import days_looked_back
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import credit_files as files
from mpm_core.dayfolder.tables.columns import distinct
from mpm_core.dayfolder.tables.day import Row
from mpm_core.rulebook.calendar import ONE_DAY
from mpm_core.words import counted


def with_registers(day: Day) -> Day:
    day = _with_designations(_with_factors(day))
    first = day.dispatch_day - timedelta(days_looked_back(day, rules.rulebook().on(day.dispatch_day)))
    return _with_holidays(_with_history(day, first), first)


def _with_factors(day: Day) -> Day:
    """The register's factors outrank the upload's, so that all facilities and days are treated alike."""
    if not (rows := registers.FACTORS.on(day.dispatch_day)):
        return day
    periods = defaultdict(set)
    for row in rows:
        periods[row["reference"]].add(row["days"])
    if any(len(days - {1}) > 1 for days in periods.values()):
        gap = "The register of duration factors has two cumulative periods for one price on this day. End one of them."
        return origins.noted(day.with_rows(files.FACTORS, ()), files.FACTORS, origins.GAP, [gap])
    if len(day.table(files.FACTORS)):
        day = origins.with_differences(day, files.FACTORS, rows)
    source = f"From the register of duration factors: {'; '.join(factor_sources(day.dispatch_day))}."
    return origins.noted(day.with_rows(files.FACTORS, rows), files.FACTORS, origins.SOURCE, [source])


def factor_sources(day: date) -> list[str]:
    return sorted({row["source"] for row in registers.FACTORS.on(day)})


def _with_designations(day: Day) -> Day:
    """A facility that is not in the register of zones keeps the flags of its upload."""
    placed = zones.Placed(day.dispatch_day)
    rows = [row | placed.flags(row) for row in day.rows(files.FACILITIES)]
    if not (count := sum(bool(placed.flags(row)) for row in rows)):
        return day
    source = f"The designations in force give watch_zone and uncontested in {counted(count, 'row')}."
    return origins.noted(day.with_rows(files.FACILITIES, rows), files.FACILITIES, origins.SOURCE, [source])


def _with_history(day: Day, first: date) -> Day:
    last = day.dispatch_day - ONE_DAY
    whole = history.gathered(files.INTERVALS, first, last, by="facility", uploaded=day.table(files.INTERVALS))
    day = replace(day, tables={**day.tables, files.INTERVALS.name: whole})
    day = day.with_rows_of(day, [files.INTERVALS], "facility", distinct(day.table(files.FACILITIES)["facility"]))
    notes = []
    if loaded := history.days_with(files.INTERVALS).filter(date__range=(first, last)).count():
        notes.append(f"With {counted(loaded, 'earlier day')} as loaded, whose own rows outrank any uploaded history.")
    if unknown := history.unknown_days(whole, first, last):
        window = (last - first).days + 1
        notes.append(f"No row is loaded for {len(unknown)} of the {window} days before, so those count as unscheduled.")
    return origins.noted(day, files.INTERVALS, origins.SOURCE, notes)


def _with_holidays(day: Day, first: date) -> Day:
    edits = ((edited, name) for edited, name in rules.calendar().edits.items() if first <= edited <= day.dispatch_day)
    rows = [{"dispatch_day": edited, "is_business_day": name is None} for edited, name in sorted(edits)]
    return day.overlaid(files.BUSINESS_DAYS, rows)


def with_casework(day: Day) -> Day:
    """Lays the prices and amounts of the day's cases over any that were uploaded."""
    known = distinct(day.table(files.FACILITIES)["facility"])
    of_the_day = {"case__day": day.dispatch_day, "case__subject__in": known}
    prices = {(row["facility"], row["constrained"], row["hour"]): row for row in day.rows(files.REVIEW_PRICES)}
    entered: list[Row] = []
    for price in ReviewPrice.objects.filter(**of_the_day).select_related("case"):
        whose = price.case.subject, price.constrained
        for hour in range(price.first_hour, price.last_hour + 1):
            before = prices.get((*whose, hour)) or prices.get((*whose, None)) or {}  # an hour's row wins whole
            where = {"facility": price.case.subject, "constrained": price.constrained, "hour": hour}
            prices[*whose, hour] = {**before, **where, f"{price.use}_cents": price.price_cents}
            entered.append(prices[*whose, hour])
    amounts = dict(AgreedAmount.objects.filter(**of_the_day).values_list("case__subject", "amount_cents"))
    agreed = [{"facility": name, "amount_cents": cents} for name, cents in amounts.items() if cents is not None]
    return day.overlaid(files.REVIEW_PRICES, entered).overlaid(files.AGREED_AMOUNTS, agreed)

"""The one function that assembles a `Day`: the upload, the registers, then what the casework has added."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from cases.assessment import day_names, sent_offers
from cases.assessment.supply import with_registered_tables
from cases.kinds import KINDS, Kind
from cases.models import Availability, Case, Decision, Request
from cases.models.scopes import Scope
from market import archive, rules
from market.models import DayVersion
from market.names import aliases
from mpm_core.assessment import has_network, simulations_needed
from mpm_core.assessment.simulations import Lookup
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.linked_hours import links_hours
from records.remembering import remembering
from referencequantities.availability import with_availability
from referencequantities.own_quantities import less_outages


def assemble(version: DayVersion) -> Day:
    return with_current_prices(with_casework(version), version)


@remembering()  # a change to a register meanwhile raises the day's revision
def with_registers(day: Day) -> Day:
    day = replace(day, settings=day.settings.under(rules.rulebook().on(day.dispatch_day)))
    current = aliases.current_names()
    day = with_registered_tables(day_names.with_current_holders(day, current))
    for kind in KINDS.values():
        day = kind.with_registers(day)
    return day_names.as_assessed(day, current)


def with_casework(version: DayVersion) -> Day:
    """Everything but the choice of simulated prices, which depends on the rest."""
    day, grants = before_grants(version), standing_grants(version.day_id)
    for kind in KINDS.values():
        day = kind.with_grants(day, _values_granted(grants, kind))
    return day


def before_grants(version: DayVersion) -> Day:
    """The day against which a granted value, or one that is only tried, is found better or worse."""
    # Not in `with_registers`: the prices that came with a folder answer its own quantities, before any ticket.
    day = less_outages(with_registers(archive.as_uploaded(version)))
    recorded = Availability.objects.filter(case__day=version.day_id)
    day = with_availability(day, ((key, one.value) for one in recorded for key in one.scope.cells()))
    noticed = Case.objects.filter(day=version.day_id, noticed__isnull=False).order_by("pk")
    entries = list(noticed.values_list("kind_key", "noticed__entry"))
    for kind in KINDS.values():
        day = kind.with_casework(day)
        day = kind.with_bounds(day, [entry for key, entry in entries if key == kind.key])
    return day


def with_trial(day: Day, grants: Sequence[Decision], tried: Kind, scope: Scope, value: int) -> Day:
    """As if `value` were granted in the scope, in place of whatever is granted there. Give the day before grants."""
    for kind in KINDS.values():
        granted = _values_granted(grants, kind)
        if kind.key == tried.key:
            kept = [(hour, old) for where, old in granted for hour in where.by_hour() if not hour.overlaps(scope)]
            granted = [*kept, (scope, value)]
        day = kind.with_grants(day, granted)
    return day


def _values_granted(grants: Sequence[Decision], kind: Kind) -> list[tuple[Scope, int]]:
    ours = (grant for grant in grants if grant.request.case.kind_key == kind.key)
    return [(grant.scope, grant.value) for grant in ours if grant.value is not None]


def standing_grants(day: date) -> list[Decision]:
    requests = Request.objects.filter(case__day=day).select_related("case").prefetch_related("decisions")
    return [decision for request in requests if (decision := request.decision) and decision.value is not None]


def with_current_prices(day: Day, version: DayVersion) -> Day:
    """Keeps only the uploaded prices that count."""
    day = _with_standing_answers(day, version)
    if links_hours(day) and has_network(day):  # only the engine's own runs leave the record that a notice relies on
        for file in (layout.SIMULATED_PRICES, layout.INTERTIE_SIMULATED_PRICES):
            rows = day.rows(file)
            kept = [row for row in rows if (row["market"], row["engine"]) != ("DAM", layout.BUILT_IN)]
            day = day.with_rows(file, kept) if len(kept) < len(rows) else day
    return day


def _with_standing_answers(day: Day, version: DayVersion) -> Day:
    """Keeps only the imported prices that answer the simulations which the day now needs."""
    if not version.price_answers.exists() and not any(len(day.table(file)) for file in archive.SIMULATED_FILES):
        return day
    by_file = defaultdict(list)
    for simulation in simulations_needed(day, rules.rulebook()):
        by_file[simulation.file].append(simulation)
    for file, simulations in by_file.items():
        uploaded: dict[str, list[Row]] = defaultdict(list)
        for answer in sent_offers.standing_answers(day, version, simulations):
            uploaded[answer.simulation] += answer.rows
        from_folder = sent_offers.answered_by_folder(day, version, simulations)
        if len(from_folder) == len(simulations) and not uploaded:
            continue
        held, rows = Lookup(file, day.rows(file)), []
        for simulation in simulations:
            rows += held.answers(simulation) if simulation.fingerprint in from_folder else []
            rows += uploaded.get(simulation.fingerprint, [])
        if file is layout.MAKE_WHOLE_PAYMENTS:  # what was paid is a fact; only the reference amount is simulated
            kept = [{**row, "reference_cents": None} for row in day.rows(file)]
            rows = [{**(held.find(row) or row), "reference_cents": row["reference_cents"]} for row in rows]
        else:
            kept = []
        day = day.with_rows(file, kept).overlaid(file, rows)
    return day

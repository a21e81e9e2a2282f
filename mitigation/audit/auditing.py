"""Audits each day's latest assessment, and keeps a row for each resource of which there is something to say."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import Any

import designations.supply
from cases.assessment import catching_up
from cases.models import Assessment
from market import rules
from market.runs import StoredRuns
from mitigation.audit import gathering, outdated_prices, packing, reporting
from mitigation.audit.findings import Findings
from mitigation.models import DayAudit, ResourceAudit
from mpm_core.assessment import has_network
from mpm_core.assessment.gaps import Gap
from mpm_core.assessment.result import plain
from mpm_core.dayfolder import BadInput, Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.layout import BUILT_IN, MARKETS
from mpm_core.dayfolder.tables.mitigation_files import RESOURCE_PAYMENTS
from mpm_core.dayfolder.tables.offers_used import says_what_was_mitigated
from mpm_core.hashing import fingerprint
from mpm_core.mitigation import Mitigation, mitigate
from records import events
from screening.traces import gaps_in_conditions

logger = logging.getLogger(__name__)

_DOING = "Audit the mitigation of"
_LAST_RELEASE_WITHOUT_AUDIT = "0.1.0"
_CALLING_FOR_TESTS = (layout.REFERENCE_LEVELS, layout.COMMITMENT_LEVELS, RESOURCE_PAYMENTS)


def follow_assessment(assessment: Assessment, day: Day, _: dict[str, Any]) -> None:
    """Audits a day while it is in memory. One that needs a solver, or that fails here, is left to a job."""
    try:
        result = mitigate(day, rules.rulebook(), simulate=False) if _is_testable(day) else None
        if result and has_network(day) and any(test.impact == "unknown" for test in result.tests):
            catching_up.queue(audit, catching_up.lacking(DayAudit).filter(pk=assessment.pk), _DOING)
        else:
            _save(assessment, day, result)
    except Exception:
        logger.exception("A day's mitigation could not be audited.")


def queue_unaudited() -> None:
    catching_up.queue(audit, catching_up.lacking(DayAudit), _DOING)


def audit(assessment: int) -> None:
    if not (found := catching_up.lacking(DayAudit).filter(pk=assessment).first()):
        return
    day = found.assembled_day()
    _save(found, day, _simulated(day) if _is_testable(day) else None)


def still_holds(assessment: Assessment) -> bool:
    """Says whether its audit read the rule values in force, and any doubt that it had of the conditions remains."""
    if not (made := DayAudit.objects.filter(assessment=assessment).first()):
        return True
    if designations.supply.NO_CONDITIONS in made.gaps and not _lacks_conditions(assessment):
        return False
    in_force = rules.rulebook().on(assessment.day_id)
    return all(in_force[key].wording == wording for key, wording in made.rules.items())


def _lacks_conditions(assessment: Assessment) -> bool:
    """The assessment has a gap for this only where physical withholding is in doubt, and that has floors of its own."""
    brought_them = assessment.version.tables.filter(name=layout.CONDITIONS.name).exists()
    return not brought_them and not designations.supply.has_designations(assessment.day_id)


def _is_testable(day: Day) -> bool:
    has_grounds = says_what_was_mitigated(day) or any(len(day.table(file)) for file in _CALLING_FOR_TESTS)
    return has_grounds and len(day.table(layout.OFFERS)) > 0


def _simulated(day: Day) -> Mitigation:
    try:
        return mitigate(day, rules.rulebook(), store=StoredRuns())
    except BadInput as bad:
        result = mitigate(day, rules.rulebook(), simulate=False)
        errors = (Gap(f"The built-in simulator gave no prices. {one}", is_market_wide=True) for one in bad.problems)
        return replace(result, gaps=[*errors, *result.gaps])


def _save(assessment: Assessment, day: Day, result: Mitigation | None) -> None:
    made = DayAudit(day_id=assessment.day_id, assessment=assessment, is_tested=bool(result))
    rows = _fill(made, day, result) if result else []
    with events.writing():
        if not catching_up.lacking(DayAudit).filter(pk=assessment.pk).exists():
            return  # the day has been assessed again meanwhile
        earlier = ResourceAudit.objects.filter(day=assessment.day_id).exclude(report="").defer("packed")
        if rows or earlier:
            reporting.report_changes(earlier, rows)
        DayAudit.objects.filter(day=assessment.day_id).delete()
        made.save()
        ResourceAudit.objects.bulk_create(rows)


def _fill(made: DayAudit, day: Day, result: Mitigation) -> list[ResourceAudit]:
    """Sets the day's own figures, and makes its resources' rows."""
    gaps = _gaps(made.assessment, day, result)
    holders = {row["resource"]: row["participant"] for row in day.rows(layout.RESOURCES)}
    rows = [
        _row(made, resource, holders[resource], findings, [gap for gap in gaps if gap.concerns(resource)])
        for resource, findings in gathering.by_resource(day, result).items()
    ]
    made.rules = _rules_read(result)
    made.is_compared = result.differences is not None
    made.has_gaps, made.packed_gaps = bool(gaps), packing.pack_gaps(gaps)
    made.day_ahead_hours = sum(len(row.hours["DAM"]) for row in rows)
    made.real_time_hours = sum(len(row.hours["RTM"]) for row in rows)
    if not made.is_compared and _predates_the_audit(made.day_id):
        for row in rows:
            row.report = ""  # a calculation about a day long closed is no news for a participant
    return rows


def _predates_the_audit(day: date) -> bool:
    return Assessment.objects.filter(day=day, product_version=_LAST_RELEASE_WITHOUT_AUDIT).exists()


def _gaps(assessment: Assessment, day: Day, result: Mitigation) -> list[Gap]:
    about_conditions = gaps_in_conditions(assessment, day, rules.rulebook().on(day.dispatch_day))
    if _lacks_conditions(assessment):
        about_conditions.append(designations.supply.NO_CONDITIONS)
    return [
        *(one if isinstance(one, Gap) else Gap(one, is_market_wide=True) for one in about_conditions),
        *result.gaps,
        *result.untested_payments,
        *outdated_prices.gaps_in(assessment, day, result),
    ]


def _rules_read(result: Mitigation) -> dict[str, str]:
    read = list(result.rules.values())
    if any(test.engine == BUILT_IN for test in result.tests):
        in_force = rules.rulebook().on(result.dispatch_day)
        read += (rule for rule in in_force.all() if rule.key.startswith("simulator."))
    return {rule.key: rule.wording for rule in read}


def _row(made: DayAudit, resource: str, participant: str, findings: Findings, gaps: Sequence[Gap]) -> ResourceAudit:
    whose = made.day_id, resource
    # A difference that was closed comes back if anything changes that an analyst may have explained it by.
    difference = findings.differences, findings.tests, gaps
    report = _replaced_by_hour(findings), findings.failed_payments
    return ResourceAudit(
        audit=made,
        day=made.day_id,
        resource=resource,
        participant=participant,
        hours={market: findings.hours_replaced(market) for market in MARKETS},
        parameters=list(dict.fromkeys(offer.parameter for offer in findings.replaced)),
        conditions=sorted({test.condition for test in findings.tests}),
        failed_tests=len(findings.tests),
        unknown_tests=sum(test.is_undecided for test in findings.tests),
        failed_payments=len(findings.failed_payments),
        has_payments=bool(findings.payments),
        difference=fingerprint(plain((whose, difference))) if findings.differences else "",
        report=fingerprint(plain((whose, report))) if any(report) else "",
        packed=packing.pack(findings),
    )


def _replaced_by_hour(findings: Findings) -> list[tuple[Any, ...]]:
    """Gives what a participant is told of its offers. How the audit joins their hours is no part of that."""
    told = {
        (offer.market, hour, offer.parameter): (offer.submitted, offer.level, offer.used)
        for offer in findings.replaced
        for hour in offer.hours
    }
    return sorted(told.items())

"""Each resource's adjustment for the make-whole payments that failed their test (detailed design 3.8)."""

from collections import defaultdict
from collections.abc import Iterable

from mpm_core.assessment.gaps import Gap
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.mitigation_files import RESOURCE_PAYMENTS
from mpm_core.mitigation.claims.findings import MakeWholeFinding, outcome, total
from mpm_core.mitigation.claims.market import as_mitigated
from mpm_core.mitigation.findings import PaymentTest
from mpm_core.rulebook.rules import Rules
from mpm_core.words import hour_ranges


def assess_make_whole(day: Day, rules: Rules) -> tuple[list[MakeWholeFinding], list[str]]:
    result = as_mitigated(day, rules).result
    failed = defaultdict(list)
    for payment in result.payments:
        if payment.impact != "pass":
            failed[payment.resource].append(payment)
    resources = {row["resource"]: row for row in day.rows(layout.RESOURCES)}
    findings = [
        MakeWholeFinding(
            **outcome(resources[name], total(one.amount for one in payments), unknown_amounts(payments)),
            payments=tuple(payments),
        )
        for name, payments in sorted(failed.items())
    ]
    paid = {row["resource"] for row in day.rows(RESOURCE_PAYMENTS)}
    return findings, [gap for gap in result.gaps if any(map(gap.concerns, paid))]


def unknown_amounts(payments: Iterable[PaymentTest]) -> list[str]:
    return [
        Gap(
            f"{payment.resource}'s {payment.kind} for {hour_ranges(range(payment.first_hour, payment.last_hour + 1))} "
            "cannot be worked out at reference levels. Load its schedules and commitments, or give its `reference`.",
            [payment.resource],
        )
        for payment in payments
        if payment.amount is None
    ]

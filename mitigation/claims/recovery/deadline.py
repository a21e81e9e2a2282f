"""The time that a participant has to claim a higher cost."""

from datetime import date

from cases.models import Assessment
from market import rules
from mitigation.models import ResourceAudit
from mpm_core.rulebook.deadlines import Deadline
from ui.formatting import as_date


def deadline_for_claims(day: date, resource: str) -> Deadline:
    """It runs from the resource's report of mitigation, or without one from the day's latest assessment."""
    audited = ResourceAudit.objects.filter(day=day, resource=resource).exclude(report="").first()
    reported_on = (audited and audited.reported_on) or as_date(Assessment.objects.filter(day=day).latest("revision").at)
    return rules.count_from(reported_on, "limit.cost_claim", day)

"""Gives stored cases their ceilings and sizes. No finding changes, so no case turns stale."""

from dataclasses import asdict
from functools import lru_cache
from typing import Any

from django.db import migrations

from cases.kinds.base import ceiling_cents
from cases.registry import KINDS
from market import archive
from market.models import StoredTable
from mpm_core.assessment import assess
from mpm_core.assessment.too_large import without_too_large
from mpm_core.dayfolder.rule_values import with_rule_values


def fill_in(apps: Any, schema_editor: Any) -> None:
    cases, assessments = (apps.get_model("cases", name).objects for name in ("Case", "Assessment"))

    @lru_cache(maxsize=4)
    def assessed_again(assessment_id: int) -> dict[str, Any]:
        """A finding lacks the prices of its intervals, but its assessment kept every table that it read."""
        assessment = assessments.get(pk=assessment_id)
        tables = StoredTable.objects.filter(pk__in=list(assessment.inputs.values_list("pk", flat=True)))
        tables = tables.only("name", "file__name", "file__path", "file__sha256")  # and no column of a later release
        try:
            day = archive.restore(assessment.day_id, assessment.settings, tables)
        except OSError:  # the ceiling stays unknown, and `mpm verify` names the file
            return {}
        return without_too_large(assess(with_rule_values(day, assessment.rules), simulate=False)).as_json()

    def ceiling(case: Any, finding: Any) -> int | None:
        if finding.charge_cents is not None:
            return int(finding.charge_cents)
        last = assessments.filter(day=case.day_id).latest("revision").pk
        result = assessed_again(last if finding.pk == case.latest_id else finding.assessment_id)
        entry = KINDS[case.kind_key].entries(result).get(case.subject)
        return ceiling_cents(entry) if entry else None

    for pk in list(cases.filter(kind_key__in=list(KINDS)).order_by("day").values_list("pk", flat=True)):
        case = cases.select_related("finding", "latest").get(pk=pk)
        cases.filter(pk=pk).update(
            ceiling_cents=ceiling(case, case.finding),
            latest_ceiling_cents=ceiling(case, case.latest),
            **asdict(KINDS[case.kind_key].size(case.finding.entry)),
        )


class Migration(migrations.Migration):
    dependencies = [("cases", "0009_ceilings_and_sizes")]

    operations = [migrations.RunPython(fill_in, migrations.RunPython.noop)]

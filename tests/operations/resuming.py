"""Run in a restored installation: does its queued jobs, assesses every day again, and prints the outcome as JSON."""

import gc
import json
import sys
from datetime import datetime, timedelta

import django
import time_machine

gc.set_threshold(100_000)
django.setup()
gc.freeze()

from django.conf import settings  # noqa: E402

from cases.assessment import assessing  # noqa: E402
from cases.models import Case, DraftKind, PriceAnswer  # noqa: E402
from cases.workflow import noticing  # noqa: E402
from demo.cast import user  # noqa: E402
from market import archive  # noqa: E402
from market.models import DispatchDay  # noqa: E402
from notices import pdf  # noqa: E402
from records import events, jobs  # noqa: E402
from records.models import Job  # noqa: E402
from records.stack import with_room  # noqa: E402

settings.MPM_DEMO = True  # one of the jobs is the demo's own, and sets the clock
pdf.to_pdf = lambda title, body: b"%PDF"


def cases(*columns):
    return list(Case.objects.order_by("pk").values_list(*columns))


def main():
    queued = sorted(set(Job.objects.exclude(state=Job.State.DONE).values_list("task", flat=True)))
    findings = cases("finding", "latest")
    jobs.run_due()
    versions = cases("version", "draft")
    with events.writing():
        archive.raise_revision(DispatchDay.objects.all())
    jobs.run_due()
    outcome = {
        "queued": queued,
        "left": list(Job.objects.exclude(state=Job.State.DONE).values_list("task", "error")),
        "outdated": assessing.outdated_days().count(),
        "cases": [[findings, versions], [cases("finding", "latest"), cases("version", "draft")]],
    }
    on_uploaded_prices = Case.objects.filter(day__in=PriceAnswer.objects.values("version__day"))
    outcome["issued"] = [
        noticing.issue_notice(case, user("approver"), case.draft_id).amount_cents
        for case in on_uploaded_prices.filter(draft__kind=DraftKind.SECOND)
    ]
    print(json.dumps(outcome))


with time_machine.travel(datetime.fromisoformat(sys.argv[1]) + timedelta(minutes=1)):
    with_room(main)

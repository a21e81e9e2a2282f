from records import clock, files
from settlement.models import Batch
from tests.site.routes.api import acts, reads
from tests.site.routes.who import CASES, OWNERS

DESK = "settlements"
ROUTES = {
    "settlement/": (CASES, DESK),
    "settlement/batches/<int:pk>/": (CASES,) * 2,
    "settlement/batches/<int:pk>.csv": (CASES,) * 2,
    "settlement/batches/<int:pk>/void/": (DESK,) * 2,
    "settlement/batches/<int:pk>/statement/": (DESK,) * 2,
    "settlement/cases/<int:pk>/statement/": (DESK,) * 2,
    "settlement/statements/<int:pk>/correct/": (DESK,) * 2,
    "api/settlement/due/": reads(CASES),
    "api/settlement/batches/": (CASES, DESK),
    "api/settlement/batches/<int:pk>/": reads(CASES),
    "api/settlement/batches/<int:pk>.csv": reads(CASES),
    "api/settlement/batches/<int:pk>/void/": acts(DESK),
    "api/settlement/batches/<int:pk>/statement/": acts(DESK),
    "api/settlement/statements/<int:pk>/correct/": acts(DESK),
    "api/settlement/reconciliation/": reads(CASES),
    "api/cases/<int:pk>/postings/": reads(CASES),
    "api/cases/<int:pk>/statement/": acts(DESK),
    "api/cases/<int:pk>/disagreements/": reads(CASES),
    "api/portal/cases/<int:pk>/statements/": reads(OWNERS),
    "api/portal/cases/<int:pk>/disagreements/": reads(OWNERS),
    "api/portal/disagreements/": acts("birch elm"),
}


def values(route, office, case):
    if "cases/" in route:
        return {}
    made = {"by": office.settlements, "at": clock.now()}
    if not (batch := Batch.objects.first()):
        batch = Batch.objects.create(pk=1, file=files.store("SB-00001.csv", b"batch"), **made)
        posting = batch.postings.create(case=case, notice=case.first_notice, amount_cents=1, parts=[])
        posting.statements.create(reference="S-1", dated=clock.today(), amount_cents=1, **made)
    return {"int:pk": (batch.postings.get().statements.get() if "statements/" in route else batch).pk}

from cases.models import Case
from notices import enclosures
from notices.models import Notice
from tests.site.routes.api import reads
from tests.site.routes.who import CASES, OWNERS, READERS

_READ_BY = {
    "notices/<slug:number>/enclosures/<int:place>/": f"{CASES} {OWNERS}",
    "cases/<int:pk>/draft/enclosures/<int:place>/": READERS,
}
ROUTES = {route: (who, who) for route, who in _READ_BY.items()}
ROUTES |= {f"api/{route}": reads(who) for route, who in _READ_BY.items()}


def values(route, office, case):
    """Copies the first notice and the pending draft, with a file enclosed."""
    if not Notice.objects.filter(number="X-1").exists():
        notice, draft = Notice.objects.get(pk=case.first_notice_id), Case.objects.get(pk=case.pk).draft
        notice.series, notice.number = "X", "X-1"
        for row in (notice, draft):
            row.pk, row._state.adding = None, True
            row.content["enclosures"] = [enclosures.describe(office.sent)]
            row.save()
        Case.objects.filter(pk=case.pk).update(draft=draft)
    return {"slug:number": "X-1", "int:place": 1}

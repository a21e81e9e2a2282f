import io

from designations import bulletins, evidence, registers
from designations.kinds import KINDS
from designations.models import BindingDay, ProposedArea
from market.registry import changes
from tests.designations import planting
from tests.site.routes.api import acts, reads
from tests.site.routes.who import ANYONE, READERS

READ, MANAGE = (READERS,) * 2, ("manager",) * 2
ROUTES = {
    **{f"designations/{page}": READ for page in ("", "areas/", "zones/", "zones/<path:name>/")},
    "designations/areas/<path:name>/": (READERS, "analyst"),
    "designations/decide/<slug:kind>/<slug:action>/<path:name>/": MANAGE,
    **{
        f"designations/{page}": MANAGE
        for page in ("set-aside/<slug:kind>/<path:name>/", "following/", "publish/<slug:kind>/")
    },
    "designations/shadow-prices/": (READERS, "analyst"),
    **{f"designations/shadow-prices/{page}": READ for page in ("template.csv", "<int:pk>/files/<int:file_id>/")},
    **{f"designations/global/{page}": (READERS, "manager") for page in ("", "<int:year>/<int:month>/")},
    **{f"api/designations/{page}": (READERS, "manager") for page in ("", "following/")},
    **{f"designations/surveys/{page}": (READERS, "analyst") for page in ("", "<int:pk>/", "areas/<int:pk>/")},
    "designations/surveys/areas/<int:pk>/dismiss/": ("analyst",) * 2,
    "api/designations/surveys/": (READERS, "analyst"),
    **{f"api/designations/surveys/{page}": reads(READERS) for page in ("<int:pk>/", "areas/<int:pk>/")},
    **{f"api/designations/surveys/areas/<int:pk>/{page}/": acts("analyst") for page in ("accept", "dismiss")},
    "api/designations/reviews/": reads(READERS),
    "api/designations/shadow-prices/": (READERS, "analyst"),
    **{
        f"api/designations/{page}": acts("manager")
        for page in ("set-aside/", "publish/", "global/<month:month>/publish/")
    },
    **{
        f"api/public/designations/{page}": (ANYONE,) * 2
        for page in ("", "<slug:report>/v<int:version>.pdf", "<slug:report>/v<int:version>.csv")
    },
}


def values(route, office, case):
    if "surveys/" in route:
        proposal = ProposedArea.objects.first() or planting.proposal()
        return {"int:pk": proposal.pk if "surveys/areas/" in route else proposal.survey_id}
    if not BindingDay.objects.exists():
        changes.apply(None, changes.plan(registers.AREAS, [{"area": "North"}]))
        nothing_bound = b"dispatch_day,market,hour,constraint,shadow_price\n2026-06-01,DAM,,,\n"
        evidence.load(None, [("prices.csv", io.BytesIO(nothing_bound))])
        bulletins.publish_report(office.manager, KINDS["reference"])
    held = BindingDay.objects.get()
    return {
        "path:name": "Michigan" if "zones" in route else "North",
        **{"slug:kind": "nca", "slug:action": "designate", "month:month": "2026-06"},
        **{"slug:report": "reference", "int:version": 1, "int:pk": held.pk, "int:file_id": held.files.get().pk},
    }

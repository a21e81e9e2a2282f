from datetime import timedelta

from records import clock, files
from referencelevels.models import FuelRequest
from tests.site.routes.api import acts, reads
from tests.site.routes.who import OWNERS, READERS

_ALL = "reference-values/fuel-requests/"
_ONE, _MEMBERS = f"{_ALL}<int:pk>/", f"{OWNERS} elm"
_FILE, _REPORT = f"{_ONE}files/<int:file_id>/", f"{_ALL}report.csv"
ROUTES = {
    **dict.fromkeys((_ALL, _REPORT, _FILE), (READERS,) * 2),
    _ONE: (READERS, "analyst approver"),
    **{f"portal/{route}": (_MEMBERS,) * 2 for route in (_ALL, _REPORT)},
    **{f"portal/{route}": (OWNERS,) * 2 for route in (_ONE, _FILE)},
    **{f"portal/{route}": ("birch",) * 2 for route in (f"{_ALL}new/<path:resource>/", f"{_ONE}withdraw/")},
    **{f"api/{route}": reads(READERS) for route in (_ALL, _REPORT, _FILE)},
    **{f"api/{_ONE}{slug}/": acts("analyst approver") for slug in ("approve", "refuse")},
    f"api/portal/{_ALL}": (_MEMBERS, "birch elm"),
    f"api/portal/{_REPORT}": reads(_MEMBERS),
    **{f"api/portal/{route}": reads(OWNERS) for route in (_ONE, _FILE)},
    f"api/portal/{_ONE}withdraw/": acts("birch"),
}


def values(route, office, case):
    if not (asked := FuelRequest.objects.first()):
        asked = FuelRequest.objects.create(
            **{"participant": case.participant, "resource": "HYDRO", "by": office.birch, "price": "9"},
            **{"day": clock.today() + timedelta(2), "market": "DAM", "first_hour": 1, "last_hour": 24},
            **{"at": clock.now(), "closes_at": clock.now() + timedelta(hours=20)},
        )
        asked.attachments.add(files.store("quote.txt", b"x"))
    return {"int:pk": asked.pk, "int:file_id": asked.attachments.get().pk, "path:resource": "HYDRO"}

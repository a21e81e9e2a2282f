from mitigation.audit import packing
from mitigation.audit.findings import Findings
from mitigation.models import DayAudit, ResourceAudit
from tests import days
from tests.site.routes.api import acts, reads
from tests.site.routes.who import OWNERS, READERS

_DAY, _MEMBERS = "days/<date:day>/mitigation/", f"{OWNERS} elm"
_RESOURCE, _REOPEN = f"{_DAY}resources/<path:resource>/", f"{_DAY}reopen/<path:resource>/"
_LISTS = [f"portal/mitigation/{end}" for end in ("", "offers.csv", "payments.csv")]
_REPORT = "portal/mitigation/<date:day>/<path:resource>/"
ROUTES = {
    "days/mitigation/": (READERS,) * 2,
    **dict.fromkeys((_DAY, _RESOURCE), (READERS, "analyst")),
    **dict.fromkeys((f"{_DAY}nothing/", _REOPEN), ("analyst",) * 2),
    **dict.fromkeys(_LISTS, (_MEMBERS,) * 2),
    _REPORT: (OWNERS,) * 2,
    "api/mitigation/days/": reads(READERS),
    **{f"api/{route}": reads(READERS) for route in (_DAY, _RESOURCE, "mitigation/resources/<path:resource>/")},
    **{f"api/{route}": acts("analyst") for route in (f"{_DAY}close/", f"{_DAY}nothing/", _REOPEN)},
    **{f"api/{route}": reads(_MEMBERS) for route in _LISTS},
    f"api/{_REPORT}": reads(OWNERS),
}


def values(route, office, case):
    if not ResourceAudit.objects.exists():
        ResourceAudit.objects.create(
            **{"audit": DayAudit.objects.get(), "day": days.DAY, "resource": "HYDRO", "participant": "Birch Power"},
            **{"hours": {"DAM": [], "RTM": []}, "parameters": [], "conditions": [], "has_payments": False},
            **dict.fromkeys(("failed_tests", "unknown_tests", "failed_payments"), 0),
            report="some",
            packed=packing.pack(Findings((), (), ())),
        )
    return {"path:resource": "HYDRO"}

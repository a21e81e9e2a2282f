from investigation import notes
from investigation.models import StandingNote
from tests.site.routes.api import acts, reads
from tests.site.routes.who import CASES, READERS, SIGNED_IN

WRITERS = "analyst approver manager"
_HISTORIES = (
    "resources/",
    *("resources/<name:name>/", "resources/<name:name>/days/<date:day>/", "resources/<name:name>/hours.csv"),
    *("traders/<name:name>/", "traders/<name:name>/days/<date:day>/"),
)
_COMPANIES = ("participants/<name:name>/", "entities/<name:name>/")
ROUTES = {
    **dict.fromkeys(_HISTORIES, (READERS,) * 2),
    **dict.fromkeys(_COMPANIES, (READERS, WRITERS)),
    "search/": (SIGNED_IN,) * 2,
    **{f"api/{route}": reads(READERS) for route in (*_HISTORIES, *_COMPANIES)},
    "api/standing-notes/": (READERS, WRITERS),
    "api/standing-notes/<int:pk>/retire/": acts(WRITERS),
    "api/cases/<int:pk>/context/": reads(CASES),
    "api/search/": reads(SIGNED_IN),
}


def values(route, office, case):
    if "retire" in route:
        return {"int:pk": (StandingNote.objects.first() or notes.add(office.analyst, "Birch Power", "Call first.")).pk}
    name = "HYDRO" if "resources/" in route else "Birch Group" if "entities/" in route else "Birch Power"
    return {"name:name": name, "int:pk": case.pk}

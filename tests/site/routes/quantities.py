from referencequantities import changerequests, hourly, layouts, proposals
from referencequantities.models import ChangeRequest, Import, Proposal
from tests.days import DAY
from tests.site.routes.api import acts, reads
from tests.site.routes.who import OWNERS, READERS

_STAFF = {
    **dict.fromkeys(
        (
            *(
                "",
                "quantities.csv",
                "levels.csv",
                "costs.csv",
                "usual-methods.csv",
                "templates/<slug:name>.csv",
                "resources/<path:resource>/",
            ),
            *("hours/<path:resource>/", "hours/<path:resource>.csv", "proposals/", "proposals/<int:pk>/file/"),
            *("imports/", "imports/<int:pk>/", "imports/<int:pk>/file/", "requests/", "requests/<int:pk>/"),
            *("requests/<int:pk>/files/<int:file_id>/", "templates/<slug:name>.xlsx"),
        ),
        (READERS,) * 2,
    ),
    **{
        f"{what}/import/": ("analyst",) * 2
        for what in ("quantities", "levels", "costs", "temperatures", "measurements", "series")
    },
    "propose/<path:resource>/": ("analyst",) * 2,
    "requests/<int:pk>/as-asked/": ("analyst",) * 2,
    "own-quantities/": ("analyst",) * 2,
    "proposals/<int:pk>/": (READERS, "analyst approver"),
    **{f"requests/<int:pk>/{slug}/": ("analyst approver",) * 2 for slug in ("assign", "report")},
    **{f"requests/<int:pk>/{slug}/": ("approver",) * 2 for slug in ("refuse", "outcome")},
}
_PORTAL = {
    **dict.fromkeys(("", "quantities.csv", "levels.csv", "costs.csv"), (f"{OWNERS} elm",) * 2),
    **dict.fromkeys(
        (
            *("resources/<path:resource>/", "hours/<path:resource>/", "hours/<path:resource>.csv"),
            *("requests/<int:pk>/", "requests/<int:pk>/files/<int:file_id>/"),
        ),
        (OWNERS,) * 2,
    ),
    **dict.fromkeys(
        ("change/<path:resource>/", "type-in/<path:resource>/", "review/<path:resource>/", "requests/<int:pk>/review/"),
        ("birch",) * 2,
    ),
    "requests/<int:pk>/withdraw/": ("birch",) * 2,
}
_HOURS = "hours/<date:day>/<path:resource>/"
_API = {
    **dict.fromkeys(
        ("versions/", "quantities.csv", "levels.csv", "costs.csv", _HOURS, "proposals/<int:pk>/"), reads(READERS)
    ),
    **dict.fromkeys(("imports/", "imports/<int:pk>/", "requests/"), reads(READERS)),
    "proposals/": (READERS, "analyst"),
    **dict.fromkeys(("proposals/<int:pk>/propose/", "temperatures/", "measurements/", "series/"), acts("analyst")),
    **dict.fromkeys(("proposals/<int:pk>/withdraw/", "requests/<int:pk>/as-asked/"), acts("analyst")),
    "requests/<int:pk>/files/<int:file_id>/": reads(READERS),
    **{f"requests/<int:pk>/{slug}/": acts("analyst approver") for slug in ("assign", "report")},
    **{f"requests/<int:pk>/{slug}/": acts("approver") for slug in ("refuse", "outcome")},
    **dict.fromkeys(("proposals/<int:pk>/register/", "proposals/<int:pk>/return/"), acts("approver")),
}
_PORTAL_API = {
    **dict.fromkeys(("quantities.csv", "levels.csv", "costs.csv"), reads(f"{OWNERS} elm")),
    _HOURS: reads(OWNERS),
    "requests/": (f"{OWNERS} elm", "birch elm"),
    "requests/<int:pk>/files/<int:file_id>/": reads(OWNERS),
    "requests/<int:pk>/review/": acts("birch"),
    "requests/<int:pk>/withdraw/": acts("birch"),
    "reviews/": acts("birch elm"),
}
ROUTES = {
    **{f"api/reference-values/{route}": who for route, who in _API.items()},
    **{f"api/portal/reference-values/{route}": who for route, who in _PORTAL_API.items()},
    **{f"reference-values/{route}": who for route, who in _STAFF.items()},
    **{f"portal/reference-values/{route}": who for route, who in _PORTAL.items()},
}


def _fill(office):
    """Birch's request with a document, values proposed for it, and an import. None of it changes a day."""
    what = {"kind": "quantity", "market": "", "product": "ENERGY", "text": "A new runner."}
    asked = changerequests.submit(office.birch, "HYDRO", DAY, "accuracy", [("test.txt", b"x")], **what)
    values = ("values.csv", b"resource,product,quantity_mw\nHYDRO,ENERGY,80\n")
    proposals.propose(office.analyst, proposals.start_from_file(office.analyst, "quantity", values, DAY, asked), "So.")
    readings = b"station,dispatch_day,hour,temperature_c\nAirport,2026-01-01,1,-5\n"
    hourly.import_values(office.analyst, layouts.TEMPERATURES, ("temperatures.csv", readings))


def values(route, office, case):
    if not ChangeRequest.objects.exists():
        _fill(office)
    asked = ChangeRequest.objects.get()
    named = (
        Proposal.objects.last() if "proposals/" in route else Import.objects.first() if "imports/" in route else asked
    )
    return {"int:pk": named.pk, "int:file_id": asked.files().get().pk, "path:resource": "HYDRO", "slug:name": "series"}

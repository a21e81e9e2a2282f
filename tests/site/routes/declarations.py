from referencequantities import declarations, proposals
from referencequantities.models import Declaration, Intention
from tests.days import DAY
from tests.site.routes.api import acts, reads
from tests.site.routes.who import OWNERS, READERS

_ONE = "declarations/<int:pk>/"
_FILE = f"{_ONE}files/<int:file_id>/"
ROUTES = {
    **{f"reference-values/{route}": (READERS,) * 2 for route in ("declarations/", _FILE)},
    f"reference-values/{_ONE}": (READERS, "analyst"),
    f"reference-values/{_ONE}refuse/": ("analyst",) * 2,
    **{f"portal/reference-values/{route}": (OWNERS,) * 2 for route in (_ONE, _FILE, "proposed/<int:pk>/")},
    "portal/reference-values/declare/": ("birch elm",) * 2,
    "portal/reference-values/proposed/<int:pk>/review/": ("birch",) * 2,
    **{f"api/reference-values/{route}": reads(READERS) for route in ("declarations/", _ONE, _FILE)},
    **{f"api/reference-values/{_ONE}{slug}/": acts("analyst") for slug in ("accept", "refuse")},
    "api/portal/reference-values/declarations/": (f"{OWNERS} elm", "birch elm"),
    f"api/portal/reference-values/{_FILE}": reads(OWNERS),
    "api/portal/reference-values/proposed/": reads(f"{OWNERS} elm"),
    "api/portal/reference-values/proposed/<int:pk>/": reads(OWNERS),
    "api/portal/reference-values/proposed/<int:pk>/review/": acts("birch"),
}


def values(route, office, case):
    """Birch's declaration, and values of which it is told. Neither changes a day."""
    if not Declaration.objects.exists():
        what = {"control_entity": "Birch Holdings", "ground": "voting_majority", "text": "It owns us."}
        declarations.declare(office.birch, case.participant, "", DAY, [("shares.txt", b"x")], **what)
        file = ("values.csv", b"resource,product,quantity_mw\nHYDRO,10S,20\n")
        proposals.propose(office.analyst, proposals.start_from_file(office.analyst, "quantity", file, DAY), "So.")
    declared = Declaration.objects.get()
    named = Intention.objects.get() if "proposed/" in route else declared
    return {"int:pk": named.pk, "int:file_id": declared.attachments.get().pk}

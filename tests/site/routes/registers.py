from market.models import RegisterImport
from market.names import changing
from market.registers import CONTACTS
from market.registry import importing
from tests.site.routes.api import acts, reads
from tests.site.routes.who import ADMIN, READERS, STAFF

READ, EDIT = (f"{READERS} {ADMIN}",) * 2, (f"analyst {ADMIN}",) * 2
DECIDERS = f"approver manager {ADMIN}"
ROUTES = {
    "registers/": (STAFF,) * 2,
    **{
        f"registers/<slug:name>/{page}": READ
        for page in ("", "export.csv", "template.csv", "template.xlsx", "history/")
    },
    "registers/<slug:name>/history/<int:pk>/file/": READ,
    **{f"registers/<slug:name>/{page}": EDIT for page in ("new/", "import/", "import/<int:pk>/")},
    **{f"registers/<slug:name>/<int:pk>/{page}": EDIT for page in ("", "change/", "remove/")},
    "set-up/": (f"{READERS} {ADMIN}", f"analyst {ADMIN}"),
    "api/registers/": reads(STAFF),
    **{f"api/registers/<slug:name>/{page}": reads(READ[0]) for page in ("rows/", "export.csv")},
    **{f"api/registers/<slug:name>/imports/{page}": acts(EDIT[0]) for page in ("", "<int:pk>/confirm/")},
    "names/": READ,
    **{f"names/{page}/": EDIT for page in ("correct", "merge", "remove")},
    "names/proposals/<int:pk>/": (READ[0], f"analyst {DECIDERS}"),
    **{f"api/names/{page}": reads(READ[0]) for page in ("", "proposals/")},
    **{f"api/names/{page}/": acts(EDIT[0]) for page in ("correct", "merge", "remove")},
    "api/names/proposals/<int:pk>/approve/": acts(DECIDERS),
    "api/names/proposals/<int:pk>/reject/": acts(f"analyst {DECIDERS}"),
}


def values(route, office, case):
    if "names/" in route:
        proposal = changing.waiting().first() or changing.correct(office.analyst, "Elm Power", "Elm Energy", "Renamed.")
        return {"int:pk": proposal.pk}
    if not CONTACTS.rows():
        importing.import_file(office.analyst, CONTACTS, ("contacts.csv", b"participant,name\nBirch Power,Desk\n"))
    imported = RegisterImport.objects.get(register=CONTACTS.name)
    found = imported.change if "history" in route else imported if "import" in route else CONTACTS.entries().get()
    return {"slug:name": CONTACTS.name, "int:pk": found.pk}

from market.models import RegisterImport
from market.registers import CONTACTS
from market.registry import importing
from tests.site.routes.api import acts, reads
from tests.site.routes.who import ADMIN, READERS, STAFF

READ, EDIT = (f"{READERS} {ADMIN}",) * 2, (f"analyst {ADMIN}",) * 2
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
}


def values(route, office, case):
    if not CONTACTS.rows():
        importing.import_file(office.analyst, CONTACTS, ("contacts.csv", b"participant,name\nBirch Power,Desk\n"))
    imported = RegisterImport.objects.get(register=CONTACTS.name)
    found = imported.change if "history" in route else imported if "import" in route else CONTACTS.entries().get()
    return {"slug:name": CONTACTS.name, "int:pk": found.pk}

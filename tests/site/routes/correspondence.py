from datetime import timedelta

from correspondence import inquiries, more_time
from correspondence.models import Thread
from tests.site.routes.api import acts, reads
from tests.site.routes.who import CASES, OWNERS, READERS

ONE, OWN = "messages/<slug:reference>/", "portal/messages/<slug:reference>/"
_OF_REQUEST = {
    **dict.fromkeys((f"{ONE}grant/", f"{ONE}refuse/"), "approver"),
    f"{ONE}answer/": "analyst approver",
    f"{OWN}withdraw/": "birch",
}
_WRITES = {
    **_OF_REQUEST,
    **dict.fromkeys(("messages/inquire/", f"{ONE}follow-up/", f"{ONE}withdraw/"), "analyst"),
    f"{ONE}close/": "analyst approver",
    "portal/messages/question/": "birch elm",
    **dict.fromkeys(("portal/cases/<int:pk>/question/", "portal/cases/<int:pk>/more-time/"), "birch"),
}
_READS = {
    **dict.fromkeys(("messages/", ONE, f"{ONE}files/<int:place>/"), READERS),
    **dict.fromkeys((OWN, f"{OWN}files/<int:place>/"), OWNERS),
    "portal/messages/": f"{OWNERS} elm",
}
ROUTES = {
    **{route: (who,) * 2 for route, who in (_READS | _WRITES).items()},
    "cases/<int:pk>/inquire/": ("analyst",) * 2,
    OWN: (OWNERS, "birch"),
    **{f"api/{route}": reads(who) for route, who in _READS.items()},
    **{f"api/{route}": acts(who) for route, who in _WRITES.items()},
    "api/cases/<int:pk>/messages/": reads(CASES),
    f"api/{OWN}reply/": acts("birch"),
}


def values(route, office, case):
    if not Thread.objects.exists():
        due, files = inquiries.usual_due(), [("a.txt", b"x")]
        inquiries.start(office.analyst, case.participant, "HYDRO", "Why?", due, attachments=files)
        more_time.ask(case, office.birch, case.representations_by + timedelta(7), "Our engineer is away.")
    kind = "more_time" if route.removeprefix("api/") in _OF_REQUEST else "inquiry"
    return {"slug:reference": Thread.objects.filter(kind=kind).earliest("pk").reference, "int:place": 1}

"""Every page and API list whose work can grow with the cases, and who asks for it."""

from functools import partial

from reports.management.catalogue import REPORTS
from tests.api.callers import Caller

_SORTED = (
    *("sort=-amount", "sort=-mwh&each_day=1", "sort=participant", "view=all&sort=-peak_mw"),
    "area=BCA&min_amount=1000&day_from=2026-05-01",
)
_STAFFS_LISTS = (
    *("cases/", "cases/?sort=-amount", "findings/", "deadlines/", "episodes/", "notices/", "days/", "simulations/"),
    *("settlement/due/", "settlement/batches/", "settlement/reconciliation/", "messages/", "reviews/", "news/"),
    *("search/?q=birch", "reports/summary/", "participants/Birch Power/"),
)
_PARTICIPANTS_LISTS = ("portal/cases/", "portal/multipliers/", "portal/messages/", "notices/")


def _pages(case):
    words = (case.reference, "N-000001", "birch", "2026-06", "unit+firm")
    return {
        "Work list": {
            **{who: ["/"] for who in ("analyst", "approver", "settlements")},
            "manager": ["/", "/?view=all", "/?view=all&page=2"],
        },
        "Sorted work list": {"manager": [f"/?{query}" for query in _SORTED]},
        "Case": {"analyst": [case.get_absolute_url()], "birch": [f"/portal/cases/{case.pk}/"]},
        "Search": {"analyst": [f"/?q={word}" for word in words]},
        "Search box": {"analyst": [f"/search/?q={word}" for word in words[::2]], "birch": ["/search/?q=unit"]},
        "Reports": {"manager": [f"/reports/{slug}/" for slug in (*REPORTS, "summary")]},
        "Cases behind a report": {"manager": [f"/reports/{slug}/cases/" for slug in REPORTS]},
        "Histories": {
            "analyst": [
                *("/resources/HYDRO/", "/traders/Cedar Trading/"),
                *("/participants/Birch Power/", "/entities/Birch Power/"),
            ]
        },
        "Pages that load all their cases": {
            "analyst": ["/days/simulations/", f"/batches/{case.participant_id}/", f"/days/{case.day_id}/"]
        },
        "Search of the log": {"auditor": ["/log/?q=approver"]},
        "Other pages": {
            "analyst": ["/days/2026/6/", "/batches/", "/messages/", "/accounts/news/", "/names/"],
            "auditor": ["/log/"],
            "settlements": ["/settlement/"],
            "birch": ["/portal/", "/portal/messages/"],
        },
    }


def visits(office, case):
    """Gives {group: {name: a function that asks once}}."""
    readers = ("analyst", "approver", "manager", "settlements", "auditor", "birch")
    clients = {who: office.client(getattr(office, who)) for who in readers}

    def get(who, path):
        response = clients[who].get(path)
        assert response.status_code == 200, (who, path, response.status_code)
        return response

    found = {
        group: {f"{who} {path}": partial(get, who, path) for who, paths in by_whom.items() for path in paths}
        for group, by_whom in _pages(case).items()
    }
    found["API lists"] = {}
    for who, paths in {"analyst": _STAFFS_LISTS, "birch": _PARTICIPANTS_LISTS}.items():
        caller = Caller(getattr(office, who))
        found["API lists"] |= {f"{who} {path}": partial(caller.get, path) for path in paths}
    return found

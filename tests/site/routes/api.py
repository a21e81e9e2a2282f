from datetime import date

from api.models import Token
from api.throttling import Throttle
from cases.models import BatchIssue
from market.models import Upload
from records import clock
from records.models import Job
from reports.models import Publication, ReportDraft
from reports.public import publishing
from reports.public.series import SERIES
from tests.api.callers import bearer
from tests.sessions import signed_in
from tests.site.routes.who import ANYONE, CASES, OWNERS, READERS, SIGNED_IN


def reads(who):
    """A method that a route lacks answers 405 to anyone with a token, whatever the route names."""
    return who, SIGNED_IN


def acts(who):
    return SIGNED_IN, who


ACTIONS = {
    "analyst": "open first-notice decide-all second-notice discontinuation rerun dismiss reopen ask correction "
    "adjustment reject-disagreement withdraw hand-over",
    "analyst approver": "ask-for-review",
    "approver": "confirm-dismissal return admit refuse extend later-receipt clear-flag issue approve",
    "manager": "assign",
    "settlements": "enter-disagreement",
}
CASE, OWN, NOTICE = "cases/<int:pk>", "portal/cases/<int:pk>", "notices/<slug:number>"
REPORT = "public/reports/<slug:series>/<month:month>/v<int:version>"
_ROUTES = {
    "": (SIGNED_IN,) * 2,
    "docs/": (SIGNED_IN,) * 2,
    "schema/": (ANYONE,) * 2,
    "tokens/": (SIGNED_IN,) * 2,
    "tokens/<int:pk>/revoke/": acts("birch"),
    "<path:elsewhere>": ("", ""),
    "me/": reads(SIGNED_IN),
    "analysts/": reads(READERS),
    "uploads/": (READERS, "analyst"),
    "uploads/<int:pk>/": reads(READERS),
    "uploads/<int:pk>/problems/": reads(READERS),
    "uploads/<int:pk>/confirm/": acts("analyst"),
    "uploads/<int:pk>/files/<int:file_id>/": reads(READERS),
    "days/": reads(READERS),
    "days/<date:day>/": reads(READERS),
    "days/<date:day>/assessments/<int:revision>.json": reads(READERS),
    **{f"{owner}/prices/": (READERS, "analyst") for owner in ("days/<date:day>", CASE)},
    **{f"{owner}/prices/simulations.zip": reads(READERS) for owner in ("days/<date:day>", CASE)},
    **{route: reads(CASES) for route in ("findings/", "deadlines/", "cases/")},
    **{f"{CASE}/{part}": reads(CASES) for part in ("", "events/", "submissions/", "files/<int:file_id>/")},
    f"{CASE}/notes/": (CASES, "analyst approver manager settlements"),
    f"{CASE}/what-ifs/": ("analyst approver",) * 2,
    f"{CASE}/draft/": reads(READERS),
    f"{CASE}/draft.pdf": reads(READERS),
    **{f"{CASE}/{slug}/": acts("analyst") for slug in ("decide", "letter", "availability")},
    **{
        f"{on}/{slug}/": acts(who)
        for on in (CASE, "batches")
        for who, slugs in ACTIONS.items()
        for slug in slugs.split()
    },
    "batches/issues/<int:pk>/": reads(READERS),
    "jobs/<int:pk>/cancel/": acts("analyst approver manager"),
    "notices/": reads(SIGNED_IN),
    f"{NOTICE}/": reads(f"{CASES} {OWNERS}"),
    f"{NOTICE}.pdf": reads(f"{CASES} {OWNERS}"),
    f"{NOTICE}/bundle.zip": reads(f"{CASES} {OWNERS}"),
    f"{NOTICE}/auditor-bundle.zip": reads(READERS),
    **{f"{CASE}/tribunal/{scope}.zip": reads(READERS) for scope in ("complete", "disclosable")},
    "portal/cases/": reads(f"{OWNERS} elm"),
    "portal/submissions/": acts("birch elm"),
    f"{OWN}/": reads(OWNERS),
    f"{OWN}/submissions/": (OWNERS, "birch"),
    f"{OWN}/waive/": acts("birch"),
    f"{OWN}/disagree/": acts("birch"),
    f"{OWN}/files/<int:file_id>/": reads(OWNERS),
    "reports/drafts/": (READERS, "manager"),
    "reports/drafts/<int:pk>/publish/": acts("manager"),
    "reports/drafts/<int:pk>/return/": acts("manager"),
    "reports/publications/<int:pk>/correct/": acts("manager"),
    **dict.fromkeys(("public/reports/", f"{REPORT}.pdf", f"{REPORT}.csv"), (ANYONE,) * 2),
}
ROUTES = {f"api/{route}": who for route, who in _ROUTES.items()}


def client(user):
    """With a token for the endpoints, and a session for the API's own pages."""
    Throttle.cache.clear()
    both = signed_in(user)
    both.defaults["HTTP_AUTHORIZATION"] = bearer(user)["Authorization"]
    return both


def values(route, office, case):
    """What fills this route's parameters, where the usual values will not do."""
    if route.startswith("api/uploads/"):
        upload = Upload.objects.get()
        return {"int:pk": upload.pk, "int:file_id": upload.files.first().pk}
    if route.startswith("api/jobs/<"):
        return {"int:pk": Job.objects.first().pk}
    if route.startswith("api/tokens/<"):
        bearer(office.birch)
        return {"int:pk": Token.objects.first().pk}
    if route.startswith("api/batches/issues/"):
        made = BatchIssue.objects.create(participant=case.participant, by=office.approver, at=clock.now(), options={})
        return {"int:pk": made.pk}
    if "reports/" in route and "<" in route:
        report = Publication.objects.first() or published_report(office)
        pk = report.draft_id if "drafts" in route else report.pk
        return {"int:pk": pk, "slug:series": report.series, "month:month": f"{report.month:%Y-%m}", "int:version": 1}
    return {"path:elsewhere": "nothing/"}


def published_report(office):
    series, month = "physical", date(2026, 6, 1)
    figures = SERIES[series].figures(month)
    draft = ReportDraft.objects.create(series=series, month=month, version=1, figures=figures, at=clock.now())
    return publishing.publish(draft, office.manager)


def verdict(response):
    if response.status_code == 302 and response.url.startswith("/accounts/login/?next="):
        return "sign in"
    allowed = dict.fromkeys((200, 201, 202, 302, 400, 405, 409, 415), "allowed")
    return {**allowed, 401: "sign in", 404: "hidden"}.get(response.status_code, response.status_code)

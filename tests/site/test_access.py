"""Every route, against everyone. What is forbidden answers 404."""

from importlib import import_module
from pkgutil import iter_modules

import pytest
from django.http import HttpResponse
from django.shortcuts import render
from django.test import Client
from django.urls import URLResolver, get_resolver

from accounts.models import Role
from cases.models import BatchIssue, Case
from cases.workflow import casework
from cases.workflow.withholding import drafting
from market.models import Upload
from mpm_site import errors
from portal import replies
from records.models import Event, Job
from tests import days, scenes
from tests.office import START, file, rolled_back
from tests.replay import built_once
from tests.site import routes as route_tables
from tests.site.routes import api
from tests.site.routes.who import ADMIN, ANYONE, CASES, OWNERS, READERS, SIGNED_IN, STAFF

TABLES = [found.name for found in iter_modules(route_tables.__path__) if found.name != "who"]
PARTS = [import_module(f"tests.site.routes.{name}") for name in TABLES]
WORKERS = "analyst approver manager settlements"
NOT_LISTED = ("demo", "reports", "public")  # they have tests of their own

# route: who may GET it, and who may POST to it. A page that only reads treats a POST as a GET.
ROUTES = {
    "": (SIGNED_IN, f"manager {ADMIN} {OWNERS} elm nobody"),
    "log/": ("auditor", "auditor"),
    "jobs/<int:pk>/cancel/": ("analyst approver manager",) * 2,
    "jobs/<int:pk>/retry/": (f"analyst approver manager {ADMIN}",) * 2,
    **{route: who for part in PARTS for route, who in part.ROUTES.items()},
    "portal/": (f"{OWNERS} elm",) * 2,
    "portal/deadlines.ics": (f"{OWNERS} elm",) * 2,
    "portal/cases/<int:pk>/": (OWNERS,) * 2,
    "portal/cases/<int:pk>/reply/": ("birch",) * 2,
    "portal/cases/<int:pk>/reply/check/": ("birch",) * 2,
    "portal/cases/<int:pk>/waive/": ("birch",) * 2,
    "portal/cases/<int:pk>/files/<int:file_id>/": (OWNERS,) * 2,
    "portal/cases/<int:pk>/disagree/": ("birch",) * 2,
    "portal/participants/<int:pk>/disagree/": ("birch",) * 2,
    "portal/participants/<int:pk>/reply/": ("birch",) * 2,
    "portal/participants/<int:pk>/reply/check/": ("birch",) * 2,
    "portal/participants/<int:pk>/reply/files/<int:file_id>/": ("birch",) * 2,
    "portal/participants/<int:pk>/lines.csv": (OWNERS,) * 2,
    "portal/participants/<int:pk>/notices.zip": (OWNERS,) * 2,
    "help/": (SIGNED_IN,) * 2,
    "batches/": (WORKERS,) * 2,
    "batches/<int:pk>/": (WORKERS,) * 2,
    "batches/<int:pk>/act/": (WORKERS,) * 2,
    "batches/<int:pk>/availability/": ("analyst",) * 2,
    "batches/<int:pk>/availability/lines.csv": ("analyst",) * 2,
    "batches/issued/<int:pk>/": ("analyst approver manager",) * 2,
    "interties/": (READERS,) * 2,
    "interties/level/": (READERS,) * 2,
    "interties/schedules/import/": ("analyst",) * 2,
    "cases/export.csv": (CASES,) * 2,
    "cases/<int:pk>/": (CASES, "analyst approver manager settlements"),
    "cases/<int:pk>/files/<int:file_id>/": (CASES,) * 2,
    "cases/<int:pk>/draft/": (READERS, "approver"),
    "cases/<int:pk>/draft.pdf": (READERS,) * 2,
    "cases/<int:pk>/what-if/": ("analyst approver",) * 2,
    "cases/<int:pk>/prices/": (READERS, "analyst"),
    "cases/<int:pk>/prices/simulations.zip": (READERS,) * 2,
    **{
        f"cases/<int:pk>/{slug}/": (who,) * 2
        for who, slugs in {
            "analyst": "requests open first-notice second-notice discontinuation rerun dismiss reopen "
            "decide-all ask correction adjustment reject-disagreement letter availability withdraw hand-over",
            "analyst approver": "ask-for-review",
            "approver": "confirm-dismissal return admit refuse extend later-receipt clear-flag approve",
            "manager": "assign",
            "settlements": "enter-disagreement",
        }.items()
        for slug in slugs.split()
    },
    "notices/<slug:number>/": (f"{CASES} {OWNERS}",) * 2,
    "notices/<slug:number>.pdf": (f"{CASES} {OWNERS}",) * 2,
}


def routes(patterns, prefix=""):
    for pattern in patterns:
        if not isinstance(pattern, URLResolver):
            if not pattern.lookup_str.startswith(("reports.", "demo.")):
                yield f"{prefix}{pattern.pattern}"
        elif pattern.namespace not in NOT_LISTED:
            yield from routes(pattern.url_patterns, f"{prefix}{pattern.pattern}")


def test_every_route_is_listed():
    assert sorted(routes(get_resolver().url_patterns)) == sorted(ROUTES)


@pytest.fixture
@built_once
def scene(office):
    """Birch's case, with a file sent, a reply unsent and a draft pending. Elm is under the same control entity."""
    case = office.noticed(scenes.pooled(office))
    office.viewer, office.nobody = office.member("viewer", "Birch Power", "viewer"), office.staff("nobody")
    office.sent = office.represent(case, office.request(case, 95_000)).attachments.get()
    office.unsent = replies.save(case, office.birch, {"text": "More."}, [("unsent.txt", b"x")]).attachments.get()
    office.unsent_sheet = replies.save(case.participant, office.birch, {}, sheet=("unsent.csv", b"x")).sheet
    drafting.submit_discontinuation(case, office.analyst, "An outage.")
    office.batch = BatchIssue.objects.create(participant=case.participant, by=office.approver, at=START, options={})
    return office.fresh(case)


def address(route, office, case):
    upload = Upload.objects.get()
    owners = {"jobs": Job.objects.first(), "days": upload, "people": office.elm, "participants": case.participant}
    owners |= {"batches": office.batch if "issued" in route else case.participant}
    section = route.removeprefix("portal/").split("/")[0]
    for name, value in {
        "int:pk": owners.get(section, case).pk,
        "int:file_id": {"days": upload.files.first(), "participants": office.unsent_sheet}.get(section, office.sent).pk,
        "date:day": days.DAY,
        "int:year": 2026,
        "int:month": 6,
        "int:revision": 1,
        "slug:number": "N-000001",
        "uidb64": "MQ",
        "token": "expired",
        **next((part.values(route, office, case) for part in PARTS if route in part.ROUTES), {}),
    }.items():
        route = route.replace(f"<{name}>", str(value))
    return f"/{route}"


def verdict(response):
    if response.status_code == 302 and response.url.startswith("/accounts/login/?next="):
        return "sign in"
    return {200: "allowed", 302: "allowed", 405: "allowed", 404: "hidden"}.get(
        response.status_code, response.status_code
    )


def drawing_only_the_first_404():
    """One person gets the same page for every refusal, and drawing it each time would take a fifth of the sweep."""
    drawn = set()

    def draw(request, template, *context, status):
        if template in drawn:
            return HttpResponse(status=status)
        if status == 404:
            drawn.add(template)
        return render(request, template, *context, status=status)

    return draw


def test_who_may_reach_each_route(office, scene, share_of, monkeypatch):
    # Valid for each page that more people may read than write to, so that only the role can stop it.
    valid = {"action": "assign", "cases": scene.pk, "text": "Note", "day": "2026-07-20", "name": "Storm", "token": "t"}
    urls = {route: address(route, office, scene) for route in sorted(ROUTES, key=lambda route: "logout" in route)}
    wrong = []
    people = share_of(ANYONE.split())
    # The analyst and the participant reach the most queries, so each database also has all that they may do.
    for name in dict.fromkeys(["analyst", "birch", *people]):
        client, refused = (
            (Client(), "sign in") if name == "anonymous" else (office.client(getattr(office, name)), "hidden")
        )
        with_token = client if name == "anonymous" else api.client(getattr(office, name))
        with_token.get("/api/me/")  # a token's first use on a day is a write, which would be rolled back each time
        monkeypatch.setattr(errors, "render", drawing_only_the_first_404())
        for route, url in urls.items():
            api.Throttle.cache.clear()  # there are more requests than a minute allows
            for method, allowed in zip(("get", "post"), ROUTES[route], strict=True):
                if name not in people and name not in allowed.split():
                    continue
                data = {**valid, "given": file("prices.csv", "x")} if method == "post" else {}
                with rolled_back():
                    caller, judge = (with_token, api.verdict) if route.startswith("api/") else (client, verdict)
                    found = judge(getattr(caller, method)(url, data))
                if found != ("allowed" if name in allowed.split() else refused):
                    wrong.append((name, method, route, found))
    assert wrong == []
    assert set(STAFF.split()) == set(Role.values)


def test_a_case_before_its_first_notice_is_hidden_from_its_participant_and_from_settlements(office):
    case = scenes.first_drafted(office)
    assert office.client(office.settlements).get(case.get_absolute_url()).status_code == 404
    assert case.reference not in office.client(office.settlements).get("/?view=all").text
    assert case.reference.encode() not in office.client(office.settlements).get("/cases/export.csv?view=all").getvalue()
    client = office.client(office.birch)
    assert {client.get(f"/portal/cases/{case.pk}/{page}").status_code for page in ("", "reply/", "waive/")} == {404}
    assert client.get("/portal/").context["standings"] == []


def test_a_file_is_reached_only_through_what_it_is_attached_to(office, scene):
    casework.add_note(scene, office.analyst, "Internal.", [("note.txt", b"x")])
    other, upload = office.noticed(Case.objects.get(subject="SECRET-GT")), Upload.objects.get()
    note = scene.notes.get().files.get()
    for user, url, stored, status in [
        (office.birch, f"/portal/cases/{scene.pk}", office.unsent, 200),
        (office.viewer, f"/portal/cases/{scene.pk}", office.unsent, 404),
        (office.birch, f"/portal/cases/{scene.pk}", note, 404),
        (office.birch, f"/portal/participants/{scene.participant_id}/reply", office.unsent_sheet, 200),
        (office.birch, f"/portal/participants/{scene.participant_id}/reply", note, 404),
        (office.birch, f"/portal/cases/{scene.pk}", upload.files.first(), 404),
        (office.elm, f"/portal/cases/{other.pk}", office.sent, 404),
        (office.analyst, f"/cases/{scene.pk}", note, 200),
        (office.analyst, f"/cases/{scene.pk}", office.unsent, 404),
        (office.auditor, f"/days/uploads/{upload.pk}", office.unsent, 404),
    ]:
        assert office.client(user).get(f"{url}/files/{stored.pk}/").status_code == status, (user, url, stored.name)
    assert not [event for event in Event.objects.values("data") if "unsent" in str(event)]


@pytest.mark.database
def test_addresses_that_name_nothing_answer_404(office, scene):
    huge = "9" * 30
    for user, urls in {
        office.analyst: [
            *(f"/cases/{huge}/", f"/cases/{scene.pk}/files/{huge}/", f"/days/uploads/{huge}/", f"/days/{huge}/1/"),
            *("/days/2026-02-30/", "/days/2027-06-01/", "/days/2026/13/", "/holidays/99999/", "/notices/N-000099/"),
        ],
        office.birch: [f"/portal/cases/{scene.pk}/files/{huge}/"],
        office.administrator: ["/people/0/", "/participants/0/"],
    }.items():
        assert {url: office.client(user).get(url).status_code for url in urls} == dict.fromkeys(urls, 404)

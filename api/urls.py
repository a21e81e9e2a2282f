from functools import partial

from django.urls import path
from django.views.generic import RedirectView

from api.endpoints import Endpoint, download
from api.views import (
    actions,
    approvals,
    batches,
    cases,
    changerequests,
    claims,
    correspondence,
    days,
    declarations,
    designations,
    features,
    fetching,
    fuel,
    generators,
    investigation,
    jobs,
    levels,
    management,
    mitigation,
    names,
    network,
    non_financial,
    notices,
    offer_checks,
    people,
    portal,
    quantities,
    registers,
    reports,
    screening,
    settlement,
    site,
    submissions,
    surveys,
    values,
)
from cases.evidence.tribunal import SCOPES
from cases.views import case as case_pages
from cases.views import days as day_pages
from cases.views import drafts as draft_pages
from cases.views import evidence as evidence_pages
from cases.views import prices as price_pages
from notices import views as notice_pages
from portal import views as portal_pages
from reports.public import views as public_pages

PDF, ZIP, ANY = "application/pdf", "application/zip", "*/*"
_BLANKS = download(price_pages.download, ZIP, "The simulations' inputs, and blank files for their prices.")
_REPORT = "public/reports/<slug:series>/<month:month>/v<int:version>"

ENDPOINTS: dict[str, type[Endpoint]] = {
    "me/": people.Me,
    "analysts/": people.Analysts,
    **days.ENDPOINTS,
    **features.ENDPOINTS,
    **fetching.ENDPOINTS,
    "days/": days.Days,
    "days/<date:day>/": days.Day,
    "days/<date:day>/assessments/<int:revision>.json": download(
        day_pages.assessment_result, "application/json", "An assessment's result, as `mpm assess --json` gives it."
    ),
    "days/<date:day>/prices/": days.Prices,
    "days/<date:day>/prices/simulations.zip": _BLANKS,
    "findings/": cases.Findings,
    "deadlines/": cases.Deadlines,
    "episodes/": cases.Episodes,
    "cases/": cases.Cases,
    "cases/<int:pk>/": cases.OneCase,
    "cases/<int:pk>/events/": cases.History,
    "cases/<int:pk>/notes/": values.Notes,
    "cases/<int:pk>/submissions/": submissions.Submissions,
    "cases/<int:pk>/letter/": submissions.Letter,
    "cases/<int:pk>/availability/": values.RecordAvailability,
    "cases/<int:pk>/files/<int:file_id>/": download(case_pages.attachment, ANY, "A note's or submission's file."),
    "cases/<int:pk>/prices/": days.Prices,
    "cases/<int:pk>/prices/simulations.zip": _BLANKS,
    "cases/<int:pk>/what-ifs/": values.WhatIfs,
    "cases/<int:pk>/draft/": actions.PendingDraft,
    "cases/<int:pk>/draft.pdf": download(draft_pages.draft_pdf, PDF, "The pending draft, watermarked."),
    "cases/<int:pk>/draft/enclosures/<int:place>/": download(draft_pages.enclosure, ANY, "A draft's enclosure."),
    **{
        f"cases/<int:pk>/tribunal/{scope}.zip": download(
            partial(evidence_pages.tribunal, scope=scope), ZIP, f"The {scope} export for a tribunal."
        )
        for scope in SCOPES
    },
    "cases/<int:pk>/issue/": actions.Issue,
    "cases/<int:pk>/decide/": values.Decide,
    **{f"cases/<int:pk>/{slug}/": action for slug, action in actions.ACTIONS.items()},
    "batches/issue/": batches.StartIssuing,
    "batches/issues/<int:pk>/": batches.BatchIssued,
    "jobs/<int:pk>/cancel/": jobs.CancelJob,
    **{f"batches/{slug}/": action for slug, action in batches.ACTIONS.items()},
    "notices/": notices.Notices,
    "notices/<slug:number>/": notices.OneNotice,
    "notices/<slug:number>.pdf": download(notice_pages.notice_pdf, PDF, "A notice's PDF."),
    "notices/<slug:number>/enclosures/<int:place>/": download(notice_pages.enclosure, ANY, "A notice's enclosure."),
    "notices/<slug:number>/bundle.zip": download(evidence_pages.bundle, ZIP, "The participant's evidence bundle."),
    "notices/<slug:number>/auditor-bundle.zip": download(evidence_pages.auditor_bundle, ZIP, "The complete bundle."),
    "portal/cases/": portal.OwnCases,
    "portal/cases/<int:pk>/": portal.OwnCase,
    "portal/cases/<int:pk>/submissions/": portal.OwnSubmissions,
    "portal/submissions/": portal.SubmitTogether,
    "portal/cases/<int:pk>/disagree/": portal.Disagree,
    "portal/cases/<int:pk>/waive/": portal.Waive,
    **{f"portal/cases/<int:pk>/{slug}/": action for slug, action in portal.ACTIONS.items()},
    "portal/cases/<int:pk>/files/<int:file_id>/": download(portal_pages.attachment, ANY, "A file that you attached."),
    **registers.ENDPOINTS,
    **names.ENDPOINTS,
    **network.ENDPOINTS,
    **quantities.ENDPOINTS,
    **generators.ENDPOINTS,
    **changerequests.ENDPOINTS,
    **declarations.ENDPOINTS,
    **levels.ENDPOINTS,
    **fuel.ENDPOINTS,
    **claims.ENDPOINTS,
    **non_financial.ENDPOINTS,
    **designations.ENDPOINTS,
    **surveys.ENDPOINTS,
    **settlement.ENDPOINTS,
    **approvals.ENDPOINTS,
    **correspondence.ENDPOINTS,
    **investigation.ENDPOINTS,
    **management.ENDPOINTS,
    **offer_checks.ENDPOINTS,
    **screening.ENDPOINTS,
    **mitigation.ENDPOINTS,
    "reports/drafts/": reports.ReportDrafts,
    "reports/drafts/<int:pk>/publish/": reports.Publish,
    "reports/drafts/<int:pk>/return/": reports.ReturnReport,
    "reports/publications/<int:pk>/correct/": reports.Correct,
    "public/reports/": reports.Publications,
    **{
        f"{_REPORT}.{suffix}": download(
            partial(public_pages.download, suffix=suffix), media_type, "A published report.", reports.Public
        )
        for suffix, media_type in (("pdf", PDF), ("csv", "text/csv"))
    },
}

app_name = "api"
urlpatterns = [
    path("", RedirectView.as_view(pattern_name="api:docs")),
    path("docs/", site.docs, name="docs"),
    path("schema/", site.schema, name="schema"),
    path("tokens/", site.token_list, name="tokens"),
    path("tokens/<int:pk>/revoke/", site.revoke_token, name="revoke-token"),
    *(path(route, endpoint.as_view()) for route, endpoint in ENDPOINTS.items()),
    path("<path:elsewhere>", people.Nowhere.as_view()),
]

from django.urls import path

from reports import briefs
from reports.management import summary_views, views
from reports.public import approval

app_name = "reports"
urlpatterns = [
    path("", views.index, name="index"),
    path("publications/", approval.publications, name="publications"),
    path("publications/<int:pk>/correct/", approval.correct, name="correct"),
    path("publications/drafts/<int:pk>/", approval.draft, name="draft"),
    path("publications/drafts/<int:pk>/return/", approval.return_draft, name="return"),
    path("summary/", summary_views.page, name="summary"),
    path("summary.pdf", summary_views.pdf, name="summary-pdf"),
    path("briefs/<int:pk>.pdf", briefs.brief, name="brief"),
    path("<slug:slug>/", views.page, name="report"),
    path("<slug:slug>/cases/", views.cases, name="cases"),
    path("<slug:slug>.xlsx", views.export, {"suffix": "xlsx"}, name="xlsx"),
    path("<slug:slug>.pdf", views.export, {"suffix": "pdf"}, name="pdf"),
]

from django.urls import include, path
from django.views.generic import TemplateView

from mpm_site import views

handler403 = handler404 = "mpm_site.errors.not_found"
handler400 = "mpm_site.errors.bad_request"
handler500 = "mpm_site.errors.server_error"

# Two apps' pages share this namespace.
_ADMINISTRATION = [path("", include("rulechanges.urls")), path("wording/", include("notices.wording_urls"))]

urlpatterns = [
    path("", views.home, name="home"),
    path("help/", TemplateView.as_view(template_name="help.html"), name="help"),
    path("set-up/", views.set_up, name="set-up"),
    path("log/", views.log, name="log"),
    path("jobs/<int:pk>/retry/", views.retry_job, name="retry-job"),
    path("jobs/<int:pk>/cancel/", views.cancel_job, name="cancel-job"),
    path("accounts/", include("accounts.urls")),
    path("api/", include("api.urls")),
    path("", include("cases.evidence_urls")),
    path("portal/colleagues/", include("portal.colleague_urls")),
    path("portal/reference-values/levels/", include("portal.level_urls")),
    path("portal/reference-values/fuel-requests/", include("portal.fuel_urls")),
    path("portal/reference-values/", include("portal.value_urls")),
    path("portal/", include("portal.urls")),
    path("public/", include("reports.public.urls")),
    path("reports/", include("reports.urls")),
    path("interties/", include("intertie.urls")),
    path("names/", include("market.names.urls")),
    path("registers/network/", include("network.urls")),
    path("registers/", include("market.registry.urls")),
    path("reference-values/generators/", include("referencequantities.generators.urls")),
    path("reference-values/fuel-requests/", include("referencelevels.fuel.urls")),
    path("reference-values/", include("referencequantities.urls")),
    path("reference-values/levels/", include("referencelevels.urls")),
    path("designations/", include("designations.urls")),
    path("credits/", include("credits.urls")),
    path("settlement/", include("settlement.urls")),
    path("health/", include("mpm_site.health_urls")),
    path("", include((_ADMINISTRATION, "administration"))),
    path("demo/", include("demo.urls")),
    path("days/reports/", include("fetching.urls")),
    path("", include("screening.urls")),
    path("", include("mitigation.urls")),
    path("", include("correspondence.urls")),
    path("", include("investigation.urls")),
    path("", include("cases.urls")),
    path("", include("notices.urls")),
    path("", include("market.urls")),
]

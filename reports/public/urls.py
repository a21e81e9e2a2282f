from django.urls import path

from reports.public import designated, views

app_name = "public"
urlpatterns = [
    path("", views.index, name="index"),
    path("designations/<slug:report>/", designated.latest, name="latest-bulletin"),
    path("designations/<slug:report>/v<int:version>/", designated.page, name="bulletin"),
    path("designations/<slug:report>/v<int:version>.pdf", designated.download, {"suffix": "pdf"}, name="bulletin-pdf"),
    path("designations/<slug:report>/v<int:version>.csv", designated.download, {"suffix": "csv"}, name="bulletin-csv"),
    path("<slug:series>/<month:month>/", views.latest, name="latest"),
    path("<slug:series>/<month:month>/v<int:version>/", views.page, name="version"),
    path("<slug:series>/<month:month>/v<int:version>.pdf", views.download, {"suffix": "pdf"}, name="pdf"),
    path("<slug:series>/<month:month>/v<int:version>.csv", views.download, {"suffix": "csv"}, name="csv"),
]

from django.urls import path

from reports.public import views

app_name = "public"
urlpatterns = [
    path("", views.index, name="index"),
    path("<slug:series>/<month:month>/", views.latest, name="latest"),
    path("<slug:series>/<month:month>/v<int:version>/", views.page, name="version"),
    path("<slug:series>/<month:month>/v<int:version>.pdf", views.download, {"suffix": "pdf"}, name="pdf"),
    path("<slug:series>/<month:month>/v<int:version>.csv", views.download, {"suffix": "csv"}, name="csv"),
]

from django.urls import path

from fetching import views

app_name = "fetching"
urlpatterns = [
    path("", views.reports, name="reports"),
    path("files/<str:name>", views.kept_file, name="file"),
]

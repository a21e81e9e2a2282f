from django.urls import path

from intertie import importing, views

app_name = "intertie"
urlpatterns = [
    path("", views.overview, name="overview"),
    path("schedules/import/", importing.import_schedules, name="import"),
]

from django.urls import path

from intertie import views

app_name = "intertie"
urlpatterns = [
    path("", views.overview, name="overview"),
    path("schedules/import/", views.import_schedules, name="import"),
]

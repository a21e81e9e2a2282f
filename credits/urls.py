from django.urls import path

from credits import views

app_name = "credits"
urlpatterns = [
    path("", views.overview, name="overview"),
    path("zones/<path:name>/", views.zone, name="zone"),
]

from django.urls import path

from demo import views

app_name = "demo"
urlpatterns = [
    path("", views.tour_page, name="tour"),
    path("become/", views.become, name="become"),
    path("samples/<slug:name>/", views.sample, name="sample"),
    path("clock/", views.move_clock, name="clock"),
    path("reset/", views.reset, name="reset"),
]

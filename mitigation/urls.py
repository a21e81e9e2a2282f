from django.urls import path

from mitigation.audit import views

app_name = "mitigation"
urlpatterns = [
    path("days/mitigation/", views.days, name="days"),
    path("days/<date:day>/mitigation/", views.day_page, name="day"),
    path("days/<date:day>/mitigation/nothing/", views.nothing_mitigated, name="nothing"),
    path("days/<date:day>/mitigation/resources/<path:resource>/", views.resource_page, name="resource"),
    path("days/<date:day>/mitigation/reopen/<path:resource>/", views.reopen, name="reopen"),
]

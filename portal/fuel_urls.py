from django.urls import path

from portal import fuel_views as views

app_name = "own-fuel"
urlpatterns = [
    path("", views.listing, name="requests"),
    path("report.csv", views.report, name="report"),
    path("new/<path:resource>/", views.ask, name="ask"),
    path("<int:pk>/", views.request_page, name="request"),
    path("<int:pk>/withdraw/", views.withdraw, name="withdraw"),
    path("<int:pk>/files/<int:file_id>/", views.attachment, name="attachment"),
]

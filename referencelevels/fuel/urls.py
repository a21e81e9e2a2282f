from django.urls import path

from referencelevels.fuel import views

app_name = "fuel"
urlpatterns = [
    path("", views.listing, name="fuel-requests"),
    path("report.csv", views.report, name="report"),
    path("<int:pk>/", views.request_page, name="request"),
    path("<int:pk>/files/<int:file_id>/", views.attachment, name="attachment"),
]

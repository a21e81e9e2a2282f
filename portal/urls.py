from django.urls import path

from portal import views

app_name = "portal"
urlpatterns = [
    path("", views.home, name="home"),
    path("deadlines.ics", views.deadlines, name="deadlines"),
    path("cases/<int:pk>/", views.case_page, name="case"),
    path("cases/<int:pk>/reply/", views.reply, name="reply"),
    path("cases/<int:pk>/reply/check/", views.check, name="check"),
    path("cases/<int:pk>/waive/", views.waive, name="waive"),
    path("cases/<int:pk>/files/<int:file_id>/", views.attachment, name="attachment"),
]

from django.urls import path

from portal import disagreeing, together, views

app_name = "portal"
urlpatterns = [
    path("", views.home, name="home"),
    path("deadlines.ics", views.deadlines, name="deadlines"),
    path("participants/<int:pk>/reply/", together.reply, name="together"),
    path("participants/<int:pk>/reply/check/", together.check, name="together-check"),
    path("participants/<int:pk>/reply/files/<int:file_id>/", together.draft_file, name="together-file"),
    path("participants/<int:pk>/disagree/", disagreeing.several, name="disagree-together"),
    path("participants/<int:pk>/lines.csv", together.lines, name="lines"),
    path("participants/<int:pk>/notices.zip", together.notices, name="notices"),
    path("cases/<int:pk>/disagree/", disagreeing.one, name="disagree"),
    path("cases/<int:pk>/", views.case_page, name="case"),
    path("cases/<int:pk>/reply/", views.reply, name="reply"),
    path("cases/<int:pk>/reply/check/", views.check, name="check"),
    path("cases/<int:pk>/waive/", views.waive, name="waive"),
    path("cases/<int:pk>/files/<int:file_id>/", views.attachment, name="attachment"),
]

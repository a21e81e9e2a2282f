from django.urls import path

from cases.workflow.actions import all_pages
from portal import claim_views, disagreeing, joint_replies, mitigation_reports, mitigation_views, views
from portal.offer_checks import views as offer_checks

app_name = "portal"
urlpatterns = [
    path("", views.home, name="home"),
    path("deadlines.ics", views.deadlines, name="deadlines"),
    path("check-offers/", offer_checks.page, name="check-offers"),
    path("check-offers/<date:day>/offers.csv", offer_checks.blank_file, name="blank-offers"),
    path("mitigation/", mitigation_views.index, name="mitigation"),
    *(
        path(f"mitigation/{name}.csv", mitigation_views.download, {"name": name}, name=f"mitigated-{name}")
        for name in mitigation_reports.FILES
    ),
    path("mitigation/<date:day>/<path:resource>/", mitigation_views.report, name="mitigation-report"),
    path("participants/<int:pk>/reply/", joint_replies.reply, name="together"),
    path("participants/<int:pk>/reply/check/", joint_replies.check, name="together-check"),
    path("participants/<int:pk>/reply/files/<int:file_id>/", joint_replies.draft_file, name="together-file"),
    path("participants/<int:pk>/disagree/", disagreeing.several, name="disagree-together"),
    path("participants/<int:pk>/lines.csv", joint_replies.lines, name="lines"),
    path("participants/<int:pk>/notices.zip", joint_replies.notices, name="notices"),
    path("claims/<date:day>/<path:resource>/", claim_views.claim, name="claim"),
    path("cases/<int:pk>/disagree/", disagreeing.one, name="disagree"),
    path("cases/<int:pk>/", views.case_page, name="case"),
    path("cases/<int:pk>/reply/", views.reply, name="reply"),
    path("cases/<int:pk>/reply/check/", views.check, name="check"),
    path("cases/<int:pk>/waive/", views.waive, name="waive"),
    path("cases/<int:pk>/files/<int:file_id>/", views.attachment, name="attachment"),
    *(path(f"cases/<int:pk>/{slug}/", views.action, {"slug": slug}) for slug in all_pages(for_participants=True)),
]

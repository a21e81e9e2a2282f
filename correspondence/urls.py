from django.urls import path

from correspondence.steps import STEPS
from correspondence.views import portal, staff

_THREAD, _OWN = "messages/<slug:reference>/", "portal/messages/<slug:reference>/"

app_name = "correspondence"
urlpatterns = [
    path("messages/", staff.thread_list, name="threads"),
    path("messages/inquire/", staff.inquire, name="inquire"),
    path("cases/<int:pk>/inquire/", staff.inquire, name="inquire"),
    path(_THREAD, staff.thread_page, name="thread"),
    path(f"{_THREAD}files/<int:place>/", staff.attachment, name="file"),
    *(path(f"{_THREAD}{slug}/", staff.thread_page, {"slug": slug}) for slug in STEPS),
    path("portal/messages/", portal.thread_list, name="own-threads"),
    path("portal/messages/question/", portal.ask_question, name="ask-question"),
    path("portal/cases/<int:pk>/question/", portal.ask_question, name="ask-question"),
    path("portal/cases/<int:pk>/more-time/", portal.ask_for_time, name="ask-for-time"),
    path(_OWN, portal.thread_page, name="own-thread"),
    path(f"{_OWN}withdraw/", portal.withdraw, name="withdraw-request"),
    path(f"{_OWN}files/<int:place>/", portal.attachment, name="own-file"),
]

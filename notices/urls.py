from django.urls import path

from notices import views

app_name = "notices"
urlpatterns = [
    path("notices/<slug:number>/", views.notice, name="notice"),
    path("notices/<slug:number>.pdf", views.notice_pdf, name="pdf"),
    path("notices/<slug:number>/enclosures/<int:place>/", views.enclosure, name="enclosure"),
    path("issuer/", views.issuer, name="issuer"),
]

from django.urls import path

from cases.evidence import views

app_name = "evidence"
urlpatterns = [
    path("notices/<slug:number>/bundle.zip", views.bundle, name="bundle"),
    path("notices/<slug:number>/auditor-bundle.zip", views.auditor_bundle, name="auditor-bundle"),
    path("cases/<int:pk>/tribunal/<slug:scope>.zip", views.tribunal, name="tribunal"),
]

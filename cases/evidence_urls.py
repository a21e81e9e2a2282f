from django.urls import path

from cases.views import evidence

app_name = "evidence"
urlpatterns = [
    path("notices/<slug:number>/bundle.zip", evidence.bundle, name="bundle"),
    path("notices/<slug:number>/auditor-bundle.zip", evidence.auditor_bundle, name="auditor-bundle"),
    path("cases/<int:pk>/tribunal/<slug:scope>.zip", evidence.tribunal, name="tribunal"),
]

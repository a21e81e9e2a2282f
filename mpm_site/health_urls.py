from django.urls import path

from mpm_site.operations.health import PROBES

app_name = "health"
urlpatterns = [path(f"{name}/", view, name=name) for name, view in PROBES.items()]

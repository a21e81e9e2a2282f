from django.urls import URLPattern

app_name = "designations"
urlpatterns: list[URLPattern] = []

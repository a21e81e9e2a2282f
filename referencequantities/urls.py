from django.urls import URLPattern

app_name = "referencequantities"
urlpatterns: list[URLPattern] = []

from django.urls import path

from referencequantities.generators import views

app_name = "generators"
urlpatterns = [
    path("", views.start, name="start"),
    path("match/", views.match, name="match"),
    path("match/generators.csv", views.sheet, name="sheet"),
]

from django.urls import path

from notices import wording_views

urlpatterns = [
    path("", wording_views.passages, name="passages"),
    path("<slug:key>/", wording_views.passage, name="passage"),
]

from django.urls import path

from market.names import views

app_name = "names"
urlpatterns = [
    path("", views.index, name="index"),
    path("correct/", views.correct, name="correct"),
    path("merge/", views.merge, name="merge"),
    path("remove/", views.remove, name="remove"),
    path("proposals/<int:pk>/", views.proposal, name="proposal"),
]

from django.urls import path

from portal.colleagues import views

app_name = "colleagues"
urlpatterns = [
    path("", views.colleagues, name="list"),
    path("invite/<int:pk>/", views.invite, name="invite"),
    path("withdraw/<int:pk>/", views.withdraw, name="withdraw"),
    path("remove/<int:pk>/", views.remove, name="remove"),
    path("join/<token>/", views.join, name="join"),
]

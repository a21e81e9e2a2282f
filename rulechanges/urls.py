from django.urls import path

from rulechanges import views

urlpatterns = [
    path("rules/changes/new/", views.propose, name="propose"),
    path("rules/changes/<int:pk>/", views.change, name="change"),
    path("rules/changes/<int:pk>/refuse/", views.refuse, name="refuse"),
    path("rules/changes/<int:pk>/withdraw/", views.withdraw, name="withdraw"),
]

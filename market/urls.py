from django.urls import path

from market import optional, views

app_name = "market"
urlpatterns = [
    path("people/", views.people_list, name="people"),
    path("people/new/", views.person, name="add-person"),
    path("people/<int:pk>/", views.person, name="person"),
    path("people/<int:pk>/send-link/", views.send_link, name="send-link"),
    path("holidays/", views.holidays, name="holidays"),
    path("holidays/<int:year>/", views.holidays, name="holidays"),
    path("holidays/<date:day>/remove/", views.remove_holiday, name="remove-holiday"),
    path("rules/", views.rulebook, name="rulebook"),
    path("rules/optional/", optional.page, name="optional"),
    path("simulator/", views.policy, name="policy"),
]

from django.urls import path

from network import views

app_name = "network"
urlpatterns = [
    path("", views.overview, name="overview"),
    path("import/", views.start_import, name="import"),
    path("import/<int:pk>/", views.preview, name="preview"),
]

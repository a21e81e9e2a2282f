from django.urls import path

from settlement import views

app_name = "settlement"
urlpatterns = [
    path("", views.overview, name="overview"),
    path("batches/<int:pk>/", views.batch_page, name="batch"),
    path("batches/<int:pk>.csv", views.download, name="download"),
    path("batches/<int:pk>/void/", views.void, name="void"),
    path("batches/<int:pk>/statement/", views.batch_statement, name="batch-statement"),
    path("cases/<int:pk>/statement/", views.statement, name="statement"),
    path("statements/<int:pk>/correct/", views.correction, name="correction"),
]

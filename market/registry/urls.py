from django.urls import path

from market.registry import views

app_name = "registers"
urlpatterns = [
    path("", views.index, name="index"),
    path("<slug:name>/", views.rows, name="rows"),
    path("<slug:name>/export.csv", views.export, name="export"),
    path("<slug:name>/template.csv", views.blank, {"kind": "csv"}, name="template"),
    path("<slug:name>/template.xlsx", views.blank, {"kind": "xlsx"}, name="workbook"),
    path("<slug:name>/history/", views.history, name="history"),
    path("<slug:name>/history/<int:pk>/file/", views.original, name="original"),
    path("<slug:name>/new/", views.row, name="add"),
    path("<slug:name>/<int:pk>/", views.row, {"is_correction": True}, name="correct"),
    path("<slug:name>/<int:pk>/change/", views.row, name="change"),
    path("<slug:name>/<int:pk>/remove/", views.remove, name="remove"),
    path("<slug:name>/import/", views.start_import, name="import"),
    path("<slug:name>/import/<int:pk>/", views.preview, name="preview"),
]

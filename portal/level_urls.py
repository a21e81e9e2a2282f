from django.urls import path

from portal import level_views as views
from referencelevels import explaining

app_name = "levels"
urlpatterns = [
    path("", views.index, name="levels"),
    *(path(f"<date:day>/{name}.csv", views.download, {"name": name}, name=name) for name in explaining.FILES),
    path("resources/<path:resource>/", views.arithmetic, name="arithmetic"),
    path("costs.xlsx", views.blank_workbook, name="workbook"),
    path("costs/<path:resource>/", views.send_typed, name="send"),
    path("workbook/<path:resource>/", views.send_workbook, name="send-workbook"),
]

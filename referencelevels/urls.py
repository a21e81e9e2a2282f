from django.urls import path

from referencelevels import explaining, views
from referencelevels.nonfinancial import views as non_financial

app_name = "referencelevels"
urlpatterns = [
    path("", views.index, name="levels"),
    *(path(f"<date:day>/{name}.csv", views.download, {"name": name}, name=name) for name in explaining.FILES),
    path("resources/<path:resource>/", views.arithmetic, name="arithmetic"),
    path("propose/<path:resource>/", views.propose, name="propose"),
    path("non-financial/<path:resource>/", non_financial.propose, name="propose-non-financial"),
]

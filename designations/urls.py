from django.urls import path

from designations.views import decisions, prices, reviews, surveys

app_name = "designations"
urlpatterns = [
    path("", reviews.overview, name="overview"),
    path("areas/", reviews.areas, name="areas"),
    path("areas/<path:name>/", reviews.area, name="area"),
    path("surveys/", surveys.surveys, name="surveys"),
    path("surveys/<int:pk>/", surveys.surveys, name="survey"),
    path("surveys/areas/<int:pk>/", surveys.proposed, name="proposed"),
    path("surveys/areas/<int:pk>/dismiss/", surveys.dismiss, name="dismiss-proposed"),
    path("zones/", reviews.zones, name="zones"),
    path("zones/<path:name>/", reviews.zone, name="zone"),
    path("decide/<slug:kind>/<slug:action>/<path:name>/", decisions.decide, name="decide"),
    path("set-aside/<slug:kind>/<path:name>/", decisions.decline, name="decline"),
    path("following/", decisions.follow, name="follow"),
    path("publish/<slug:kind>/", decisions.publish, name="publish"),
    path("shadow-prices/", prices.shadow_prices, name="shadow-prices"),
    path("shadow-prices/template.csv", prices.template, name="template"),
    path("shadow-prices/<int:pk>/files/<int:file_id>/", prices.original, name="original"),
    path("global/", prices.global_hours, name="global"),
    path("global/<int:year>/<int:month>/", prices.global_hours, name="global-month"),
]

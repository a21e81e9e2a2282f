from django.urls import path

from investigation.views import companies, resources, search, traders

app_name = "investigation"
urlpatterns = [
    path("resources/", resources.index, name="resources"),
    path("resources/<name:name>/days/<date:day>/", resources.day_page, name="resource-day"),
    path("resources/<name:name>/hours.csv", resources.export, name="resource-hours"),
    path("resources/<name:name>/", resources.resource_page, name="resource"),
    path("participants/<name:name>/", companies.participant_page, name="participant"),
    path("entities/<name:name>/", companies.entity_page, name="entity"),
    path("traders/<name:name>/days/<date:day>/", traders.day_page, name="trader-day"),
    path("traders/<name:name>/", traders.trader_page, name="trader"),
    path("search/", search.search_page, name="search"),
]

from django.urls import path

from investigation.views import companies, resources

app_name = "investigation"
urlpatterns = [
    path("resources/<name:name>/", resources.resource_page, name="resource"),
    path("participants/<name:name>/", companies.participant_page, name="participant"),
    path("traders/<name:name>/", companies.trader_page, name="trader"),
    path("entities/<name:name>/", companies.entity_page, name="entity"),
]

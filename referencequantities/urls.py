from django.urls import path

from referencequantities.models import Kind
from referencequantities.views import declarations, imports, proposals, requests, values

app_name = "referencequantities"
urlpatterns = [
    path("", values.index, name="index"),
    path("quantities.csv", values.export, {"kind": Kind.QUANTITY.value}, name="export-quantity"),
    path("usual-methods.csv", values.usual_methods, name="usual-methods"),
    path("levels.csv", values.export, {"kind": Kind.LEVEL.value}, name="export-level"),
    path("costs.csv", values.export, {"kind": Kind.COSTS.value}, name="export-costs"),
    path("costs/import/", proposals.import_versions, {"kind": Kind.COSTS.value}, name="import-costs"),
    path("non-financial.csv", values.export, {"kind": Kind.OPERATING.value}, name="export-operating"),
    path("non-financial/import/", proposals.import_versions, {"kind": Kind.OPERATING.value}, name="import-operating"),
    path("quantities/import/", proposals.import_versions, {"kind": Kind.QUANTITY.value}, name="import-quantity"),
    path("levels/import/", proposals.import_versions, {"kind": Kind.LEVEL.value}, name="import-level"),
    path("temperatures/import/", imports.import_hourly, {"name": "temperatures"}, name="import-temperatures"),
    path("measurements/import/", imports.import_hourly, {"name": "measurements"}, name="import-measurements"),
    path("series/import/", imports.import_hourly, {"name": "series"}, name="import-series"),
    path("templates/<slug:name>.csv", imports.blank, {"kind": "csv"}, name="template"),
    path("templates/<slug:name>.xlsx", imports.blank, {"kind": "xlsx"}, name="workbook"),
    path("resources/<path:resource>/", values.resource_page, name="resource"),
    path("hours/<path:resource>/", values.working, name="working"),
    path("hours/<path:resource>.csv", values.hours, name="hours"),
    path("propose/<path:resource>/", proposals.type_in, name="propose"),
    path("proposals/", proposals.listing, name="proposals"),
    path("proposals/<int:pk>/", proposals.proposal_page, name="proposal"),
    path("proposals/<int:pk>/file/", proposals.original, name="proposal-file"),
    path("imports/", imports.listing, name="imports"),
    path("imports/<int:pk>/", imports.outcome, name="import"),
    path("imports/<int:pk>/file/", imports.original, name="import-file"),
    path("own-quantities/", imports.say_whether_net, name="own-quantities"),
    path("declarations/", declarations.listing, name="declarations"),
    path("declarations/<int:pk>/", declarations.declaration_page, name="declaration"),
    path("declarations/<int:pk>/refuse/", declarations.refuse, name="refuse-declaration"),
    path("declarations/<int:pk>/files/<int:file_id>/", declarations.attachment, name="declaration-file"),
    path("requests/<int:pk>/as-asked/", proposals.as_asked, name="as-asked"),
    path("requests/", requests.listing, name="requests"),
    path("requests/<int:pk>/", requests.request_page, name="request"),
    path("requests/<int:pk>/files/<int:file_id>/", requests.attachment, name="attachment"),
    *(path(f"requests/<int:pk>/{slug}/", requests.act, {"slug": slug}, name=slug) for slug in requests.ACTIONS),
]

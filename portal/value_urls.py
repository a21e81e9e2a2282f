from django.urls import path

from portal import declaration_views
from portal import value_views as views
from referencequantities.models import Kind

app_name = "values"
urlpatterns = [
    path("", views.index, name="index"),
    path("quantities.csv", views.export, {"kind": Kind.QUANTITY.value}, name="export-quantity"),
    path("levels.csv", views.export, {"kind": Kind.LEVEL.value}, name="export-level"),
    path("costs.csv", views.export, {"kind": Kind.COSTS.value}, name="export-costs"),
    path("non-financial.csv", views.export, {"kind": Kind.OPERATING.value}, name="export-operating"),
    path("resources/<path:resource>/", views.resource_page, name="resource"),
    path("hours/<path:resource>/", views.working, name="working"),
    path("hours/<path:resource>.csv", views.hours, name="hours"),
    path("change/<path:resource>/", views.ask_for_change, name="change"),
    path("type-in/<path:resource>/", views.ask_for_values, name="type-in"),
    path("proposed/<int:pk>/", views.intention_page, name="intention"),
    path("proposed/<int:pk>/review/", views.ask_for_review_of_intended, name="review-intended"),
    path("declare/", declaration_views.declare, name="declare"),
    path("declarations/<int:pk>/", declaration_views.declaration_page, name="declaration"),
    path("declarations/<int:pk>/files/<int:file_id>/", declaration_views.attachment, name="declaration-file"),
    path("review/<path:resource>/", views.ask_for_review_of_registered, name="review-registered"),
    path("requests/<int:pk>/", views.request_page, name="request"),
    path("requests/<int:pk>/review/", views.ask_for_review, name="review"),
    path("requests/<int:pk>/withdraw/", views.withdraw, name="withdraw"),
    path("requests/<int:pk>/files/<int:file_id>/", views.attachment, name="attachment"),
]

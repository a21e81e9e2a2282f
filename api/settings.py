"""The API's part of the site's settings. Those that come from the environment are with the site's."""

from typing import Any

API_APPS = ["rest_framework", "django_filters", "drf_spectacular", "drf_spectacular_sidecar", "api"]

REST_FRAMEWORK: dict[str, Any] = {
    # No sessions and no passwords: a token is made after a full sign-in, second factor included.
    "DEFAULT_AUTHENTICATION_CLASSES": ["api.authentication.TokenAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_THROTTLE_CLASSES": ["api.throttling.Throttle"],
    "NUM_PROXIES": 0,  # or a caller could choose its own address, and so its own allowance
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_PAGINATION_CLASS": "api.paging.Pages",
    "DEFAULT_SCHEMA_CLASS": "api.schema.Schema",
    "DEFAULT_METADATA_CLASS": None,
    "EXCEPTION_HANDLER": "api.errors.answer",
    "URL_FORMAT_OVERRIDE": None,
    "UNICODE_JSON": False,  # an error may quote input that is not valid Unicode
}

SPECTACULAR_SETTINGS = {
    "TITLE": "Market Power Mitigation",
    "VERSION": "1",
    "DESCRIPTION": (
        "Send `Authorization: Bearer <token>`; tokens are made at `/api/tokens/`. Money is in dollars, as decimal "
        "strings. Bad input answers 400, anything that you may not see or do 404, and an action that cannot be taken "
        "as things stand 409. Give each POST an `Idempotency-Key`, and it is safe to send again."
    ),
    "COMPONENT_SPLIT_REQUEST": True,
    "POSTPROCESSING_HOOKS": ["api.schema.share_repeats"],
    "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
    "SORT_OPERATIONS": False,
    "PATH_CONVERTER_OVERRIDES": {
        "date": {"type": "string", "format": "date"},
        "month": {"type": "string", "pattern": r"^[12]\d{3}-\d\d$"},
    },
}

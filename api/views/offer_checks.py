"""A participant's own checks and estimates."""

from api.endpoints import Endpoint

ENDPOINTS: dict[str, type[Endpoint]] = {}

"""Reviews, deputies and second approvals."""

from api.endpoints import Endpoint

ENDPOINTS: dict[str, type[Endpoint]] = {}

"""The manager's summary, and a case's brief."""

from api.endpoints import Endpoint

ENDPOINTS: dict[str, type[Endpoint]] = {}

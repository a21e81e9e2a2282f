"""Inquiries, questions and requests for more time."""

from api.endpoints import Endpoint

ENDPOINTS: dict[str, type[Endpoint]] = {}

"""Histories, standing notes and search."""

from api.endpoints import Endpoint

ENDPOINTS: dict[str, type[Endpoint]] = {}

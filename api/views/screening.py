"""A day's funnel, explanations and the queue of simulations."""

from api.endpoints import Endpoint

ENDPOINTS: dict[str, type[Endpoint]] = {}

from api.endpoints import Endpoint

ENDPOINTS: dict[str, type[Endpoint]] = {}

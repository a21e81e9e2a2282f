def banner(request: object) -> dict:
    return {}

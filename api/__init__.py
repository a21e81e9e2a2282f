"""The REST API. It calls the functions that the pages call."""

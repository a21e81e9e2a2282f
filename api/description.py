from functools import cache

from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiYamlRenderer


@cache
def as_yaml() -> bytes:
    """Made once: it is slow, and anyone may ask for it."""
    return bytes(OpenApiYamlRenderer().render(SchemaGenerator().get_schema(public=True), renderer_context={}))

from django.conf import settings
from django.core.cache import cache as shared
from django.core.cache.backends.locmem import LocMemCache
from rest_framework.throttling import UserRateThrottle


class Throttle(UserRateThrottle):
    """On PostgreSQL every machine shares the count. On SQLite that would make each read wait for the write lock."""

    cache = LocMemCache("api-throttle", {"OPTIONS": {"MAX_ENTRIES": 10_000}}) if settings.MPM_ON_SQLITE else shared

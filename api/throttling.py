from django.core.cache.backends.locmem import LocMemCache
from rest_framework.throttling import UserRateThrottle


class Throttle(UserRateThrottle):
    """Counts in each process. The site's cache is in the database, where every read would become a write."""

    cache = LocMemCache("api-throttle", {"OPTIONS": {"MAX_ENTRIES": 10_000}})

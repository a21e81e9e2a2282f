import pytest

from api.throttling import Throttle
from tests.api.callers import Callers


@pytest.fixture
def api(office):
    Throttle.cache.clear()
    return Callers(office)

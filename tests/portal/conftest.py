import pytest

from tests import scenes
from tests.portal.desk import Desk


@pytest.fixture
def desk(office):
    return Desk(office, scenes.noticed(office), office.birch)

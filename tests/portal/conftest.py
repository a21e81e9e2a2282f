import pytest

from tests.portal.desk import Desk


@pytest.fixture
def desk(office):
    return Desk(office, office.noticed(), office.birch)

import os

import pytest

from tests import servers


@pytest.fixture
def target():
    """The environment for an empty database of the kind that this run is on."""
    if not os.environ.get("TEST_ON_POSTGRESQL"):
        yield {}
        return
    with servers.postgresql() as url:
        yield {"DATABASE_URL": url}

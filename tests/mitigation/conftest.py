import pytest

from tests.mitigation import audited
from tests.replay import built_once


@pytest.fixture
@built_once
def differing(office):
    """The market left HYDRO at $70 in hour 18, and did not mitigate it in hour 19."""
    office.load(audited.by_market(70, [18]))


@pytest.fixture
@built_once
def uncompared(office):
    office.load(audited.folder())

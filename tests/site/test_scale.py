"""What `make bench` times at 20,000 cases is counted here at two small sizes."""

import pytest

from tests.backlog import Backlog
from tests.office import queries_of

pytestmark = pytest.mark.database


def test_no_page_list_or_scheduled_task_asks_more_of_the_database_as_cases_grow(office):
    def counts(size):
        backlog.grow_to(size)
        backlog.settle()
        return {name: queries_of(do) for group in backlog.work().values() for name, do in group.items()}

    backlog = Backlog(office)
    few = counts(120)
    assert counts(240) == few
    assert len(few) > 40

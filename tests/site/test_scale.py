"""What `make bench` times at 20,000 cases is counted here at two small sizes."""

from tests.backlog import Backlog
from tests.office import queries_of


def test_no_page_list_or_scheduled_task_asks_more_of_the_database_as_cases_grow(office, share_of):
    def counts(size):
        backlog.grow_to(size)
        backlog.settle()
        work = [one for group in backlog.work().values() for one in group.items()]
        assert len(work) > 40
        return {name: queries_of(do) for name, do in share_of(work)}

    backlog = Backlog(office)
    few, many = counts(120), counts(240)
    # A list saves one query if no row on its page waits for a simulation. Anything that grows adds at least three.
    assert {name: (few[name], count) for name, count in many.items() if count > few[name] + 1} == {}

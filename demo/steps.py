from collections.abc import Callable, Mapping
from concurrent.futures import Future
from datetime import date

from dateutil.relativedelta import relativedelta

from mpm_core.dayfolder import Day

Received = Mapping[int, Future[tuple[Day, tuple[str, bytes]]]]  # by days ago: the day, and the zip to upload
Step = tuple[date, Callable[[], object]]  # the day on which it is acted out, and the act


def set_up_on(today: date) -> date:
    """Gives the installation's first day: early enough for its designations to be in force on the oldest day."""
    return today + relativedelta(months=-6, day=15)

from collections.abc import Callable
from datetime import date

Step = tuple[date, Callable[[], object]]  # the day on which it is acted out, and the act

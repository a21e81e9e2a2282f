from datetime import date
from types import SimpleNamespace

import pytest

from cases.workflow.withholding import opening
from tests import days
from tests.replay import built_once


@pytest.fixture
@built_once
def cases(office):
    """One case of each fate, on Monday 5 October 2026. Elm's intertie finding of $16,666.50 is unopened too.

    Second notices: `full` for $8,550.00 on 19 August; `reduced` for $5,700.57 and `traded` for $50,600.00 on
    1 September. Every first notice is of 6 July, and every physical estimate is $8,550.00.
    """
    full, reduced, dropped, waiting, dismissed, unopened = (
        office.load(days.physical(date(2026, 6, day))) for day in (30, 29, 28, 27, 26, 25)
    )
    traded = office.load(days.intertie(date(2026, 7, 2)), "Cedar Trading")
    opening.dismiss(dismissed, office.analyst, "An outage.")
    full, reduced, dropped, waiting, traded = map(office.noticed, (full, reduced, dropped, waiting, traded))
    on_other_grounds = office.request(full, 81_000, 19)
    on_other_grounds.grounds = "water"
    office.represent(full, office.request(full, 80_000, 18), on_other_grounds)
    office.represent(full, office.request(full, 82_000, 18))
    office.represent(reduced, office.request(reduced, 85_001))
    office.represent(dropped)
    office.represent(waiting, office.request(waiting, 75_000))
    office.discontinued(dropped)
    office.in_review(full)
    office.charged(office.decide(full, "rejected"))
    office.decide(reduced, "rejected")  # and then thought better of
    reduced = office.decide(reduced)
    office.at(date(2026, 9, 1))
    office.charged(office.upload_prices(reduced, office.filled_in(reduced)))
    office.charged(office.fresh(traded))
    office.at(date(2026, 10, 5))
    named = {"full": full, "reduced": reduced, "dropped": dropped, "waiting": waiting, "traded": traded}
    return SimpleNamespace(**{name: office.fresh(case) for name, case in {**named, "unopened": unopened}.items()})

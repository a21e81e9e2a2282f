from datetime import date

import pytest

from tests import days
from tests.replay import built_once


@pytest.fixture
@built_once
def charges(office):
    """Second notices of 19 August: Birch's for $8,550 and $7,050, and Cedar's for $50,600."""
    loaded = (
        office.load(),
        office.load(days.offering(75, 80, day=date(2026, 6, 29))),
        office.load(days.intertie(date(2026, 7, 2)), "Cedar Trading"),
    )
    noticed = [office.noticed(case) for case in loaded]
    office.at(date(2026, 8, 19))
    charged = []
    for case in noticed:
        office.reassess()
        charged.append(office.charged(case))
    return [office.fresh(case) for case in charged]


@pytest.fixture
def hydro(charges):
    return charges[0]


@pytest.fixture
def traded(charges):
    return charges[2]

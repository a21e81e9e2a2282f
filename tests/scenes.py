"""Where many tests start. Each is `built_once`, so it must be a test's first act, and gives a case."""

from tests import days
from tests.replay import built_once


@built_once
def loaded(office):
    """Birch's HYDRO is found to owe $8,550."""
    return office.load()


@built_once
def pooled(office):
    return office.load(days.pooled())


@built_once
def networked(office):
    return office.load(days.networked())


@built_once
def intertie(office):
    return office.load(days.intertie(), "Cedar Trading")


@built_once
def first_drafted(office):
    return office.first_drafted(loaded(office))


@built_once
def noticed(office):
    return office.issue(first_drafted(office))


@built_once
def in_review(office):
    return office.in_review(noticed(office))


@built_once
def second_drafted(office):
    return office.second_drafted(in_review(office))


@built_once
def charged(office):
    return office.issue(second_drafted(office))

"""Runs axe on the pages that the other tests were sent. `make test` runs it after them, so its name lacks `test_`."""

import pytest

from tests import kept_pages
from tests.browser.axe import Auditor

SHARES = 2
ONLY_IN_THE_DEMO = {"demo/tour.html"}  # where `test_pages` sees it


def test_some_test_reaches_every_page_template():
    seen = {name for page in kept_pages.kept() for name in page["templates"]}
    assert kept_pages.page_templates() - seen == ONLY_IN_THE_DEMO


@pytest.mark.parametrize("share", range(SHARES))
def test_every_kept_page_is_accessible_and_fits_a_phone(browser, share):
    auditor = Auditor(browser)
    for page in kept_pages.kept()[share::SHARES]:
        auditor.check(f"{page['path']} {page['templates']}", page["html"])
    assert auditor.faults == {}

    # Only the stylesheet makes the banner dark, so this fails if the pages were judged without it.
    auditor.check("spoilt", page["html"].replace('class="brand"', 'class="brand" style="color: black"'))
    assert auditor.faults["spoilt"][0].startswith("color-contrast")

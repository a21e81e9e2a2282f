"""Runs axe on the pages that the other tests were sent. `make test` runs it after them, so its name lacks `test_`."""

from urllib.parse import urlsplit

import pytest
from django.contrib.staticfiles import finders

from tests import kept_pages
from tests.browser.axe import Auditor

SHARES = 2
ONLY_IN_THE_DEMO = {"demo/tour.html"}  # where `test_pages` sees it


@pytest.fixture
def auditor(browser):
    def answer(route):  # no request leaves the browser
        path = urlsplit(route.request.url).path
        if path.startswith("/static/") and not path.endswith(".js"):  # a script would poll for a newer page
            route.fulfill(path=finders.find(path.removeprefix("/static/")))
        else:
            route.fulfill(body="", content_type="text/html")

    auditor = Auditor(browser.new_page())
    auditor.page.route("**/*", answer)
    auditor.page.goto("http://localhost/")
    return auditor


def test_some_test_reaches_every_page_template():
    seen = {name for page in kept_pages.kept() for name in page["templates"]}
    assert kept_pages.page_templates() - seen == ONLY_IN_THE_DEMO


@pytest.mark.parametrize("share", range(SHARES))
def test_every_kept_page_is_accessible_and_fits_a_phone(auditor, share):
    for page in kept_pages.kept()[share::SHARES]:
        auditor.page.set_content(page["html"])
        auditor.check(f"{page['path']} {page['templates']}")
    assert auditor.faults == {}

    # Only the stylesheet makes the banner dark, so this fails if the pages were judged without it.
    auditor.page.set_content(page["html"].replace('class="brand"', 'class="brand" style="color: black"'))
    auditor.check("spoilt")
    assert auditor.faults["spoilt"][0].startswith("color-contrast")

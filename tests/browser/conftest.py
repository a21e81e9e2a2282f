import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests import servers
from tests.browser.visitor import Visitor
from tests.conftest import needs

# The first has the same engine without the windows, and takes a third less time.
BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
ARGUMENTS = ["--disable-background-networking", "--disable-gpu"]  # a GPU that is emulated costs more than the pages


@pytest.fixture
def browser():
    names = (os.environ.get("TEST_BROWSER", ""), *BROWSERS)
    executable = next(filter(None, map(shutil.which, names)), None)
    needs(executable, "a browser: put chromium on PATH, or set TEST_BROWSER")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable, args=ARGUMENTS)
        yield browser
        browser.close()


@pytest.fixture
def visitor(browser, tmp_path_factory, tmp_path):
    """Someone with a real browser, and a demo of their own."""
    expect.set_options(timeout=60_000)
    folder = servers.fresh_demo(tmp_path_factory)
    with servers.serving(folder) as address:
        page = browser.new_page(base_url=address)
        page.set_default_timeout(60_000)
        complaints = []
        page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
        page.on("pageerror", lambda error: complaints.append(str(error)))
        yield Visitor(page, folder, tmp_path)
        page.close()
    assert complaints == []  # a breach of the content security policy would be one

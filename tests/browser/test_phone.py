"""On a phone, a table that does not fit says so, and no name widens the page."""

from urllib.parse import urlsplit

from django.contrib.staticfiles import finders
from playwright.sync_api import expect

from tests import scenes
from tests.browser.axe import PHONE
from tests.office import file

LONG_NAME = f"{'OutageTicket' * 10}.txt"
HINTS = """() => [...document.querySelectorAll('.scroll, .wide')].map(
  box => [box.scrollWidth > box.clientWidth + 1, getComputedStyle(box, '::before').content.includes('Scroll sideways')]
)"""


def shown(browser, html):
    def answer(route):  # no request leaves the browser
        path = urlsplit(route.request.url).path
        if path.startswith("/static/"):
            route.fulfill(path=finders.find(path.removeprefix("/static/")))
        else:
            route.fulfill(body=html, content_type="text/html; charset=utf-8")

    page = browser.new_page(viewport=PHONE)
    page.route("**/*", answer)
    page.goto("http://localhost/")
    return page


def test_wide_tables_say_that_they_scroll_and_a_long_file_name_wraps(office, request):
    case, birch = scenes.noticed(office), office.client(office.birch)
    notice = birch.get(case.first_notice.get_absolute_url()).text
    draft = {"then": "save", "text": "Derated.", "attachments": file(LONG_NAME, "derate")}
    birch.post(url := f"/portal/cases/{case.pk}/reply/", draft)
    reply = birch.get(url).text
    browser = request.getfixturevalue("browser")  # Django refuses queries while it is open

    page = shown(browser, notice)
    expect(page.locator(".has-more").first).to_be_visible()
    page.wait_for_function(f"({HINTS})().every(([scrolls, saysSo]) => scrolls === saysSo)")
    assert [True, True] in page.evaluate(HINTS)
    page.set_viewport_size({"width": 1400, "height": 700})
    expect(page.locator(".has-more")).to_have_count(0)

    page = shown(browser, reply)
    expect(page.get_by_text(LONG_NAME)).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]

from urllib.parse import urlsplit

from axe_playwright_python.sync_playwright import Axe
from django.contrib.staticfiles import finders

PHONE = {"width": 375, "height": 700}
FAULTS = """async () => {
  document.querySelectorAll('details').forEach(one => one.open = true);
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];
  const {violations} = await axe.run({runOnly: tags, resultTypes: ['violations']});
  const wide = document.documentElement.scrollWidth > innerWidth ? ['wider than the screen'] : [];
  return [...violations.map(one => `${one.id}: ${one.nodes[0].html}`), ...wide];
}"""


class Auditor:
    """Collects what breaks WCAG 2.1 AA, or does not fit a phone.

    Every page is put into one tab, since loading axe afresh for each takes longer than running it.
    """

    def __init__(self, browser):
        self._page, self.faults = browser.new_page(viewport=PHONE), {}
        self._page.add_init_script(Axe().axe_script)
        self._page.route("**/*", _answer)
        self._page.goto("http://localhost/")

    def check(self, name, html):
        self._page.set_content(html)
        if found := self._page.evaluate(FAULTS):
            self.faults[name] = found


def _answer(route):
    """No request leaves the browser."""
    path = urlsplit(route.request.url).path
    if path.startswith("/static/") and not path.endswith(".js"):  # a script would poll for a newer page
        route.fulfill(path=finders.find(path.removeprefix("/static/")))
    else:
        route.fulfill(body="", content_type="text/html")

from axe_playwright_python.sync_playwright import Axe

PHONE = {"width": 375, "height": 700}
FAULTS = """async () => {
  document.querySelectorAll('details').forEach(one => one.open = true);
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];
  const {violations} = await axe.run({runOnly: tags, resultTypes: ['violations']});
  const wide = document.documentElement.scrollWidth > innerWidth ? ['wider than the screen'] : [];
  return [...violations.map(one => `${one.id}: ${one.nodes[0].html}`), ...wide];
}"""


class Auditor:
    """Collects what breaks WCAG 2.1 AA, or does not fit a phone."""

    def __init__(self, page):
        self.page, self.faults = page, {}
        page.set_viewport_size(PHONE)
        page.add_init_script(Axe().axe_script)

    def check(self, name):
        if found := self.page.evaluate(FAULTS):
            self.faults[name] = found

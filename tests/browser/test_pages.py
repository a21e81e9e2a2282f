import re
from collections import deque
from html import unescape
from urllib.parse import urljoin, urlsplit

from axe_playwright_python.sync_playwright import Axe
from django.template.loader import render_to_string
from django.urls import resolve

from tests.browser.visitor import days_ago

PHONE = {"width": 375, "height": 700}
ROLES = ("Birch Power", "Analyst", "Approver", "Manager", "Settlements", "Auditor", "Administrator", "Cedar Trading")
UNLINKED = {
    "Analyst": ["/demo/", "/set-up/", f"/days/{days_ago(1)}/"],
    None: ["/accounts/login/", "/accounts/password/reset/sent/", "/public/"],
}
NOT_A_PAGE = re.compile(r"\.\w+$|/files?/|/samples/|/cases/export|/api/(schema|docs)|^/static/")
CASE = re.compile(r"(/portal)?/cases/\d+/")
FAULTS = """async () => {
  document.querySelectorAll('details').forEach(one => one.open = true);
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];
  const {violations} = await axe.run({runOnly: tags, resultTypes: ['violations']});
  const wide = document.documentElement.scrollWidth > innerWidth ? ['wider than the screen'] : [];
  return [...violations.map(one => `${one.id}: ${one.nodes[0].html}`), ...wide];
}"""


def kind_of(path):
    """Addresses with one route are one kind of page, unless a word in them chooses the template."""
    match = resolve(path)
    return match.route, *(value for name, value in match.kwargs.items() if name in ("slug", "kind", "series"))


def pages_offered(page, starts, every_case):
    """Follows links, without rendering, to one page of each kind, or to `every_case` for the actions that each has."""
    waiting, followed = deque(starts), set()
    while waiting:
        address = waiting.popleft()
        path = urlsplit(address).path
        if (
            NOT_A_PAGE.search(path)
            or (key := path if every_case and CASE.fullmatch(path) else kind_of(path)) in followed
        ):
            continue
        followed.add(key)
        response = page.request.get(address)
        assert response.status == 200, address
        if response.headers["content-type"].startswith("text/html"):
            html = response.text()
            is_intertie = CASE.fullmatch(path) and re.search(r"<title>[^<]*IW-", html)
            yield address, (*kind_of(path), bool(is_intertie))
            links = re.findall(r'<a [^>]*?href="([/?][^"#]*)', html)
            waiting += (urljoin(path, unescape(link)) for link in links)


def test_every_kind_of_page_is_accessible_and_fits_a_phone(visitor):
    page, seen, faults = visitor.page, set(), {}
    page.set_viewport_size(PHONE)
    page.add_init_script(Axe().axe_script)

    def check(address):
        page.goto(address)
        if found := page.evaluate(FAULTS):
            faults[address] = found

    for role in (None, *ROLES):
        if role:
            visitor.become(role)
        starts = [*(["/", "/?view=all"] if role else []), *UNLINKED.get(role, [])]
        for address, kind in pages_offered(page, starts, every_case=role not in ("Manager", "Auditor")):
            if (kind := (*kind, address == "/" and role)) not in seen:
                seen.add(kind)
                check(address)

    # As if they had succeeded, or the browser would complain of their status.
    page.route("**/nowhere/", lambda route: route.fulfill(response=route.fetch(), status=200))
    check("/nowhere/")
    visitor.sees("There is no such page")
    for template in ("500.html", "429.html", "form_expired.html"):
        html = render_to_string(template)
        page.route(f"**/{template}", lambda route, _, html=html: route.fulfill(body=html, content_type="text/html"))
        check(f"/{template}")
    assert faults == {}
    assert len(seen) > 100

import re
from collections import deque
from html import unescape
from urllib.parse import urljoin, urlsplit

from tests.browser.axe import PHONE, Auditor
from tests.browser.visitor import days_ago
from tests.kept_pages import kind_of

ROLES = ("Birch Power", "Analyst", "Approver", "Manager", "Settlements", "Auditor", "Administrator", "Cedar Trading")
UNLINKED = {
    "Analyst": ["/demo/", "/set-up/", f"/days/{days_ago(1)}/"],
    None: ["/accounts/login/", "/accounts/password/reset/sent/", "/public/"],
}
NOT_A_PAGE = re.compile(r"\.\w+$|/files?/|/samples/|/cases/export|/api/(schema|docs)|^/static/")
CASE = re.compile(r"(/portal)?/cases/\d+/")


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


def test_every_kind_of_page_is_accessible_and_fits_a_phone(browser, visitor):
    page, seen, auditor = visitor.page, set(), Auditor(browser)
    page.set_viewport_size(PHONE)
    for role in (None, *ROLES):
        if role:
            visitor.become(role)
        starts = [*(["/", "/?view=all"] if role else []), *UNLINKED.get(role, [])]
        for address, kind in pages_offered(page, starts, every_case=role not in ("Manager", "Auditor")):
            if (kind := (*kind, address == "/" and role)) not in seen:
                seen.add(kind)
                page.goto(address)
                auditor.check(address, page.content())  # as its scripts have left it
    assert auditor.faults == {}
    assert len(seen) > 100

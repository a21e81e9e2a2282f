import re

from axe_playwright_python.sync_playwright import Axe

WCAG = {"runOnly": {"type": "tag", "values": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]}}
DOWNLOAD = re.compile(r"\.(pdf|csv|zip|json|xlsx|ics)$|/files/|/samples/|/cases/export|/api/(schema|docs)")


def test_every_kind_of_page_is_accessible_and_fits_a_phone(visitor):
    """Follows the links that each role is offered, and visits each kind of page once."""
    page, seen, faults = visitor.page, set(), []
    page.set_viewport_size({"width": 375, "height": 700})
    for role in ("Birch Power", "Approver", "Analyst", "Manager", "Settlements", "Auditor", "Administrator"):
        visitor.become(role)
        waiting = [("/", role), ("/demo/", "")]
        while waiting:
            path, variety = waiting.pop()
            if (kind := (re.sub(r"\d+", "0", path), variety)) in seen or DOWNLOAD.search(path):
                continue
            seen.add(kind)
            assert page.goto(path).status == 200, f"{role}: {path}"
            page.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)")
            faults += [
                (path, one["id"], one["nodes"][0]["html"])
                for one in Axe().run(page, options=WCAG).response["violations"]
            ]
            if page.evaluate("document.documentElement.scrollWidth") > 375:
                faults.append((path, "wider than the screen"))
            links = page.evaluate(
                "[...document.links].filter(a => a.origin == location.origin)"
                ".map(a => [a.pathname, /^\\/cases\\/\\d+\\/$/.test(a.pathname) && a.nextSibling?.textContent || ''])"
            )
            waiting += [(link, "intertie" if "Intertie" in beside else "") for link, beside in links if link != "/"]
    assert faults == []
    assert len(seen) > 40

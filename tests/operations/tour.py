"""Run in a restored installation: follows each kind of user's links, and prints the answers by route as JSON."""

import gc
import json
import re
from collections import defaultdict
from html import unescape

import django

gc.set_threshold(100_000)
django.setup()
gc.freeze()

from django.conf import settings  # noqa: E402
from django.urls import resolve  # noqa: E402

from accounts.models import User  # noqa: E402
from cases.assessment import catching_up  # noqa: E402
from cases.evidence import verifying  # noqa: E402
from notices import pdf  # noqa: E402
from records import files  # noqa: E402
from records.stack import with_room  # noqa: E402
from screening import summaries  # noqa: E402
from tests.accounts.browser import PASSWORD, Browser, code_for  # noqa: E402
from tests.sessions import signed_in  # noqa: E402

settings.ALLOWED_HOSTS = ["testserver"]
pdf.to_pdf = lambda title, body: b"%PDF"


def follow(client, answers):
    waiting = ["/"]
    while waiting:
        url = waiting.pop(0)
        route = resolve(url.partition("?")[0]).route
        if (route in answers and url != "/") or url.startswith("/api/"):
            continue
        page = client.get(url, follow=True)
        answers[route].append(page.status_code)
        if page["Content-Type"].startswith("text/html") and not page.streaming:
            waiting += [unescape(link) for link in re.findall(r'<a [^>]*href="(/[^"#]+)', page.text)]


def failed_conduct(assessment):
    """Counts who failed conduct by the day's funnel, and by its stored result."""
    result, funnels = json.loads(assessment.result.read()), summaries.summary_of(assessment).funnels
    return [(funnel["failed_conduct"]["subjects"], len(result[kind])) for kind, funnel in funnels.items()]


def main():
    answers = defaultdict(list)
    auditor = Browser()
    auditor.give_password(User.objects.get(email="auditor@demo.example"), PASSWORD)
    auditor.give_code(code_for("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ"))
    assert auditor.is_in
    follow(auditor, answers)
    for name in ("analyst", "manager", "settlements", "administrator", "birch_power", "cedar_trading"):
        follow(signed_in(User.objects.get(email=f"{name}@demo.example")), answers)
    files.store("new.txt", b"The keys carry on from where they were.")
    failed = [failed_conduct(assessment) for assessment in catching_up.latest_assessments()]
    print(json.dumps({"answers": answers, "problems": verifying.problems(), "failed_conduct": failed}))


with_room(main)

from datetime import date

from accounts import deputies, news
from accounts.models import Absence, Role
from cases.workflow import reviews
from tests.site.routes.api import acts, reads
from tests.site.routes.who import READERS

ROUTES = {
    "accounts/news/": (READERS,) * 2,
    "accounts/news/<int:pk>/": ("auditor",) * 2,
    "accounts/absences/": (READERS,) * 2,
    "accounts/absences/<int:pk>/end/": (READERS, "approver manager"),
    "reviews/<int:pk>/": (READERS, "auditor"),
    "reviews/<int:pk>/withdraw/": (READERS, "analyst manager"),
    **{f"api/{route}/": reads(READERS) for route in ("staff", "reviews", "reviews/<int:pk>", "news")},
    **{f"api/cases/<int:pk>/{part}/": reads(READERS) for part in ("dismissals", "reviews")},
    "api/reviews/<int:pk>/answer/": acts("auditor"),
    "api/reviews/<int:pk>/withdraw/": acts("analyst manager"),
    "api/absences/": (READERS,) * 2,
    "api/absences/<int:pk>/end/": acts("approver manager"),
    "api/news/read/": acts(READERS),
}


def values(route, office, case):
    if "news/<" in route:
        news.tell([office.auditor], "News", "Of a case", "/", case)
        return {"int:pk": office.auditor.news.first().pk}
    if "absences/<" in route:
        days = date(2027, 1, 4), date(2027, 1, 8)
        absence = Absence.objects.first() or deputies.arrange(
            office.manager, office.approver, office.staff("deputy", Role.APPROVER), *days
        )
        return {"int:pk": absence.pk}
    if "reviews/<" in route:
        if not case.reviews.exists():
            reviews.ask(case, office.analyst, office.auditor, "Is it sound?")
        return {"int:pk": case.reviews.get().pk}
    return {}

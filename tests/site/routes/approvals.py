from datetime import date

from accounts import deputies, news
from accounts.models import Absence, Role
from tests.site.routes.who import READERS

ROUTES = {
    "accounts/news/": (READERS,) * 2,
    "accounts/news/<int:pk>/": ("auditor",) * 2,
    "accounts/absences/": (READERS,) * 2,
    "accounts/absences/<int:pk>/end/": (READERS, "approver manager"),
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
    return {}

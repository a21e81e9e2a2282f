from collections.abc import Iterator
from datetime import timedelta

from accounts.models import Role, User
from market.models import RuleChange, RuleDecision
from records import clock
from ui.formatting import long_date
from ui.todos import ToDo

NEWS_FOR = timedelta(days=7)


def to_dos(user: User) -> Iterator[ToDo]:
    if user.has_role(Role.MANAGER):
        for change in RuleChange.objects.waiting().exclude(by=user):
            by = change.starts if change.starts >= clock.today() else None
            text = f"Decide on rule change {change.pk}, which starts on {long_date(change.starts)}"
            yield ToDo(text, change.get_absolute_url(), by)
    if user.has_role(Role.ADMINISTRATOR):
        recent = RuleDecision.objects.filter(change__by=user, at__gte=clock.now() - NEWS_FOR)
        for refusal in recent.filter(outcome=RuleDecision.Outcome.REFUSED).select_related("change").defer("shown"):
            yield ToDo(f"Read why rule change {refusal.change_id} was refused", refusal.change.get_absolute_url())

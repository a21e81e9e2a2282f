"""Who is told when work on a case comes to them. A headline goes in an email, so it says nothing of the case."""

from collections.abc import Iterable

from django.urls import reverse

from accounts import news
from accounts.models import Role, User
from cases.models import Case, Draft, Submission


def detail(case: Case, *more: object) -> str:
    return ", ".join(map(str, (f"{case.reference} {case.subject}", *more)))


def tell(users: Iterable[User], headline: str, case: Case, by: User | None = None) -> None:
    """Tells of the case itself. The news counts as read once its reader has acted on the case."""
    said = detail(case, f"by {by}") if by else detail(case)
    news.tell(users, headline, said, case.get_absolute_url(), case, but=[by])


def tell_analyst(headline: str, case: Case, by: User | None = None) -> None:
    tell(news.responsible(case.assignee), headline, case, by)


def tell_approvers(headline: str, case: Case, draft: Draft, but: Iterable[User]) -> None:
    """Tells of a draft. The news counts as read by all once the draft has gone."""
    said, url = detail(case, case.workflow.draft_label(draft)), reverse("cases:draft", args=[case.pk])
    news.tell(news.holders(Role.APPROVER), headline, said, url, draft, but=but, role=Role.APPROVER)


def draft_came_back(how: str, case: Case, draft: Draft, by: User | None = None) -> None:
    """Tells its author and the case's analyst that a draft was returned, voided or withdrawn."""
    news.settle(draft)
    tell([draft.by, *news.responsible(case.assignee or draft.by)], f"A draft was {how}", case, by)


def tell_of_late_submission(case: Case, submission: Submission) -> None:
    """Tells the approvers. The news counts as read by all once one has ruled."""
    headline, url = "A late submission needs a ruling", case.get_absolute_url()
    news.tell(news.holders(Role.APPROVER), headline, detail(case), url, submission, role=Role.APPROVER)

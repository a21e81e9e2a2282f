"""Amending a draft: it is taken back and submitted again in one step, so the old one stays if the new is refused."""

from copy import copy
from typing import Any

from accounts import news
from accounts.models import User
from cases.models import Case, DraftKind
from cases.workflow import machine, telling
from cases.workflow import transitions as shared
from cases.workflow.actions import ActionPage
from cases.workflow.casework import pending
from records import events, prepared
from records.refusal import Refused


def page_of_draft(case: Case) -> str | None:
    """Gives the slug of the action that made the pending draft, or None if there is no draft."""
    if not (draft := case.draft):
        return None
    if draft.kind == DraftKind.ADJUSTMENT:
        return "adjustment" if draft.content["difference_cents"] else "reject-disagreement"
    return next(slug for slug, page in case.workflow.actions.items() if page.draft_kind == draft.kind)


def without_draft(case: Case) -> Case:
    """Gives a copy of the case as it would stand with its draft taken back, for a page to check and preview."""
    bare = copy(case)
    bare.draft = None
    bare.stored_state = case.workflow.state_without_draft(bare)
    return bare


def obstacles(page: ActionPage, case: Case, user: User) -> list[str]:
    return (
        shared.AMEND.obstacles(case, user)
        or _other_kind(page, case)
        or page.transition.obstacles(without_draft(case), user)
    )


def amend(page: ActionPage, case: Case, user: User, seen: int | None = None, **values: Any) -> None:
    """Replaces the pending draft with one that `page` makes. A value that is not given stays as it was."""
    with events.writing():
        with machine.apply(shared.AMEND, case, user, seen) as step:
            if reasons := _other_kind(page, step.case):
                raise Refused(*reasons)
            old, step.data["draft"] = pending(step.case), step.case.draft_label
            values = page.form(step.case).as_drafted() | values
        page.function(step.case, user, seen=step.case.version, **values)
        if new := prepared.fresh(Case, case.pk).draft:  # a dismissal may no longer need one
            earlier = set(old.authors) - {user}
            new.earlier_authors.add(*earlier)
            for author in earlier:
                news.settle(new, author)
        telling.tell([old.by], "Your draft was amended", step.case, user)


def _other_kind(page: ActionPage, case: Case) -> list[str]:
    is_same = page.draft_kind == pending(case).kind
    return [] if is_same else [f"The draft that is waiting is of another kind: {case.draft_label}."]

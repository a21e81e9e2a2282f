"""Filtering the work list, and acting on several of its rows."""

import re
from typing import Any

from django import forms
from django.db.models import Q

from accounts.models import User
from cases.forms.actions import analysts
from cases.kinds import KINDS
from cases.models import Case, CaseQuerySet
from cases.models.queries import LIVE, waiting_for
from cases.models.states import state_labels
from cases.registry import kind_labels
from market.models import Participant
from notices.models import Notice
from records.searching import Names
from ui.forms import LONGEST_TEXT

VIEWS = {"mine": "To do", "live": "All live cases", "all": "Everything"}


class WorkListFilter(forms.Form):
    q = forms.CharField(
        label="Search", required=False, widget=forms.SearchInput({"placeholder": "Name, number or day"})
    )
    kind = forms.ChoiceField(choices=lambda: {"": "Any", **kind_labels()}, required=False)
    state = forms.ChoiceField(choices=lambda: {"": "Any", **state_labels()}, required=False)
    participant = forms.ModelChoiceField(Participant.objects.all(), required=False, empty_label="Any")
    assignee = forms.ModelChoiceField(analysts(), label="Analyst", required=False, empty_label="Anyone")

    @property
    def view(self) -> str:
        """A search or a state is looked for everywhere, unless a view was chosen."""
        unchosen = "all" if self.data.get("q") or self.data.get("state") else "mine"
        return self.data["view"] if self.data.get("view") in VIEWS else unchosen

    def cases(self, user: User) -> CaseQuerySet:
        self.full_clean()
        values = self.cleaned_data
        in_view = {"mine": waiting_for(user), "live": LIVE, "all": Q()}[self.view]
        wanted = {"kind_key": values.get("kind"), **{n: values.get(n) for n in ("state", "participant", "assignee")}}
        found = Case.objects.all().for_staff(user).filter(in_view, **{k: v for k, v in wanted.items() if v})
        if words := values.get("q", "").split():
            cases = Case._base_manager.all()
            names = {
                "subject": Names(cases, "subject"),
                "control_entity": Names(cases, "control_entity"),
                "participant__name": Names(Participant.objects.all(), "name"),
            }
            found = found.filter(*(_matching(word, names) for word in words))
        return found.by_deadline()


def _matching(word: str, names: dict[str, Names]) -> Q:
    for kind in KINDS.values():
        if reference := re.fullmatch(rf"{kind.prefix}-?(\d{{1,9}})", word, re.IGNORECASE):
            return Q(pk=reference[1], kind_key=kind.key)
    found = Q(*(held.having(word, column) for column, held in names.items()), _connector=Q.OR)
    if re.fullmatch(r"[\d-]+", word):
        found |= Q(day__date__icontains=word)
    if re.fullmatch(r"N?-?\d*", word, re.IGNORECASE):
        notices = Notice.objects.filter(number__icontains=word)
        found |= Q(first_notice__in=notices) | Q(decision_notice__in=notices)
    return found


class BulkForm(forms.Form):
    action = forms.ChoiceField(choices=[(name, name) for name in ("open", "dismiss", "assign")])
    reason = forms.CharField(required=False, max_length=LONGEST_TEXT)
    assignee = forms.ModelChoiceField(analysts(), required=False, empty_label="Nobody")

    def __init__(self, user: User, **options: Any) -> None:
        super().__init__(auto_id="bulk_%s", **options)
        self.fields["cases"] = forms.ModelMultipleChoiceField(
            Case.objects.all().for_staff(user), error_messages={"required": "Select at least one row."}
        )

"""Filtering and sorting the work list, and acting on several of its rows."""

import re
from functools import cached_property
from typing import Any

from django import forms
from django.db.models import Q
from django.utils.text import capfirst

from accounts.models import User
from cases.forms.actions import NO_CATEGORY, analysts, category_field
from cases.kinds import KINDS
from cases.models import Case, CaseQuerySet, DismissalCategory, Finding, State
from cases.models.queries import LIVE, waiting_for
from cases.models.sorting import PRIORITY, SORTS, sorted_by
from cases.models.states import state_choices
from cases.models.totals import AT_MOST
from cases.registry import kind_labels
from market.models import Participant
from market.names import aliases
from mpm_core.rulebook.amounts import to_cents, to_kilowatts
from mpm_core.words import folded
from notices.models import Notice
from records.searching import Names, words_of
from ui.forms import LONGEST_TEXT, DateField
from ui.labels import condition_label

VIEWS = {"mine": "To do", "live": "All live cases", "all": "Everything"}
_EXACT = {
    **{name: name for name in ("state", "participant", "assignee", "subject")},
    "kind": "kind_key",
    "finding_status": "finding__status",
    "day_from": "day__gte",
    "day_to": "day__lte",
}


class WorkListFilter(forms.Form):
    """A field that is not valid shows its error, and filters nothing."""

    q = forms.CharField(
        label="Search", required=False, widget=forms.SearchInput({"placeholder": "Name, number or day"})
    )
    day_from = DateField(label="From", required=False)
    day_to = DateField(label="To", required=False)
    min_amount = forms.DecimalField(label="At least $", required=False, min_value=0, max_digits=14, decimal_places=2)
    area = forms.CharField(label="Area or condition", required=False, widget=forms.Select)
    entity = forms.CharField(label="Control entity", required=False, widget=forms.Select)

    kind = forms.ChoiceField(choices=lambda: {"": "Any", **kind_labels()}, required=False)
    state = forms.ChoiceField(choices=lambda: {"": "Any", **state_choices()}, required=False)
    finding_status = forms.ChoiceField(label="Result", choices=[("", "Any"), *Finding.Status.choices], required=False)
    participant = forms.ModelChoiceField(Participant.objects.all(), required=False, empty_label="Any")
    assignee = forms.ModelChoiceField(analysts(), label="Analyst", required=False, empty_label="Anyone")
    max_amount = forms.DecimalField(label="At most $", required=False, min_value=0, max_digits=14, decimal_places=2)
    min_mw = forms.DecimalField(label="At least MW", required=False, min_value=0, max_digits=12, decimal_places=3)
    sort = forms.ChoiceField(label="Sort by", choices=SORTS, required=False)

    # Set by links.
    subject = forms.CharField(required=False, widget=forms.HiddenInput)
    no_ceiling = forms.BooleanField(required=False, widget=forms.HiddenInput)
    each_day = forms.BooleanField(required=False, widget=forms.HiddenInput)

    @property
    def usual(self) -> list[forms.BoundField]:
        return self.visible_fields()[:6]

    @property
    def further(self) -> list[forms.BoundField]:
        return self.visible_fields()[6:]

    @property
    def narrows(self) -> bool:
        return bool(set(self.changed_data) - {"sort", "each_day"})

    @property
    def uses_further(self) -> bool:
        return any(field.errors or (field.value() and field.name != "sort") for field in self.further)

    @property
    def view(self) -> str:
        """A search, a state or a result is looked for everywhere, unless a view was chosen."""
        unchosen = "all" if any(map(self.data.get, ("q", "state", "finding_status"))) else "mine"
        return self.data["view"] if self.data.get("view") in VIEWS else unchosen

    @cached_property
    def chosen(self) -> dict[str, Any]:
        self.full_clean()
        return {name: value for name, value in self.cleaned_data.items() if value}

    @property
    def order(self) -> str:
        return str(self.chosen.get("sort", PRIORITY))

    def clean(self) -> None:
        first, last = self.cleaned_data.get("day_from"), self.cleaned_data.get("day_to")
        if first and last and last < first:
            self.add_error("day_to", "The last day is before the first.")

    def offer_choices(self, user: User) -> None:
        """Lists the areas and entities of the cases that this user may see."""
        cases = Case.objects.all().for_staff(user).order_by()
        held = cases.values_list("conditions", flat=True).distinct()
        areas = {name: capfirst(condition_label(name)) for names in held for name in names.splitlines()}
        entities = {name: name for name in cases.values_list("control_entity", flat=True).distinct() if name}
        for field, labels in (("area", areas), ("entity", entities)):
            if asked := self.chosen.get(field):
                labels.setdefault(asked, asked)
            self.fields[field].widget.choices = [("", "Any"), *sorted(labels.items(), key=lambda one: folded(one[1]))]

    def cases(self, user: User) -> CaseQuerySet:
        cases = Case.objects.all().for_staff(user).filter(in_view(self.view, user))
        return sorted_by(self.narrowed(cases), self.order)

    def narrowed(self, cases: CaseQuerySet) -> CaseQuerySet:
        """Applies every filter but the view. What is unknown may be large, so it passes a least size and no most."""
        chosen, every_case = self.chosen, Case._base_manager.all()
        cases = cases.filter(**{column: chosen[name] for name, column in _EXACT.items() if name in chosen})
        if amount := chosen.get("min_amount"):
            cases = cases.alias(at_most=AT_MOST).filter(Q(at_most__gte=to_cents(amount)) | Q(at_most__isnull=True))
        if (most := self.cleaned_data.get("max_amount")) is not None:
            cases = cases.alias(at_most=AT_MOST).filter(at_most__lte=to_cents(most))
        if quantity := chosen.get("min_mw"):
            cases = cases.filter(Q(peak_kw__gte=to_kilowatts(quantity)) | Q(peak_kw=None))
        if chosen.get("no_ceiling"):
            cases = cases.alias(at_most=AT_MOST).filter(at_most__isnull=True)
        if area := chosen.get("area"):
            held = every_case.values_list("conditions", flat=True).distinct()
            cases = cases.filter(conditions__in=[names for names in held if _is_among(area, names.splitlines())])
        if entity := chosen.get("entity"):
            cases = cases.filter(control_entity=aliases.current(entity))
        if words := words_of(chosen.get("q", "")):
            names = {
                "subject": Names(every_case, "subject"),
                "control_entity": Names(every_case, "control_entity"),
                "participant__name": Names(Participant.objects.all(), "name"),
            }
            cases = cases.filter(*(_matching(word, names) for word in words))
        return cases


def in_view(view: str, user: User) -> Q:
    """Selects the cases of one of `VIEWS`."""
    return waiting_for(user) if view == "mine" else LIVE if view == "live" else Q()


def _is_among(area: str, conditions: list[str]) -> bool:
    """Finds a condition such as "NCA:Northwest" by its whole code, or by its area's name."""
    return any(area in (condition, condition.partition(":")[2]) for condition in conditions)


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


class _Rows(forms.SelectMultiple):
    """An episode's tick box sends the keys of all its cases, with commas between."""

    def value_from_datadict(self, data: Any, files: Any, name: str) -> list[str]:
        return [key for row in super().value_from_datadict(data, files, name) or () for key in str(row).split(",")]


class BulkForm(forms.Form):
    APPLIES_IN = {"open": (State.FINDING,), "dismiss": (State.FINDING, State.OPEN)}

    action = forms.ChoiceField(choices=[(name, name) for name in ("open", "dismiss", "assign")])
    category = category_field()
    reason = forms.CharField(required=False, max_length=LONGEST_TEXT)
    assignee = forms.ModelChoiceField(analysts(), required=False, empty_label="Nobody")

    def __init__(self, user: User, **options: Any) -> None:
        super().__init__(auto_id="bulk_%s", **options)
        self.passed_over: list[Case] = []
        category: Any = self.fields["category"]
        category.help_text, category.choices = "", [("", "Kind of reason"), *DismissalCategory.choices]
        self.fields["cases"] = forms.ModelMultipleChoiceField(
            Case.objects.all().for_staff(user), widget=_Rows, error_messages={"required": "Select at least one row."}
        )

    def clean(self) -> None:
        action = self.cleaned_data.get("action", "")
        if action == "dismiss":
            # A page always sends the field, so a person must choose. A program may leave it out.
            if self.data.get("category") == "":
                self.add_error("category", NO_CATEGORY)
            if not self.cleaned_data.get("reason") and "reason" not in self.errors:
                self.add_error("reason", "Give a reason.")
        if action in self.APPLIES_IN and "cases" in self.cleaned_data:
            self._pass_over_days_beyond(self.APPLIES_IN[action])

    def _pass_over_days_beyond(self, states: tuple[State, ...]) -> None:
        """Nobody can untick one day of an episode, so a day that has gone further must not stop the rest."""
        rows = forms.SelectMultiple().value_from_datadict(self.data, self.files, "cases")
        in_episodes = {key for row in map(str, rows) if "," in row for key in row.split(",")}
        cases = list(self.cleaned_data["cases"])
        beyond = [case for case in cases if str(case.pk) in in_episodes and case.state not in states]
        if len(beyond) < len(cases):
            self.cleaned_data["cases"], self.passed_over = [case for case in cases if case not in beyond], beyond

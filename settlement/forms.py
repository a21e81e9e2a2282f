import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django import forms

from cases.models import Case, CaseQuerySet
from mpm_core.rulebook.amounts import dollars
from settlement.models import Posting
from ui.formatting import cents
from ui.forms import DateField, text_field


def _amount(label: str = "Amount on the statement, $", help_text: str = "", **options: Any) -> forms.DecimalField:
    return forms.DecimalField(label=label, help_text=help_text, max_digits=14, decimal_places=2, **options)


class ExportForm(forms.Form):
    """Each ticked case is posted as its number and the version that was shown, as in 12:3."""

    cases = forms.Field(widget=forms.MultipleHiddenInput, error_messages={"required": "Select at least one."})

    def __init__(self, visible: CaseQuerySet, **options: Any) -> None:
        super().__init__(**options)
        self._visible = visible

    def clean_cases(self) -> list[tuple[Case, int]]:
        pairs = [re.fullmatch(r"(\d{1,9}):(\d{1,9})", value, re.ASCII) for value in self.cleaned_data["cases"]]
        seen = {int(pair[1]): int(pair[2]) for pair in pairs if pair}
        found = self._visible.in_bulk(seen)
        if len(found) < len(pairs):
            raise forms.ValidationError("Select them again: what was sent is not a list of cases.")
        return [(case, seen[pk]) for pk, case in found.items()]


class VoidForm(forms.Form):
    reason = text_field("Why it was rejected", "Quote the settlement system's answer.")


class AboutStatementForm(forms.Form):
    reference = forms.CharField(
        label="Statement", max_length=200, help_text="Its name or number. Participants see it in the portal."
    )
    dated = DateField(label="Date of the statement", help_text="The time for a disagreement runs from this day.")


class AmountForm(forms.Form):
    amount = _amount(help_text="Copy it from the statement. A credit is negative.")


class BatchStatementForm(AboutStatementForm):
    """With an amount for each posting that awaits one. An empty amount leaves its case out."""

    def __init__(self, postings: Sequence[Posting], **options: Any) -> None:
        super().__init__(**options)
        self._postings = {f"amount_{posting.case_id}": posting for posting in postings}
        for name, posting in self._postings.items():
            label = f"Amount on the statement for {posting.case.reference}, $"
            self.fields[name] = _amount(label, required=False, initial=dollars(posting.amount_cents))

    def rows(self) -> list[tuple[Posting, forms.BoundField]]:
        return [(posting, self[name]) for name, posting in self._postings.items()]

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        typed: dict[Case, Decimal | None] = {one.case: values.pop(name, None) for name, one in self._postings.items()}
        return {**values, "amounts": {case: amount for case, amount in typed.items() if amount is not None}}


class _PostingField(forms.ModelChoiceField):
    def label_from_instance(self, obj: Posting) -> str:
        stated = f", with {cents(obj.stated_cents)} on statements so far" if obj.carried_by else ""
        return f"The {obj.type} of {cents(abs(obj.amount_cents))} in {obj.batch}{stated}"


class StatementForm(AmountForm, AboutStatementForm):
    seen = forms.IntegerField(widget=forms.HiddenInput)
    posting = _PostingField(Posting.objects.none(), label="What it carried", empty_label=None, widget=forms.RadioSelect)

    field_order = ["posting"]

    def __init__(self, case: Case, **options: Any) -> None:
        postings = case.postings.for_lists()
        self.waiting = [posting for posting in postings if posting.needs_statement]
        initial: dict[str, Any] = {"seen": case.version}
        if len(self.waiting) == 1:
            (only,) = self.waiting
            initial |= {"posting": only.pk, "amount": dollars(only.amount_cents - only.stated_cents)}
        super().__init__(initial=initial, **options)
        # The one that was sent is let through, so that the refusal can say what has changed.
        offered = [one.pk for one in postings if one in self.waiting or str(one.pk) == str(self.data.get("posting"))]
        self.fields["posting"].queryset = postings.filter(pk__in=offered)  # type: ignore[attr-defined]


class CorrectionForm(AboutStatementForm):
    amount = _amount(help_text="A credit is negative. Enter 0 if no such statement carried it.")
    reason = text_field("What was wrong", "For staff only.")

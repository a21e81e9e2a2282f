"""The forms with which staff pass work to each other."""

from typing import Any

from django import forms

from accounts.forms import ColleagueField
from cases.forms.actions import ActionForm, analysts
from cases.models import Case
from ui.forms import DateField, text_field


class WithdrawalForm(ActionForm):
    reason = text_field("Reason", "Kept in the case's history.", required=False)


class ApprovalForm(ActionForm):
    comment = text_field("Comment for the second approver", required=False, rows=2)


class HandOverForm(ActionForm):
    assignee = forms.ModelChoiceField(analysts(), label="To", empty_label="Choose")
    note = text_field("Note", "Where the case stands, and what is left to do.", rows=4)

    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(case, **options)
        del self.initial["assignee"]


class ReviewForm(ActionForm):
    reviewer = ColleagueField(help_text="Counsel has the auditor's role.", label="Reviewer")
    question = text_field("Question", rows=4)
    due = DateField(
        label="Answer wanted by",
        help_text="If you give none: in three business days, or sooner if a deadline is near.",
        required=False,
    )


class AnswerForm(forms.Form):
    draft_id = forms.IntegerField(
        widget=forms.HiddenInput,
        required=False,
        min_value=1,
        max_value=2**31 - 1,
        help_text="The draft that you read. By default, the one that was pending when you were asked.",
    )
    text = text_field("Your answer", "It cannot be changed afterwards.", rows=6)
    together = forms.BooleanField(label="Give this answer on the other cases that were asked about too", required=False)

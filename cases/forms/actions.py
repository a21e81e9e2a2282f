"""The forms of staff's actions. Each field is named for an argument of the function that it is handed to."""

from typing import Any

from django import forms
from django.db.models import QuerySet

from accounts.models import Role, User
from cases.models import Case
from cases.noticing import Cautions
from records import clock
from records.forms import DateField, FilesField, attachments_field, text_field


def analysts() -> QuerySet[User]:
    return User.objects.filter(staff_roles__role=Role.ANALYST, is_active=True)


class ActionForm(forms.Form):
    seen = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(initial={"seen": case.version, "assignee": case.assignee_id}, **options)


class ReasonForm(ActionForm):
    reason = text_field("Reason", "Kept in the case's history.")


class ReturnForm(ActionForm):
    comment = text_field("What must change")


class AssignForm(ActionForm):
    assignee = forms.ModelChoiceField(analysts(), label="Analyst", required=False, empty_label="Nobody")


class AppliedForm(ActionForm):
    applied_on = DateField(initial=clock.today)
    statement = forms.CharField(label="Settlement statement", max_length=200)


def _comment() -> forms.CharField:
    return text_field("Comment for the approver", "The participant does not see it.", required=False)


class FirstNoticeForm(ActionForm):
    history_confirmed = forms.BooleanField(error_messages={"required": "Confirm that the history is complete."})
    comment = _comment()

    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(case, **options)
        self.fields["history_confirmed"].label = case.kind.history_statement


class SecondNoticeForm(ActionForm):
    reasons = text_field("Answer to the representations", "Printed in the notice.", required=False, rows=5)
    comment = _comment()


class DiscontinuationForm(ActionForm):
    reasons = text_field("Reasons", "Printed in the notice.", rows=5)
    comment = _comment()


class IssueForm(forms.Form):
    draft_id = forms.IntegerField(widget=forms.HiddenInput)
    served_otherwise = text_field("How it is served", "The participant has no activated user to see it in the portal.")
    late_receipt_acknowledged = forms.BooleanField(label="I accept that it will count as received after the limit")
    simulation_gap_acknowledged = forms.BooleanField(
        label="I have seen that the as-offered simulation is far from the settled price"
    )

    def __init__(self, case: Case, needed: Cautions, **options: Any) -> None:
        super().__init__(initial={"draft_id": case.draft_id}, **options)
        for name, asked in (
            ("served_otherwise", needed.no_activated_user),
            ("late_receipt_acknowledged", needed.received_after_limit),
            ("simulation_gap_acknowledged", needed.simulation_gap),
        ):
            if not asked:
                del self.fields[name]


class NoteForm(forms.Form):
    text = text_field("Note")
    attachments = attachments_field("Files")


class UploadForm(forms.Form):
    given = FilesField(label="The day's files", help_text="One zip of the day folder, or its files.", megabytes=1024)


class ConfirmUploadForm(forms.Form):
    history_is_complete = forms.BooleanField(required=False)


class PricesForm(forms.Form):
    given = FilesField(label="Filled-in files", help_text="The CSV files, or the zip with them in it.", megabytes=200)
    vouched = forms.BooleanField(
        label="These prices were simulated with exactly the values listed on this page",
        help_text="Needed only for a file without the download's “request” column.",
        required=False,
    )
    token = forms.CharField(widget=forms.HiddenInput)

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        token, vouched = values.pop("token", None), values.pop("vouched", False)
        return {**values, "vouched_for": token if vouched else None}

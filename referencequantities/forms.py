from typing import Any, cast

from django import forms

from mpm_core.dayfolder.tables.layout import ENERGY
from referencequantities.models import ChangeRequest, Intention, Kind, Review
from ui.forms import DateField, SheetField, attachments_field, text_field
from ui.labels import MARKET_CHOICES, PRODUCT_CHOICES


def product_field() -> forms.ChoiceField:
    return forms.ChoiceField(choices=PRODUCT_CHOICES, initial=ENERGY)


def market_field() -> forms.ChoiceField:
    return forms.ChoiceField(choices=[("", "Both"), *MARKET_CHOICES], required=False)


class FileForm(forms.Form):
    file = SheetField(label="File", megabytes=100)


class VersionsFileForm(FileForm):
    starts = DateField(label="First dispatch day", help_text="For rows that give none.", required=False)


class DayForm(forms.Form):
    day = DateField(label="Dispatch day")
    market = forms.ChoiceField(choices=MARKET_CHOICES)
    product = product_field()


class SearchForm(forms.Form):
    q = forms.CharField(label="Resource or participant", required=False, max_length=200)


class ProposeForm(forms.Form):
    reason = text_field("Why these values", "The approver reads it. So does the participant, if it asked for them.")


class CommentForm(forms.Form):
    comment = text_field("Comment", "For staff only. Needed to return or withdraw it.", required=False)


class ReturnForm(forms.Form):
    comment = text_field("Comment", "For staff only.")


class RefusalForm(forms.Form):
    reasons = text_field("Reasons", "The participant reads them.", rows=6)


class _AboutValues(forms.Form):
    kind = forms.ChoiceField(label="Which value", choices=Kind.choices)
    product = product_field()
    market = market_field()

    def clean(self) -> dict[str, Any]:
        if self.cleaned_data.get("kind") in Kind.of_whole_resource():
            self.cleaned_data |= {"product": "", "market": ""}
        return self.cleaned_data


def ground_field() -> forms.ChoiceField:
    grounds = ChangeRequest.Ground
    choices = [one for one in grounds.choices if one[0] not in (grounds.REVIEW, grounds.INTENDED)]
    return forms.ChoiceField(label="Why it should change", choices=choices, widget=forms.RadioSelect)


class RequestForm(_AboutValues):
    ground = ground_field()
    starts = DateField(label="From which day", help_text="For a change in capability, the day that it took effect.")
    text = text_field("The values that you ask for, and why", rows=8)
    values = SheetField(
        label="The values as a file",
        help_text="CSV or XLSX, with the columns of your download of the same values.",
        required=False,
        megabytes=1,
    )
    attachments = attachments_field("Supporting documents")


class ReviewForm(forms.Form):
    topic = forms.ChoiceField(label="What is to be reviewed", choices=Review.Topic.choices, widget=forms.RadioSelect)
    text = text_field("What you disagree with, and why", rows=8)
    attachments = attachments_field("Supporting documents")


class ReviewOfRegisteredForm(ReviewForm, _AboutValues):
    # None is chosen at first: a review of costs that was sent as one of a quantity could not change them.
    kind = forms.ChoiceField(label="Which value", choices=Kind.choices, widget=forms.RadioSelect)


class ReviewOfIntendedForm(ReviewForm):
    resource = forms.ChoiceField()
    product = forms.ChoiceField(required=False)
    field_order = ["resource", "product"]

    def __init__(self, intention: Intention, **options: Any) -> None:
        super().__init__(**options)
        products = {draft.product: draft.product_name.capitalize() for draft in intention.drafts()}
        cast(forms.ChoiceField, self.fields["resource"]).choices = [(name, name) for name in intention.resources]
        cast(forms.ChoiceField, self.fields["product"]).choices = list(products.items())


class AssignForm(forms.Form):
    reviewer = forms.CharField(help_text="The person or firm, from the roster.", max_length=200)
    statement = text_field("Statement of the matters to be reviewed", "The participant reads it.", rows=6)


class ReportForm(forms.Form):
    received_on = DateField(label="The report was received on")
    findings = text_field("Its findings, in brief", "The participant reads this, and the report.", rows=6)
    report = attachments_field("The report")

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["report"].required = True


class OutcomeForm(forms.Form):
    outcome = forms.ChoiceField(choices=Review.Outcome.choices, widget=forms.RadioSelect)
    rejection = forms.ChoiceField(
        label="The ground for rejecting it",
        help_text="A finding must be adopted unless one of these applies.",
        choices=[("", "No finding is rejected"), *Review.Rejection.choices],
        required=False,
    )
    reasons = text_field(
        "Reasons", "Say which findings are adopted, and which not. The participant reads this.", rows=6
    )

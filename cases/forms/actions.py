"""The forms of staff's actions. Each field is named for an argument of the function that it is handed to."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from django import forms
from django.db.models import QuerySet

from accounts.models import Role, User
from cases.models import Case, DismissalCategory, DraftKind, Submission
from cases.models.drafts import Occasion
from mpm_core.rulebook.amounts import dollars
from notices.enclosures import Enclosure
from notices.models import NoticeKind
from records import events
from ui.forms import (
    ATTACHMENT_MEGABYTES,
    ATTACHMENT_TYPES,
    DateField,
    FilesField,
    SheetField,
    attachments_field,
    text_field,
)

if TYPE_CHECKING:
    from cases.workflow.noticing import Cautions


def analysts() -> QuerySet[User]:
    return User.objects.filter(staff_roles__role=Role.ANALYST, is_active=True)


def _as_last_drafted(case: Case, kind: str) -> dict[str, Any]:
    """What was typed for the case's last draft of a kind, by field. Nothing if that draft was issued."""
    draft = case.drafts.filter(kind=kind).select_related("issuance").order_by("pk").last()
    if not draft or hasattr(draft, "issuance"):
        return {}
    content = draft.content
    if "corrects" in content and case.current_notice and content["corrects"]["number"] != case.current_notice.number:
        return {}  # it was about an earlier notice
    typed = {
        "reason": draft.comment,
        "comment": draft.comment,
        "attention": content.get("attention"),
        "enclosed": content.get("enclosures") or None,
        "reasons": content["corrects"]["explanation"] if "corrects" in content else content.get("reasons"),
    }
    if kind == DraftKind.DISMISSAL:
        typed["category"] = case.dismissals.values_list("category", flat=True).last()
    if kind == DraftKind.ADJUSTMENT and content["difference_cents"]:
        # The content has the occasion only as the notice words it. The log has its value.
        drafted = events.history(case).filter(data__draft=draft.pk, data__has_key="occasion").latest("number")
        typed["occasion"] = Occasion(drafted.data["occasion"])
        # The credit that is due on a flag may have changed since, and an empty field takes the present one.
        typed["amount"] = None if typed["occasion"] == Occasion.FLAG else dollars(abs(content["adjusted_cents"]))
    return {name: value for name, value in typed.items() if value not in ("", None)}


class ActionForm(forms.Form):
    seen = forms.IntegerField(widget=forms.HiddenInput)
    drafts: str | None = None  # it starts from the last such draft, if that was returned or voided
    with_own_words: Sequence[Case] = ()  # in a batch, those whose last draft had reasons that the others do not share

    def __init__(self, case: Case, **options: Any) -> None:
        self.typed = _as_last_drafted(case, self.drafts) if self.drafts else {}
        self.is_from_a_draft = bool(self.typed)
        super().__init__(initial={"seen": case.version, "assignee": case.assignee_id, **self.typed}, **options)

    @classmethod
    def for_batch(cls, cases: Sequence[Case], **options: Any) -> "ActionForm":
        """Without the fields that can only be about one case."""
        form = cls(cases[0], **options)
        starts = {case: cls(case).initial for case in cases if cls.drafts}
        for own in starts.values():  # one case's words must not go to all
            form.initial = {name: value for name, value in form.initial.items() if own.get(name) == value}
        shared = form.initial.get("reasons")
        form.with_own_words = [
            case for case, own in starts.items() if own.get("reasons", shared) != shared or own.get("kept_enclosures")
        ]
        for name in ("seen", "submission", "amount", "kept_enclosures"):
            form.fields.pop(name, None)
        if "history_confirmed" in form.fields:
            form.fields["history_confirmed"].label = ". ".join(sorted({case.kind.history_statement for case in cases}))
        return form

    def previewed(self) -> dict[str, Any]:
        """Gives what its fields, besides `reasons`, add to the content of the notice that its page previews."""
        return {}

    def as_drafted(self) -> dict[str, Any]:
        """Gives the values that made the last draft, as its function takes them."""
        return {name: value for name, value in self.typed.items() if name in self.fields}


class ParticipantForm(ActionForm):
    """It carries no version of the case, which would tell a participant how much staff have done."""

    seen = None  # type: ignore[assignment]


class ReasonForm(ActionForm):
    reason = text_field("Reason", "Kept in the case's history.")


NO_CATEGORY = "Choose the kind of reason."


def category_field() -> forms.ChoiceField:
    return forms.ChoiceField(
        label="Kind of reason",
        help_text="Management's reports count these.",
        choices=[("", "Choose"), *DismissalCategory.choices],
        required=False,
        error_messages={"required": NO_CATEGORY},
    )


class DismissalForm(ReasonForm):
    drafts = DraftKind.DISMISSAL
    category = category_field()

    field_order = ["category"]

    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(case, **options)
        # A page always sends the field, so a person must choose. A program may leave it out.
        self.fields["category"].required = "category" in self.data


class ReturnForm(ActionForm):
    comment = text_field("What must change")


class AssignForm(ActionForm):
    assignee = forms.ModelChoiceField(analysts(), label="Analyst", required=False, empty_label="Nobody")


def _comment() -> forms.CharField:
    return text_field("Comment for the approver", "The participant does not see it.", required=False)


class NoticeForm(ActionForm):
    """For a notice that takes only the analyst's own words."""

    reasons = text_field("A paragraph of your own", "Printed in the notice.", required=False, rows=5)
    comment = _comment()


class FirstNoticeForm(ActionForm):
    drafts = DraftKind.FIRST
    attention = forms.CharField(
        label="For the attention of", help_text="A person or an office.", max_length=200, required=False
    )
    reasons = text_field("A paragraph of your own", "Printed after the finding.", required=False, rows=4)
    kept_enclosures = forms.MultipleChoiceField(
        label="Enclosures of the last draft to keep", required=False, widget=forms.CheckboxSelectMultiple
    )
    enclosures = attachments_field("Enclosures")
    history_confirmed = forms.BooleanField(error_messages={"required": "Tick the box to confirm your checks."})
    comment = _comment()

    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(case, **options)
        self.fields["history_confirmed"].label = case.kind.history_statement
        self.enclosed = {one["sha256"]: one for one in self.initial.pop("enclosed", ())}
        self.initial["kept_enclosures"] = list(self.enclosed)
        self.fields["kept_enclosures"].choices = [(key, one["name"]) for key, one in self.enclosed.items()]  # type: ignore[attr-defined]
        if not self.enclosed:
            del self.fields["kept_enclosures"]
        if not self.is_from_a_draft:
            addressed = case.participant.notices.filter(kind=NoticeKind.FIRST)
            self.initial["attention"] = addressed.values_list("content__attention", flat=True).last()

    def clean_kept_enclosures(self) -> list[Enclosure]:
        return [self.enclosed[key] for key in self.cleaned_data["kept_enclosures"]]

    def previewed(self) -> dict[str, Any]:
        kept = [one for key, one in self.enclosed.items() if key in self["kept_enclosures"].value()]
        return {"attention": self["attention"].value(), "enclosures": kept}

    def as_drafted(self) -> dict[str, Any]:
        return {**super().as_drafted(), "kept_enclosures": list(self.enclosed.values())}


class SecondNoticeForm(ActionForm):
    drafts = DraftKind.SECOND
    reasons = text_field("Answer to the representations", "Printed in the notice.", required=False, rows=5)
    comment = _comment()


class DiscontinuationForm(ActionForm):
    drafts = DraftKind.DISCONTINUATION
    reasons = text_field("Reasons", "Printed in the notice.", rows=5)
    comment = _comment()


class CorrectionForm(ActionForm):
    drafts = DraftKind.CORRECTION
    reasons = text_field("What was wrong", "Printed at the head of the correction.")
    comment = _comment()


class AdjustmentForm(ActionForm):
    drafts = DraftKind.ADJUSTMENT
    occasion = forms.ChoiceField(label="On account of", choices=[("", "Choose"), *Occasion.choices])
    amount = forms.DecimalField(
        label="The charge as adjusted, $",
        help_text="The new total, not the credit. On a flagged case, leave it empty to take off the credit due.",
        min_value=0,
        max_digits=14,
        decimal_places=2,
        required=False,
    )
    reasons = text_field("Reasons", "Printed in the notice. Say nothing of another participant's case.", rows=5)
    comment = _comment()

    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(case, **options)
        if case.kind.is_credit:
            self.fields["amount"].label = "The credit as adjusted, $"
            self.fields["amount"].help_text = "The new total. On a flagged case, leave it empty to add what is due."
        if case.open_disagreement:
            self.initial["occasion"] = Occasion.DISAGREEMENT
        elif case.is_flagged:
            self.initial.setdefault("occasion", Occasion.FLAG)


class RejectionForm(ActionForm):
    drafts = DraftKind.ADJUSTMENT
    reasons = text_field("Reasons", "Printed in the notice. Say nothing of another participant's case.", rows=5)
    comment = _comment()


class ByLetterForm(ActionForm):
    """For entering what a participant sent by letter."""

    received_on = DateField(label="The day that the letter arrived")
    text = text_field("What it says", "The participant sees this.", rows=5)
    attachments = FilesField(label="A copy of the letter", megabytes=ATTACHMENT_MEGABYTES, types=ATTACHMENT_TYPES)


DisagreementLetterForm = ByLetterForm  # its released name


class DecideAllForm(ActionForm):
    outcome = forms.ChoiceField(
        label="Decision", choices=[("accepted", "Accept"), ("rejected", "Reject")], widget=forms.RadioSelect
    )
    reasons = text_field("Reasons", "Printed in the notice.")


class AskForm(ActionForm):
    question = text_field("What you need")
    due = DateField(label="By")


class RulingForm(ActionForm):
    submission = forms.ModelChoiceField(Submission.objects.none(), required=False, empty_label="All that are waiting")
    reason = text_field("Reason", "The participant sees it.")

    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(case, **options)
        self.fields["submission"].queryset = case.unruled_submissions()  # type: ignore[attr-defined]


class _LimitForm(ActionForm):
    reason = text_field("Reason", "For staff only.")
    message = text_field("Message to the participant", "Shown in the portal.")

    field_order = ["until", "received_on"]


class ExtensionForm(_LimitForm):
    until = DateField(label="New last day for representations")
    consent = text_field(
        "The participant's consent to moving the deadline for a decision",
        "Who gave it, when and how. The participant sees this. Without it, the deadline for a decision stays.",
        required=False,
    )


class LaterReceiptForm(_LimitForm):
    received_on = DateField(label="The day that the first notice was received")


class AvailabilitySheetForm(forms.Form):
    sheet = SheetField(label="The filled-in spreadsheet", megabytes=5)
    reason = text_field("Reason", "The approver sees it on each case. Cite the tickets.")


class IssueForm(forms.Form):
    draft_id = forms.IntegerField(widget=forms.HiddenInput)
    served_otherwise = text_field("How it is served", "The participant has no activated user to see it in the portal.")
    late_receipt_acknowledged = forms.BooleanField(label="I accept that it will count as received after the deadline")
    simulation_gap_acknowledged = forms.BooleanField(
        label="I have seen that the as-offered simulation is far from the LMP"
    )
    stale_acknowledged = forms.BooleanField(
        label="I have read what has changed since the case was last rerun, and still discontinue it"
    )
    late_refusal = text_field("Why the late submission is refused", "The participant sees it. Or admit it instead.")

    def __init__(self, case: Case | None, needed: "Cautions", **options: Any) -> None:
        """With no case, it is for a batch."""
        super().__init__(initial={"draft_id": case and case.draft_id}, **options)
        for name, asked in (
            ("draft_id", case is not None),
            ("late_refusal", needed.late_submission),
            ("served_otherwise", needed.no_activated_user),
            ("late_receipt_acknowledged", needed.received_after_limit),
            ("simulation_gap_acknowledged", needed.simulation_gap),
            ("stale_acknowledged", needed.stale),
        ):
            if not asked:
                del self.fields[name]


class NoteForm(forms.Form):
    text = text_field("Note")
    attachments = attachments_field("Files")


class PricesForm(forms.Form):
    given = FilesField(
        label="Filled-in files", help_text="The CSV or XLSX files, or the zip with them in it.", megabytes=200
    )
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

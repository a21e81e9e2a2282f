"""The forms of both sides. Each one's values are the arguments of the function that acts on it."""

from collections.abc import Callable
from typing import Any, TypeVar

from django import forms

from accounts.models import User
from cases.models import Case
from correspondence import inquiries, more_time
from correspondence.models import Thread
from market.models import Membership, Participant
from records.refusal import Doubted
from ui.formatting import long_date
from ui.forms import DateField, attachments_field, hour_field, result_of, text_field

Result = TypeVar("Result")

_ALL = "all"
_IS_READ = "The participant reads this."


class _Named(forms.ChoiceField):
    """Takes a participant by its name, since its key would count the others."""

    def offer(self, participants: Any, blank: bool = False) -> None:
        self.offered = {participant.name: participant for participant in participants}
        self.choices = [*([("", "Choose one")] if blank else []), *((name, name) for name in self.offered)]

    def prepare_value(self, value: Any) -> Any:
        return value and str(value)

    def clean(self, value: Any) -> Participant:
        return self.offered[super().clean(value)]


class _Ticks(forms.MultipleChoiceField):
    """Takes some cases or threads, by their references, or "all"."""

    widget: Any = forms.CheckboxSelectMultiple

    def offer(self, labels: dict[Any, str], form: forms.Form) -> None:
        self.offered = {thing.reference: thing for thing in labels}
        everything = [(_ALL, f"All {len(labels)} of them")] if len(labels) > 1 else []
        self.choices = [*everything, *((thing.reference, label) for thing, label in labels.items())]
        if not labels and not form.data.get("others"):  # a tick that is refused must not be sent again unseen
            self.widget = forms.MultipleHiddenInput()

    def clean(self, value: Any) -> list[Any]:
        ticked = super().clean(value)
        return [thing for reference, thing in self.offered.items() if reference in ticked or _ALL in ticked]

    def valid_value(self, value: str) -> bool:
        return value == _ALL or value in self.offered


def _others(label: str) -> _Ticks:
    gone = {"invalid_choice": "%(value)s cannot be included as things stand, so nothing was sent."}
    return _Ticks(label=label, required=False, error_messages=gone)


def _hour(label: str) -> forms.IntegerField:
    return hour_field(label=label, required=False)


class StaffForm(forms.Form):
    """Offers its tick only once the words have been doubted."""

    is_checked = forms.BooleanField(
        label="I have checked this, and the participant may read it", required=False, widget=forms.HiddenInput
    )

    def send(self, action: Callable[..., Result]) -> Result | None:
        """Calls the action with the form's values, as `result_of` does."""

        def offering_the_tick(**values: Any) -> Result:
            try:
                return action(**values)
            except Doubted as doubted:
                self.fields["is_checked"] = tick = self.fields.pop("is_checked")  # last, beside the button
                tick.widget = forms.CheckboxInput()
                raise Doubted(*doubted.reasons, "Nothing was sent. Reword it, or tick that it is checked.") from None

        result = result_of(self, offering_the_tick)
        if self.errors and self.data.get("is_checked"):  # a tick that cannot be seen must not cover new words
            self.fields["is_checked"].widget = forms.CheckboxInput()
        return result


class InquiryForm(StaffForm):
    participant = _Named(label="Participant")
    resource = forms.CharField(
        label="Resource",
        help_text="Leave it blank to ask a trader about its intertie trades.",
        required=False,
        max_length=200,
    )
    first_day = DateField(label="Dispatch day", required=False)
    last_day = DateField(label="Last day", required=False)
    first_hour = _hour("From HE")
    last_hour = _hour("To HE")
    text = text_field("Your question", f"{_IS_READ} Give no case number, test result or amount.", rows=7)
    attachments = attachments_field("Files")
    due = DateField(label="Answer by")

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.initial.setdefault("due", inquiries.usual_due())
        self.fields["participant"].offer(Participant.objects.all(), blank=True)  # type: ignore[attr-defined]


class StepForm(StaffForm):
    """One step by staff on a thread."""

    seen = forms.IntegerField(widget=forms.HiddenInput, required=False)

    def __init__(self, thread: Thread, **options: Any) -> None:
        super().__init__(initial={"seen": thread.messages.count()}, **options)


class AnswerForm(StepForm):
    text = text_field("Message", _IS_READ, rows=5)
    attachments = attachments_field("Files")


class FollowUpForm(StepForm):
    text = text_field("Message", f"{_IS_READ} Leave it blank only to move the due date.", required=False, rows=5)
    attachments = attachments_field("Files")
    due = DateField(label="Answer by")

    def __init__(self, thread: Thread, **options: Any) -> None:
        super().__init__(thread, **options)
        self.initial["due"] = thread.answer_by or inquiries.usual_due()
        if not thread.answer_by:
            self.fields["text"] = text_field("What more you need", _IS_READ, rows=5)


class EndingForm(StepForm):
    text = text_field("Message", _IS_READ, required=False)


class _DecisionForm(StepForm):
    others = _others("Give the same answer to these requests, which ask for the same")
    field_order = ["until", "text"]

    def __init__(self, thread: Thread, **options: Any) -> None:
        super().__init__(thread, **options)
        self.initial["until"] = thread.until
        self.fields["others"].offer({one: one.about for one in more_time.like(thread)}, self)  # type: ignore[attr-defined]


class GrantForm(_DecisionForm):
    until = DateField(label="New last day for representations")
    text = text_field("Message", f"{_IS_READ} Give your reasons if you grant less than was asked for.", required=False)


class RefusalForm(_DecisionForm):
    text = text_field("Reasons", _IS_READ)


class ReplyForm(forms.Form):
    seen = forms.IntegerField(widget=forms.HiddenInput, required=False)
    text = text_field("Your message", rows=7)
    attachments = attachments_field("Files")


class WithdrawalForm(forms.Form):
    text = text_field("Your message", required=False)


class CaseQuestionForm(forms.Form):
    text = text_field("Your question", rows=7)
    attachments = attachments_field("Files")


class QuestionForm(CaseQuestionForm):
    participant = _Named(label="On behalf of")
    field_order = ["participant"]

    def __init__(self, user: User, **options: Any) -> None:
        super().__init__(**options)
        theirs = list(Participant.objects.filter(memberships__user=user, memberships__role=Membership.Role.SUBMITTER))
        self.fields["participant"].offer(theirs, blank=len(theirs) > 1)  # type: ignore[attr-defined]
        if len(theirs) == 1:
            self.initial["participant"], self.fields["participant"].widget = theirs[0], forms.HiddenInput()


class MoreTimeForm(forms.Form):
    until = DateField(label="The last day that you ask for")
    text = text_field("Why you need it", rows=5)
    attachments = attachments_field("Files")
    consents = forms.BooleanField(
        label="We consent to moving the deadline for a decision",
        help_text="It would be counted again from the new last day. It moves only if more time is granted.",
        required=False,
    )
    others = _others("Ask the same for these notices")

    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(**options)
        labels = {
            one: f"{one.subject}, {long_date(one.day_id)}: now due by {long_date(one.representations_by or '')}"
            for one in more_time.other_open_cases(case)
        }
        self.fields["others"].offer(labels, self)  # type: ignore[attr-defined]

"""Inquiries, questions and requests for more time."""

from typing import Any, ClassVar

import django_filters as filters
from django.http import Http404
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from accounts.models import Role
from accounts.roles import READERS
from api.bodies import body_of, cleaned
from api.endpoints import Action, Detail, Endpoint, Listing, download
from api.fields import PersonSerializer, Shown
from api.views.portal import OfOwnCase
from cases.views import staff_case
from correspondence import forms, inquiries, more_time, questions, threads
from correspondence.models import Kind, Message, State, Thread, ThreadQuerySet
from correspondence.steps import STEPS, Step
from correspondence.views import portal as portal_pages
from correspondence.views import staff as staff_pages

_SEEN = serializers.IntegerField(
    required=False, help_text="How many messages you have read. If there are more, nothing is done."
)
_IS_CHECKED = serializers.BooleanField(required=False, help_text="Sends words that were refused only as doubtful.")


class OwnMessageFileSerializer(Shown):
    place = serializers.IntegerField(help_text="Its number within the thread, by which it is downloaded.")
    name = serializers.CharField()
    size = serializers.IntegerField()
    sha256 = serializers.CharField()

    def to_representation(self, instance: Any) -> Any:
        place, file = instance
        return super().to_representation({"place": place, "name": file.name, "size": file.size, "sha256": file.sha256})


class OwnMessageSerializer(Shown):
    at = serializers.DateTimeField()
    is_from_operator = serializers.SerializerMethodField()
    by = serializers.SerializerMethodField(help_text="Null for the operator's.")
    text = serializers.CharField()
    attachments = OwnMessageFileSerializer(source="numbered_files", many=True)
    due = serializers.DateField(allow_null=True, help_text="By when it asks for an answer.")
    outcome = serializers.CharField(help_text="The state in which it ended the thread, if it did.")
    extended_to = serializers.DateField(allow_null=True)

    def get_is_from_operator(self, message: Message) -> bool:
        return message.sender_id is None

    def get_by(self, message: Message) -> str | None:
        return str(message.by) if message.sender_id else None


class MessageSerializer(OwnMessageSerializer):
    by = serializers.CharField(allow_null=True, help_text="Null for the system's.")  # type: ignore[assignment]


class ThreadSerializer(Shown):
    """What both sides may see. It has no key that would count other threads, files or cases."""

    reference = serializers.CharField()
    kind = serializers.ChoiceField(Kind.choices)
    title = serializers.CharField(source="__str__")
    participant = serializers.CharField()
    resource = serializers.CharField(help_text="Blank for a trader, and for a general question.")
    case = serializers.IntegerField(source="case_id", allow_null=True, help_text="Always null for an inquiry.")
    state = serializers.ChoiceField(State.choices)
    why_overtaken = serializers.CharField(help_text="Blank once it has become the last message.")
    started_at = serializers.DateTimeField()
    last_at = serializers.DateTimeField()
    is_unread = serializers.BooleanField(help_text="The participant has not opened the operator's last message.")
    answer_by = serializers.DateField(allow_null=True, help_text="While an inquiry awaits an answer.")
    is_overdue = serializers.BooleanField()
    first_day = serializers.DateField(allow_null=True)
    last_day = serializers.DateField(allow_null=True)
    first_hour = serializers.IntegerField(allow_null=True)
    last_hour = serializers.IntegerField(allow_null=True)
    until = serializers.DateField(allow_null=True, help_text="The day that a request for more time asks for.")
    consents = serializers.BooleanField(help_text="To moving the deadline for a decision.")
    is_late = serializers.BooleanField(help_text="The request arrived after the time had ended or been waived.")
    representations_by = serializers.DateField(
        source="case.representations_by", allow_null=True, help_text="The case's deadline, as it now stands."
    )


class OwnWholeThreadSerializer(ThreadSerializer):
    messages = OwnMessageSerializer(source="transcript", many=True)


class WholeThreadSerializer(ThreadSerializer):
    messages = MessageSerializer(source="transcript", many=True)
    analyst = PersonSerializer(allow_null=True)
    warnings = serializers.SerializerMethodField(help_text="Why an answer may not come, or not in time.")

    @extend_schema_field(serializers.ListField(child=serializers.CharField()))
    def get_warnings(self, thread: Thread) -> list[str]:
        return inquiries.warnings(thread)


class ThreadFilter(filters.FilterSet):
    kind = filters.ChoiceFilter(choices=Kind.choices)
    participant = filters.CharFilter("participant__name", help_text="Its whole name.")
    resource = filters.CharFilter(help_text="Its whole name.")
    waiting_for = filters.ChoiceFilter(choices=[(side, side) for side in ("participant", "staff")], method="owed_by")

    def owed_by(self, found: ThreadQuerySet, name: str, side: str) -> ThreadQuerySet:
        return found.waiting().filter(stored_state=State.WITH_STAFF if side == "staff" else State.WITH_PARTICIPANT)


class Threads(Listing):
    """Inquiries, questions and requests for more time. Those that are waiting come first."""

    readers: ClassVar[tuple[Any, ...]] = READERS
    serializer_class, filterset_class = ThreadSerializer, ThreadFilter

    def visible(self) -> ThreadQuerySet:
        return Thread.objects.all().for_staff(self.user).waiting_first()


class CaseThreads(Threads):
    """A case's questions and requests for more time, and the inquiries about its resource or trader."""

    readers = ()

    def find(self) -> Any:
        return staff_case(self.page_request, self.kwargs["pk"])

    def visible(self) -> ThreadQuerySet:
        return super().visible().on_case(self.found)


class Inquire(Action):
    """Send an informal inquiry.

    It moves no deadline. Words that hold a case's reference are refused. So are those that seem to hold an amount, a
    test or another participant's name, unless `is_checked`.
    """

    writers, serializer_class, status = (Role.ANALYST,), WholeThreadSerializer, 201
    body = body_of("NewInquiry", forms.InquiryForm, is_checked=_IS_CHECKED)

    def act(self, given: dict[str, Any]) -> Thread:
        return inquiries.start(self.user, **cleaned(forms.InquiryForm(**self.bound(given))))


class OneThread(Detail):
    """A thread, with its messages."""

    serializer_class = WholeThreadSerializer

    def find(self) -> Thread:
        return staff_pages.staff_thread(self.user, self.kwargs["reference"])


def _step(slug: str, step: Step) -> type[Endpoint]:
    class TakeStep(Action):
        __doc__ = f"{step.title}.\n\nFor a thread of the kind {' or '.join(step.kinds)}. {step.lead}"
        writers, serializer_class = step.who, WholeThreadSerializer
        body = body_of(f"Thread{slug.title().replace('-', '')}", step.form, seen=_SEEN, is_checked=_IS_CHECKED)

        def find(self) -> Thread:
            found = Thread.objects.all().for_staff(self.user)
            return get_object_or_404(found, reference=self.kwargs["reference"], kind__in=step.kinds)

        def act(self, given: dict[str, Any]) -> Thread:
            step.function(self.found, self.user, **cleaned(step.form(self.found, **self.bound(given))))
            return self.find()

    return TakeStep


class OwnThreads(Listing):
    """The operator's inquiries, your questions and your requests for more time. Those that are waiting come first."""

    serializer_class, filterset_class = ThreadSerializer, ThreadFilter

    def find(self) -> ThreadQuerySet:
        return portal_pages.own_threads(self.user)

    def visible(self) -> Any:
        return self.found.waiting_first()


class OwnThread(Detail):
    """One of your threads, with its messages. Fetching it counts as reading it."""

    serializer_class = OwnWholeThreadSerializer

    def find(self) -> Thread:
        thread = portal_pages.own_thread(self.user, self.kwargs["reference"])
        threads.note_reading(thread, self.user)
        return thread


class Reply(Action):
    """Answer an inquiry, or add to a question or a request.

    For submitters.
    """

    serializer_class = OwnWholeThreadSerializer
    body = body_of("ThreadReply", forms.ReplyForm, seen=_SEEN)

    def find(self) -> Thread:
        thread = portal_pages.own_thread(self.user, self.kwargs["reference"])
        threads.require_submitter(thread.participant, self.user)
        return thread

    def act(self, given: dict[str, Any]) -> Thread:
        threads.reply(self.found, self.user, **cleaned(forms.ReplyForm(**self.bound(given))))
        return self.find()


class WithdrawRequest(Action):
    """Withdraw a request for more time.

    For submitters.
    """

    serializer_class = OwnWholeThreadSerializer
    body = body_of("RequestWithdrawal", forms.WithdrawalForm)

    def find(self) -> Thread:
        return portal_pages.own_request(self.user, self.kwargs["reference"])

    def act(self, given: dict[str, Any]) -> Thread:
        more_time.withdraw(self.found, self.user, **cleaned(forms.WithdrawalForm(**self.bound(given))))
        return self.find()


class AskQuestion(Action):
    """Ask a general question.

    For submitters. It is not a representation, and moves no deadline.
    """

    serializer_class, status = OwnWholeThreadSerializer, 201
    body = body_of("NewQuestion", forms.QuestionForm)

    def find(self) -> None:
        if not portal_pages.may_ask(self.user):
            raise Http404

    def act(self, given: dict[str, Any]) -> Thread:
        return questions.ask(self.user, **cleaned(forms.QuestionForm(self.user, **self.bound(given))))


class AskAboutCase(OfOwnCase, Action):
    """Ask a question about a case.

    For submitters. It is not a representation, and moves no deadline.
    """

    serializer_class, status = OwnWholeThreadSerializer, 201
    body = body_of("NewCaseQuestion", forms.CaseQuestionForm)

    def act(self, given: dict[str, Any]) -> Thread:
        asked = cleaned(forms.CaseQuestionForm(**self.bound(given)))
        return questions.ask(self.user, self.found.participant, case=self.found, **asked)


class AskForTime(OfOwnCase, Action):
    """Ask for more time to make representations.

    For submitters. The deadline stands unless it is granted. `others` has the references of other open cases of yours,
    or `all`. Each gets a request of its own.
    """

    serializer_class, status = OwnWholeThreadSerializer, 201
    body = body_of("NewRequestForTime", forms.MoreTimeForm)

    def act(self, given: dict[str, Any]) -> Thread:
        return more_time.ask(self.found, self.user, **cleaned(forms.MoreTimeForm(self.found, **self.bound(given))))


_ONE, _A_FILE = "messages/<slug:reference>/", "A file that is attached to a thread."
ENDPOINTS: dict[str, type[Endpoint]] = {
    "messages/": Threads,
    "messages/inquire/": Inquire,
    "cases/<int:pk>/messages/": CaseThreads,
    _ONE: OneThread,
    f"{_ONE}files/<int:place>/": download(staff_pages.attachment, "*/*", _A_FILE),
    **{f"{_ONE}{slug}/": _step(slug, step) for slug, step in STEPS.items()},
    "portal/messages/": OwnThreads,
    "portal/messages/question/": AskQuestion,
    "portal/cases/<int:pk>/question/": AskAboutCase,
    "portal/cases/<int:pk>/more-time/": AskForTime,
    f"portal/{_ONE}": OwnThread,
    f"portal/{_ONE}reply/": Reply,
    f"portal/{_ONE}withdraw/": WithdrawRequest,
    f"portal/{_ONE}files/<int:place>/": download(portal_pages.attachment, "*/*", _A_FILE),
}

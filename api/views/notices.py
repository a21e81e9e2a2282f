"""Notices that are issued, for staff and for their recipients."""

import django_filters as filters
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from api.endpoints import Detail, Listing
from api.fields import Document, Dollars, Shown, number_of
from api.views.cases import IdFilter
from notices import service
from notices.models import Notice, NoticeKind
from records import events


class NoticeSerializer(Shown):
    number = serializers.CharField()
    kind = serializers.ChoiceField(NoticeKind.choices)
    title = serializers.CharField()
    case = serializers.SerializerMethodField()
    participant = serializers.CharField()
    issued_at = serializers.DateTimeField()
    received_on = serializers.DateField(allow_null=True)
    first_opened_at = serializers.DateTimeField(source="first_opening.at", allow_null=True)
    supersedes = number_of("supersedes")
    amount = Dollars(source="amount_cents", allow_null=True)
    sha256 = serializers.CharField(source="pdf.sha256", help_text="Of the PDF.")

    def get_case(self, notice: Notice) -> int:
        return int(notice.subject.partition(":")[2])


class EnclosureSerializer(Shown):
    name = serializers.CharField()
    size = serializers.IntegerField(help_text="In bytes.")
    sha256 = serializers.CharField()


def enclosures_in(source: str) -> EnclosureSerializer:
    help_text = "Download each from `enclosures/`, by its place in this list, from 1."
    return EnclosureSerializer(source=f"{source}.enclosures", many=True, default=(), help_text=help_text)


class WholeNoticeSerializer(NoticeSerializer):
    enclosures = enclosures_in("content")
    finding = Document(source="content.entry", allow_null=True, help_text="As the notice shows it.")
    html = serializers.SerializerMethodField()

    def get_html(self, notice: Notice) -> str:
        return notice.html.read().decode()


class NoticeFilter(filters.FilterSet):
    kind = filters.ChoiceFilter(choices=NoticeKind.choices)
    case = IdFilter(method="of_case")
    participant = filters.CharFilter("participant__name", help_text="Its whole name.")
    issued_from = filters.DateFilter("issued_on", "gte")
    issued_to = filters.DateFilter("issued_on", "lte")

    def of_case(self, notices: QuerySet[Notice], name: str, value: int) -> QuerySet[Notice]:
        return notices.filter(subject=f"case:{value}")


class Notices(Listing):
    """Notices and receipts, oldest first."""

    serializer_class = NoticeSerializer
    filterset_class = NoticeFilter

    def visible(self) -> QuerySet[Notice]:
        visible = Notice.objects.visible_to(self.user)
        return visible.select_related("participant", "pdf", "first_opening", "supersedes").defer(
            "content", "supersedes__content"
        )


class OneNotice(Detail):
    """Read a notice.

    For its recipient this counts as opening it.
    """

    serializer_class = WholeNoticeSerializer

    def find(self) -> Notice:
        return get_object_or_404(Notice.objects.visible_to(self.user), number=self.kwargs["number"])

    def get(self, request: Request, **_: object) -> Response:
        if not service.note_opening(self.found, self.user):
            events.record(self.user, service.READ, self.found.subject, number=self.found.number)
        return super().get(request)

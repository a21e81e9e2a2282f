"""Reviews, dismissals, absences, and the news of work. Approving, amending and handing over are in `actions`."""

from typing import Any

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from rest_framework import serializers

from accounts import deputies, news
from accounts.models import Absence, News, User
from accounts.roles import READERS
from accounts.views.absences import AbsenceForm
from accounts.views.news import MarkReadForm
from api.bodies import body_of, cleaned
from api.endpoints import Action, Detail, Endpoint, Listing
from api.fields import PersonSerializer, Shown
from api.views.cases import OfCase
from cases.forms.approvals import AnswerForm
from cases.models import Dismissal, Review
from cases.workflow import reviews


class ForReaders(Endpoint):
    readers = writers = READERS


class ColleagueSerializer(PersonSerializer):
    roles = serializers.SerializerMethodField()

    def get_roles(self, user: User) -> list[str]:
        return sorted(user.roles)


class Colleagues(ForReaders, Listing):
    """The people who can be asked for a review, or be a deputy."""

    serializer_class = ColleagueSerializer

    def visible(self) -> QuerySet[User]:
        return deputies.colleagues().prefetch_related("staff_roles")


class ReviewAnswerSerializer(Shown):
    by = PersonSerializer()
    at = serializers.DateTimeField()
    text = serializers.CharField(help_text="Blank if the request was withdrawn.")
    draft_id = serializers.IntegerField(allow_null=True, help_text="The draft that the reviewer read.")


class ReviewSerializer(Shown):
    id = serializers.IntegerField(source="review.pk")
    case = serializers.IntegerField(source="review.case_id")
    by = PersonSerializer(source="review.by")
    at = serializers.DateTimeField(source="review.at")
    reviewer = PersonSerializer(source="review.reviewer")
    question = serializers.CharField(source="review.question")
    due = serializers.DateField()
    status = serializers.CharField(help_text="`waiting`, `overdue`, `answered` or `withdrawn`.")
    answer = ReviewAnswerSerializer(source="review.outcome", allow_null=True)
    changed = serializers.CharField(help_text="What has changed since the answer. Blank if nothing has.")


class ReviewsOfCase(OfCase, Listing):
    """A case's reviews, oldest first."""

    readers = READERS
    serializer_class = ReviewSerializer

    def visible(self) -> list[reviews.Standing]:
        return reviews.of(self.found)


class ReviewsOwed(ForReaders, Listing):
    """The reviews that wait for your answer, with those of anyone for whom you are the deputy."""

    serializer_class = ReviewSerializer

    def visible(self) -> list[reviews.Standing]:
        return [reviews.standing(review) for review in reviews.owed_by(self.user)]


class OfReview(ForReaders):
    serializer_class = ReviewSerializer

    def find(self) -> reviews.Standing:
        review = get_object_or_404(Review, pk=self.kwargs["pk"])
        if not self.is_allowed(review):
            raise Http404
        return reviews.standing(review)

    def is_allowed(self, review: Review) -> bool:
        return True


class OneReview(OfReview, Detail):
    """A review, with its answer."""


class AnswerReview(OfReview, Action):
    """Answer a review that you were asked for."""

    body = body_of("NewReviewAnswer", AnswerForm)

    def is_allowed(self, review: Review) -> bool:
        return reviews.may_answer(review, self.user)

    def act(self, given: dict[str, Any]) -> reviews.Standing:
        reviews.answer(self.found.review, self.user, **cleaned(AnswerForm(given)))
        return self.find()


class WithdrawReview(OfReview, Action):
    """Withdraw a request for a review."""

    def is_allowed(self, review: Review) -> bool:
        return reviews.may_withdraw(review, self.user)

    def act(self, given: dict[str, Any]) -> reviews.Standing:
        reviews.withdraw(self.found.review, self.user)
        return self.find()


class DismissalSerializer(Shown):
    by = PersonSerializer()
    at = serializers.DateTimeField()
    category = serializers.CharField(help_text="As `dismiss` takes it. Blank if none was given.")
    reason = serializers.CharField()


class Dismissals(OfCase, Listing):
    """Each time that an analyst dismissed a case, or proposed to.

    A case that stands dismissed rests on the last.
    """

    readers = READERS
    serializer_class = DismissalSerializer

    def visible(self) -> QuerySet[Dismissal]:
        return self.found.dismissals.select_related("by")


class AbsenceSerializer(Shown):
    id = serializers.IntegerField()
    absent = PersonSerializer(source="user")
    deputy = PersonSerializer()
    starts = serializers.DateField()
    ends = serializers.DateField()


class Absences(ForReaders, Listing, Action):
    """The absences that are under way or still to come."""

    serializer_class, status = AbsenceSerializer, 201
    body = body_of("NewAbsence", AbsenceForm)

    def visible(self) -> QuerySet[Absence]:
        return deputies.current()

    def act(self, given: dict[str, Any]) -> Absence:
        """Name a deputy for an absence.

        It is your own, unless you are a manager and give `absent`.
        """
        return deputies.arrange(self.user, **cleaned(AbsenceForm(self.user, data=given)))


class EndAbsence(ForReaders, Action):
    """Cancel an absence, or end it now."""

    serializer_class = AbsenceSerializer

    def find(self) -> Absence:
        absence = get_object_or_404(deputies.current(), pk=self.kwargs["pk"])
        if not deputies.may_arrange(self.user, absence.user):
            raise Http404
        return absence

    def act(self, given: dict[str, Any]) -> Any:
        deputies.end(self.user, self.found)
        return self.found


class NewsSerializer(Shown):
    id = serializers.IntegerField()
    at = serializers.DateTimeField()
    headline = serializers.CharField()
    detail = serializers.CharField()
    url = serializers.CharField(help_text="The page in the site.")
    is_read = serializers.BooleanField()


class OwnNews(ForReaders, Listing):
    """What you have been told of work that came to you, newest first."""

    serializer_class = NewsSerializer

    def visible(self) -> QuerySet[News]:
        return news.of(self.user)


class UnreadSerializer(Shown):
    unread = serializers.IntegerField()


class MarkRead(ForReaders, Action):
    """Mark your news as read."""

    serializer_class = UnreadSerializer
    body = body_of("NewsRead", MarkReadForm)

    def act(self, given: dict[str, Any]) -> dict[str, int]:
        news.mark_read(self.user, **given)
        return {"unread": news.of(self.user).filter(is_read=False).count()}


ENDPOINTS: dict[str, type[Endpoint]] = {
    "staff/": Colleagues,
    "cases/<int:pk>/dismissals/": Dismissals,
    "cases/<int:pk>/reviews/": ReviewsOfCase,
    "reviews/": ReviewsOwed,
    "reviews/<int:pk>/": OneReview,
    "reviews/<int:pk>/answer/": AnswerReview,
    "reviews/<int:pk>/withdraw/": WithdrawReview,
    "absences/": Absences,
    "absences/<int:pk>/end/": EndAbsence,
    "news/": OwnNews,
    "news/read/": MarkRead,
}

"""The four kinds of endpoint. A view says who may call it, what it finds, and what it does."""

from collections.abc import Callable
from typing import Any, ClassVar, cast

from django.http import HttpResponseBase
from rest_framework.generics import GenericAPIView
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer

from accounts.models import User
from accounts.roles import SignedIn, require
from api import idempotency
from api.bodies import Body, JSONParser


class _WhateverIsAccepted(DefaultContentNegotiation):
    """A client that asks for a PDF must still be able to have a failure, which is JSON."""

    def select_renderer(self, request: Request, renderers: Any, format_suffix: str | None = None) -> Any:
        return renderers[0], renderers[0].media_type


class Endpoint(GenericAPIView[Any]):
    content_negotiation_class = _WhateverIsAccepted

    readers: ClassVar[tuple[Any, ...]] = ()  # roles; with none, `find` and the queryset decide
    writers: ClassVar[tuple[Any, ...]] = ()
    found: Any = None

    @property
    def user(self) -> User:
        return cast(User, self.request.user)

    @property
    def page_request(self) -> SignedIn:
        """The request as a page would have it."""
        return cast(SignedIn, self.request._request)

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        """Whatever is forbidden is so before any input is looked at."""
        super().initial(request, *args, **kwargs)
        if request.method in self.allowed_methods:
            if roles := self.writers if request.method == "POST" else self.readers:
                require(self.user, *roles)
            self.found = self.find()

    def find(self) -> Any:
        """What the address names, or a 404."""


class Detail(Endpoint):
    def get(self, request: Request, **_: Any) -> Response:
        return Response(self.get_serializer(self.found).data)


class Listing(Endpoint):
    def get(self, request: Request, **_: Any) -> Response:
        page = self.paginate_queryset(self.filter_queryset(self.visible()))
        return self.get_paginated_response(self.get_serializer(self.rows(list(page or ())), many=True).data)

    def visible(self) -> Any:
        """All that this user may see."""
        raise NotImplementedError

    def rows(self, page: list[Any]) -> list[Any]:
        return page


class Download(Endpoint):
    """Hands over to the page's own view, with its checks and its event."""

    page: ClassVar[Callable[..., HttpResponseBase]]
    media_type: ClassVar[str] = "*/*"

    def get(self, request: Request, **arguments: Any) -> HttpResponseBase:
        return type(self).page(self.page_request, **arguments)


def download(page: Callable[..., HttpResponseBase], media_type: str, doc: str, *bases: type) -> type[Download]:
    return type("PageDownload", (*bases, Download), {"page": page, "media_type": media_type, "__doc__": doc})


class Action(Endpoint):
    body: ClassVar[type[Body]] = Body
    answer: ClassVar[type[BaseSerializer[Any]] | None] = None  # where it is not `serializer_class`
    status: ClassVar[int] = 200

    def get_parsers(self) -> list[Any]:
        return [JSONParser(), MultiPartParser()] if self.body.takes_files() else [JSONParser()]

    def post(self, request: Request, **_: Any) -> Response:
        return idempotency.once(request, self.user, self._outcome)

    def act(self, given: dict[str, Any]) -> Any:
        """Gives what the answer shows."""
        raise NotImplementedError

    def bound(self, given: dict[str, Any]) -> dict[str, Any]:
        """The arguments that bind a page's form."""
        return {"data": given, "files": self.request.FILES}

    def _outcome(self) -> Response:
        try:
            body = self.body(data=self.request.data)
            body.is_valid(raise_exception=True)
            result = self.act(dict(body.validated_data))
        except Exception as error:
            return self.handle_exception(error)  # raises again whatever it has no answer for
        shown = (self.answer or self.get_serializer_class())(result, context=self.get_serializer_context())
        return Response(shown.data, self.status)

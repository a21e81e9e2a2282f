"""Calls the API as a program would: with a token and no session."""

import json

from django.core.files.uploadedfile import UploadedFile
from django.test import Client

from api import tokens
from cases.models import Case


def bearer(user):
    return {"Authorization": f"Bearer {tokens.make(user, 'Tests', 365)}"}


class Caller:
    def __init__(self, user):
        self.headers = bearer(user) if user else {}
        self.client = Client(enforce_csrf_checks=True, headers=self.headers)

    def get(self, path, status=200, **query):
        return _read(self.client.get(f"/api/{path}", query), status)

    def results(self, path, **query):
        return self.get(path, **query)["results"]

    def send(self, path, key=None, **body):
        """As JSON, or as multipart where there are files."""
        headers = {"Idempotency-Key": key} if key else {}
        files = {n: v for n, v in body.items() if isinstance(v, list) and v and isinstance(v[0], UploadedFile)}
        if not files:
            return self.client.post(f"/api/{path}", body, content_type="application/json", headers=headers)
        parts = {name: json.dumps(v) if isinstance(v, list) else v for name, v in body.items() if name not in files}
        return self.client.post(f"/api/{path}", parts | files, headers=headers)

    def post(self, path, status=200, **body):
        return _read(self.send(path, **body), status)

    def act(self, case, slug, status=200, **body):
        return self.post(f"cases/{case.pk}/{slug}/", status, seen=Case.objects.get(pk=case.pk).version, **body)

    def issue(self, case, **options):
        return self.post(f"cases/{case.pk}/issue/", draft_id=self.get(f"cases/{case.pk}/draft/")["id"], **options)


class Callers:
    """`api.analyst` calls as the office's analyst."""

    def __init__(self, office):
        self.office, self.anonymous = office, Caller(None)

    def __getattr__(self, name):
        setattr(self, name, Caller(getattr(self.office, name)))
        return getattr(self, name)


def _read(response, status):
    assert response.status_code == status, response.getvalue()[:1000]
    return response.getvalue() if response.streaming else response.json()


def places(failure):
    return [error.get("field") for error in failure["errors"]]

"""Keeps one of each kind of page that any test is sent, for `tests/browser/audit.py`.

Many pages answer only a POST, or need a state that the demo lacks, so following links does not reach them.
"""

import json
import os
import re
from contextlib import nullcontext
from functools import cache
from hashlib import sha256
from pathlib import Path
from unittest import mock

from django.test import Client
from django.urls import Resolver404, resolve

FOLDER = os.environ.get("TEST_KEPT_PAGES")
TEMPLATES = Path(__file__).parents[1] / "templates"
_sizes = {}


@cache
def page_templates():
    """`base.html`, and all that extend it at any remove."""
    parents = {
        path.relative_to(TEMPLATES).as_posix(): re.findall(r'{% extends "(.+?)"', path.read_text())
        for path in TEMPLATES.rglob("*.html")
    }

    def is_page(name):
        return name == "base.html" or any(map(is_page, parents[name]))

    return frozenset(filter(is_page, parents))


def kind_of(path):
    """Addresses with one route are one kind of page, unless a word in them chooses the template."""
    try:
        match = resolve(path)
    except Resolver404:
        return ()
    return match.route, *(value for name, value in match.kwargs.items() if name in ("slug", "kind", "series"))


def keeping():
    send = Client.request

    def request(client, **sent):
        response = send(client, **sent)
        _keep(sent["PATH_INFO"], response)
        return response

    return mock.patch.object(Client, "request", request) if FOLDER else nullcontext()


def kept():
    """The fullest of each kind."""
    pages = [json.loads(path.read_text()) for path in Path(FOLDER).glob("*.json")]
    fullest = {page["kind"]: page for page in sorted(pages, key=lambda page: len(page["html"]))}
    return [fullest[kind] for kind in sorted(fullest)]


def _keep(path, response):
    templates = sorted(page_templates() & {template.name for template in response.templates})
    if not templates or response.streaming:
        return
    html = response.content.decode()
    route = kind_of(path) if response.status_code < 400 else ()
    kind = repr((*route, *templates, "<title>Error:" in html))
    if len(html) > _sizes.get(kind, 0):
        _sizes[kind] = len(html)
        file = Path(FOLDER, f"{sha256(kind.encode()).hexdigest()}-{os.getpid()}.json")
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps({"kind": kind, "path": path, "templates": templates, "html": html}))

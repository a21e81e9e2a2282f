import re
from html import unescape
from urllib.parse import unquote, urljoin

import pytest
from django.template import RequestContext, Template
from django.urls import resolve

from accounts.models import User
from tests.office import words


def linked(rf, name, *roles):
    request, user = rf.get("/"), User()
    user.roles, request.user = frozenset(roles), user
    context = RequestContext(request, {"name": name})
    context.template = template = Template("{% load links %}{% resource_link name %}")
    return template.render(context)


@pytest.mark.parametrize("name", ["A/B", "..", ".", "a/../b", "/", "50%2F", "Q?x#y", '<b>&"é', "X/2026-06-30"])
def test_a_link_leads_to_its_name_whatever_that_holds(rf, name):
    link = linked(rf, name, "analyst")
    followed = urljoin("http://site/", unescape(re.search('href="(.*?)"', link)[1])).removeprefix("http://site")
    found = resolve(unquote(followed))
    assert (found.view_name, found.kwargs, words(link)) == ("investigation:resource", {"name": name}, name)


@pytest.mark.parametrize("roles", [(), ("settlements",), ("administrator",)])
def test_a_name_is_plain_text_for_those_who_may_not_open_it(rf, roles):
    assert linked(rf, "A<B", *roles) == "A&lt;B"

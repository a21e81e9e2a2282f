"""A resource's pages."""

from django.http import Http404, HttpResponse
from django.shortcuts import render

from accounts.roles import READERS, SignedIn, only_for
from cases.models import Case
from referencequantities import holdings


@only_for(*READERS)
def resource_page(request: SignedIn, name: str) -> HttpResponse:
    if name not in holdings.resources():
        raise Http404
    cases = Case.objects.all().for_lists().filter(subject=name)
    return render(request, "investigation/cases.html", {"title": name, "cases": cases})

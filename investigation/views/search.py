from django.http import HttpResponse
from django.shortcuts import render

from accounts.roles import SignedIn
from investigation.forms import SearchForm
from investigation.search import search


def search_page(request: SignedIn) -> HttpResponse:
    form = SearchForm(request.GET)
    groups = search(request.user, **form.cleaned_data) if form.is_valid() else []
    return render(request, "investigation/search.html", {"form": form, "groups": groups})

"""The list of what a member of staff has been told."""

from django import forms
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts import news
from accounts.roles import READERS, SignedIn, only_for
from records import locking
from ui.forms import posted
from ui.paging import page_of


class MarkReadForm(forms.Form):
    up_to = forms.IntegerField(min_value=1, max_value=2**31 - 1, help_text="The `id` of the newest that you have seen.")


@only_for(*READERS)
def listing(request: SignedIn) -> HttpResponse:
    form = MarkReadForm(**posted(request))
    if form.is_valid():
        news.mark_read(request.user, **form.cleaned_data)
        return redirect("accounts:news")
    own = news.of(request.user)
    context = {
        "page": page_of(request, own.order_by("is_read", "-pk"), 50),
        "newest": own.filter(is_read=False).first(),
    }
    return render(request, "accounts/news.html", context)


@only_for(*READERS)
def follow(request: SignedIn, pk: int) -> HttpResponse:
    item = get_object_or_404(news.of(request.user), pk=pk)
    item.is_read = True
    locking.in_passing(lambda: item.save(update_fields=["is_read"]))
    return redirect(item.url)

"""Who is away, and who covers for them."""

from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from accounts import deputies
from accounts.forms import ColleagueField
from accounts.models import Role, User
from accounts.roles import READERS, SignedIn, only_for
from records import clock
from ui.forms import DateField, attempt, posted


class AbsenceForm(forms.Form):
    absent = ColleagueField(label="Who is away", required=False, empty_label=None)
    deputy = ColleagueField(label="Deputy")
    starts = DateField(label="First day away")
    ends = DateField(label="Last day away")

    def __init__(self, user: User, **options: Any) -> None:
        super().__init__(initial={"absent": user.pk}, **options)
        self.user = user
        if not user.has_role(Role.MANAGER):
            self.fields["absent"].widget = forms.HiddenInput()
            self.fields["deputy"].queryset = deputies.colleagues().exclude(pk=user.pk)  # type: ignore[attr-defined]

    def clean_absent(self) -> User:
        return self.cleaned_data["absent"] or self.user


@only_for(*READERS)
def listing(request: SignedIn) -> HttpResponse:
    form = AbsenceForm(request.user, **posted(request))
    if attempt(form, partial(deputies.arrange, request.user)):
        messages.success(request, "The absence is recorded.")
        return redirect("accounts:absences")
    cover = deputies.cover()
    stand_ins = User.objects.in_bulk(filter(None, cover.values()))
    rows = [
        {
            "absence": absence,
            "is_under_way": absence.starts <= clock.today(),
            "stand_in": stand_ins.get(cover.get(absence.user_id)),
            "may_end": deputies.may_arrange(request.user, absence.user),
        }
        for absence in deputies.current()
    ]
    return render(request, "accounts/absences.html", {"form": form, "rows": rows})


@only_for(*READERS)
@require_POST
def end(request: SignedIn, pk: int) -> HttpResponse:
    deputies.end(request.user, get_object_or_404(deputies.current(), pk=pk))
    messages.success(request, "The cover is ended.")
    return redirect("accounts:absences")

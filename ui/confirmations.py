"""An import that stops to ask. Its file is held meanwhile, so that it need not be chosen again."""

from collections.abc import Callable
from typing import Any
from urllib.parse import urlencode

from django import forms
from django.contrib import messages
from django.core.files.uploadedfile import SimpleUploadedFile
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.datastructures import MultiValueDict

from records import files
from records.models import StoredFile
from records.refusal import Doubted
from ui.forms import posted, result_of

HELD = "doubted_file"


def import_page(
    request: HttpRequest,
    make_form: Callable[..., forms.Form],
    take: Callable[..., HttpResponse],
    template: str,
    context: dict[str, Any],
) -> HttpResponse:
    """`take` gets the form's values, among them its `file`, and `is_right`. Unless that is set, it may raise `Doubted`.

    `context` needs a `title`, and `at_stake`: what a mistake would do.
    """
    bound, is_right = posted(request), "held" in request.POST
    if is_right:
        if request.session.get(HELD) != [request.path, request.POST["held"]]:
            messages.error(request, "That import is no longer waiting. Choose the file again if it was not imported.")
            return redirect(request.path)
        if key := request.session.pop(HELD)[1]:
            held = StoredFile.objects.get(pk=key)
            bound["files"] = MultiValueDict({"file": [SimpleUploadedFile(held.name, held.read())]})
    form = make_form(**bound)

    def take_or_ask(**values: Any) -> HttpResponse:
        try:
            return take(is_right=is_right, **values)
        except Doubted as doubted:
            held = str(files.store(*values["file"]).pk) if values["file"] else ""
            request.session[HELD] = [request.path, held]
            typed = {name: text for name in form.fields if (text := request.POST.get(name))}
            asking = {"doubts": doubted.reasons, "held": held, "typed": typed, "query": urlencode(typed)}
            return render(request, "records/doubted.html", {**context, **asking})

    return result_of(form, take_or_ask) or render(request, template, {**context, "form": form})

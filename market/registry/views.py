"""The pages of every register."""

from collections.abc import Callable
from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.models import Role, User
from accounts.roles import SignedIn, only_for, require
from market.models import RegisterChange, RegisterImport
from market.names import changing
from market.names.forms import ParticipantCorrectionForm
from market.registers import PARTICIPANTS
from market.registry import changes, importing, listing, tables
from market.registry.forms import ConfirmForm, ImportForm, RemovalForm, RowForm, SearchForm
from market.registry.register import ENDS, STARTS, Register, catalogue
from mpm_core.dayfolder import BadInput, template, write_csv
from records import clock, files
from records.refusal import Doubted, Refused
from ui.forms import attempt, catch_up, posted, result_of
from ui.paging import page_of

PAGE_SIZE = 100


def register_for(user: User, name: str, *, to_edit: bool = False) -> Register:
    if not (register := catalogue().get(name)):
        raise Http404
    require(user, *(register.editors if to_edit else register.readers))
    return register


def _page(request: SignedIn, register: Register, page_name: str, **context: Any) -> HttpResponse:
    shared = {"register": register, "headings": tables.headings(register)}
    may_edit = request.user.has_role(*register.editors)
    return render(request, f"registers/{page_name}.html", {**shared, "may_edit": may_edit, **context})


@only_for(*Role)
def index(request: SignedIn) -> HttpResponse:
    listed = listing.for_user(request.user)
    if not listed:
        raise Http404
    reads_names = request.user.has_role(*changing.READERS)
    return render(request, "registers/index.html", {"listed": listed, "reads_names": reads_names})


def rows(request: SignedIn, name: str) -> HttpResponse:
    register, search = register_for(request.user, name), SearchForm(request.GET)
    wanted = search.cleaned_data if search.is_valid() else {}
    page = page_of(request, tables.matching(register, **wanted), PAGE_SIZE)
    listed = tables.listed(register, page, wanted.get("on"))
    return _page(request, register, "rows", search=search, page=page, **tables.without_unused(register, listed))


def export(request: SignedIn, name: str) -> FileResponse:
    register = register_for(request.user, name)
    return files.download(request.user, f"register:{name}", f"{name}.csv", write_csv(register.layout, register.rows()))


def blank(request: SignedIn, name: str, kind: str) -> FileResponse:
    data = template(register_for(request.user, name).layout, kind)
    return files.download(request.user, f"register:{name}", f"{name}.{kind}", data)


def history(request: SignedIn, name: str) -> HttpResponse:
    register, search = register_for(request.user, name), SearchForm(request.GET)
    del search.fields["on"]
    wanted = search.cleaned_data["q"] if search.is_valid() else ""
    entries = tables.having(register.entries(), wanted).select_related("replaces", "change__by", "change__file")
    page = page_of(request, entries.order_by("-pk"), PAGE_SIZE)
    return _page(request, register, "history", search=search, page=page, rows=tables.history(register, page))


def original(request: SignedIn, name: str, pk: int) -> FileResponse:
    change = get_object_or_404(RegisterChange, pk=pk, register=register_for(request.user, name).name)
    if not change.file:
        raise Http404
    return files.download(request.user, f"register:{name}", change.file.name, change.file.read())


def row(request: SignedIn, name: str, pk: int | None = None, is_correction: bool = False) -> HttpResponse:
    """Adds a row, corrects one, or starts from one to say what holds from a later date."""
    register = register_for(request.user, name, to_edit=True)
    entry = None if pk is None else get_object_or_404(register.entries(), pk=pk)
    initial = register.texts(register.decoded(entry.pk, entry.row)) if entry else request.GET.dict()
    if entry and not is_correction:
        initial |= {STARTS.header: str(clock.today()), ENDS.header: ""}
    form = RowForm(register, is_correction=is_correction, initial=initial, **posted(request))
    save: Callable[..., list[str]] = partial(changes.edit, request.user, register, pk)
    if entry and not is_correction:
        save = partial(changes.change_from, request.user, register, entry.pk)
    elif entry and register is PARTICIPANTS:
        form = ParticipantCorrectionForm(initial=initial, **posted(request))
        save = partial(changing.correct_row, request.user, entry.pk)
    if entry and not is_correction and register.is_dated:  # with no start it would be the oldest row, and never apply
        form.fields[STARTS.header].required, form.fields[STARTS.header].help_text = True, "The first day of the change."
    if (cautions := result_of(form, _asking_first(form, save) if register.doubts else save)) is not None:
        _tell(request, "Saved.", cautions)
        return redirect(register)
    return _page(request, register, "row", form=form, entry=entry, is_correction=is_correction)


def remove(request: SignedIn, name: str, pk: int) -> HttpResponse:
    register = register_for(request.user, name, to_edit=True)
    entry, form = get_object_or_404(register.entries(), pk=pk), RemovalForm(**posted(request))
    remove_or_ask = _asking_first(form, partial(changes.remove, request.user, register, pk))
    if (cautions := result_of(form, remove_or_ask)) is not None:
        _tell(request, "Removed. It stays in the history.", cautions)
        return redirect(register)
    return _page(request, register, "remove", form=form, rows=tables.listed(register, [entry]))


def _tell(request: SignedIn, done: str, cautions: list[str]) -> None:
    (messages.warning if cautions else messages.success)(request, " ".join([done, *cautions]))


def _asking_first(form: forms.Form, save: Callable[..., list[str]]) -> Callable[..., list[str]]:
    """Has a change that raises doubts shown again, with a box to tick."""

    def save_or_ask(**values: Any) -> list[str]:
        try:
            return save(**values, is_right="is_right" in form.data)
        except Doubted:
            form.fields["is_right"] = forms.BooleanField(label="I mean this: save it", required=False)
            raise

    return save_or_ask


def start_import(request: SignedIn, name: str) -> HttpResponse:
    register = register_for(request.user, name, to_edit=True)
    form = ImportForm(register, **posted(request))
    if started := result_of(form, partial(importing.start, request.user, register)):
        return redirect(started)
    return _page(request, register, "import", form=form)


def preview(request: SignedIn, name: str, pk: int) -> HttpResponse:
    register = register_for(request.user, name, to_edit=True)
    pending = get_object_or_404(RegisterImport, pk=pk, register=name)
    form = ConfirmForm(initial={"seen": register.version()}, **posted(request))
    if attempt(form, partial(importing.confirm, request.user, pending)) and pending.change:
        messages.success(request, f"{pending.file.name} is imported.")
        return redirect(register.landing(pending.change) if register.landing else register)
    catch_up(form, seen=register.version())
    try:
        made, unread = importing.preview(pending)
    except (BadInput, Refused) as outdated:  # it was sound when it came, but the registers have changed
        return _page(request, register, "preview", pending=pending, problems=str(outdated).splitlines())
    shown = {"plan": made, "groups": tables.previewed(made), "unread": unread}
    return _page(request, register, "preview", pending=pending, form=form, **shown)

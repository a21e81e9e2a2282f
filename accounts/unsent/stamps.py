"""A signed hidden field that says whom a form was shown to, so that this is known after their session has gone."""

import re
from dataclasses import asdict, dataclass, field, replace
from html import unescape

from django.core import signing
from django.forms.utils import pretty_name
from django.http import HttpRequest
from django.utils.html import format_html
from django.utils.http import escape_leading_slashes

from accounts.models import UnsentForm, User

FIELD = "form_stamp"
SOURCE_FIELD = "unsent_form"  # in a refilled form: the number of what it was filled from
CSRF_FIELD = "csrfmiddlewaretoken"

# Patterns will do: the pages are our own, and users' text in them is escaped. Parsing every page would be slow.
_FORM = re.compile(r'(<form\b[^>]*\bmethod="post"[^>]*>)(.*?)</form>', re.DOTALL)
_CONTROL = re.compile(r"<(?:input|textarea|select)\b[^>]*>")
_ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')
_LABEL = re.compile(r'<label\b[^>]*\bfor="id_([^"]+)"[^>]*>([^<]+)')
_TITLE = re.compile(r"<title>(?:Error: )?(.*?)(?: · [^·]*)?</title>", re.DOTALL)


@dataclass(frozen=True)
class Stamp:
    user_id: int
    email: str
    page: str  # the address at which the form can be opened again
    title: str
    action: str = ""  # tells the page's forms apart
    labels: dict[str, str] = field(default_factory=dict)  # by name, of the fields that may be kept
    hidden: list[list[str]] = field(default_factory=list)  # names and values; signed, as nobody sees them go back
    # What was entered one step earlier, where this form only asks for a confirmation.
    earlier_typed: dict[str, list[str]] = field(default_factory=dict)
    earlier_files: list[str] = field(default_factory=list)

    def typed_in(self, request: HttpRequest) -> dict[str, list[str]]:
        sent = {name: request.POST.getlist(name) for name in self.labels if name in request.POST}
        # PostgreSQL cannot store a null character.
        return self.earlier_typed | {name: [text.replace("\0", "") for text in sent[name]] for name in sent}

    def files_in(self, request: HttpRequest) -> list[str]:
        return self.earlier_files + [str(file.name) for name in self.labels for file in request.FILES.getlist(name)]


def read(request: HttpRequest) -> Stamp | None:
    """The stamp that came with a POST, if it is genuine and recent."""
    try:
        return Stamp(**signing.loads(request.POST.get(FIELD, ""), salt=FIELD, max_age=UnsentForm.KEPT_FOR))
    except signing.BadSignature:
        return None


def stamp_forms(html: str, request: HttpRequest, user: User) -> str:
    """Adds a stamp to each form of the page that posts."""
    title = _TITLE.search(html)
    page = escape_leading_slashes(request.get_full_path())
    earlier = read(request)
    if earlier and (earlier.user_id, earlier.page.partition("?")[0]) != (user.pk, page.partition("?")[0]):
        earlier = None
    # A form may post to a shorter address than the one that opens it.
    blank = Stamp(user.pk, user.email, earlier.page if earlier else page, unescape(title[1]) if title else "")

    def stamped(form: re.Match[str]) -> str:
        opening, body = form.groups()
        stamp = _describe(blank, opening, body)
        only_confirms = stamp.hidden and not stamp.labels and not stamp.action
        if earlier and only_confirms:
            stamp = replace(earlier, earlier_typed=earlier.typed_in(request), earlier_files=earlier.files_in(request))
        signed = signing.dumps(asdict(stamp), salt=FIELD, compress=True)
        return opening + format_html('<input type="hidden" name="{}" value="{}">', FIELD, signed) + body + "</form>"

    return _FORM.sub(stamped, html)


def _describe(blank: Stamp, opening: str, body: str) -> Stamp:
    controls = [_attributes(tag) for tag in _CONTROL.findall(body)]
    if any(map(_is_secret, controls)):  # people also type passwords into the box beside the right one
        return blank
    if "data-never-kept" in opening:  # its page promises that nothing is stored
        return blank
    written = {name: unescape(label).strip() for name, label in _LABEL.findall(body)}
    labels, hidden = {}, []
    for control in controls:
        name = control.get("name", "")
        if name in ("", CSRF_FIELD, SOURCE_FIELD):
            continue
        if control.get("type") == "hidden":
            hidden.append([name, control.get("value", "")])
        else:
            labels[name] = written.get(name) or pretty_name(name)
    return replace(blank, action=_attributes(opening).get("action", ""), labels=labels, hidden=hidden)


def _attributes(tag: str) -> dict[str, str]:
    return {name: unescape(value) for name, value in _ATTRIBUTE.findall(tag)}


def _is_secret(control: dict[str, str]) -> bool:
    return control.get("type") == "password" or control.get("autocomplete") == "one-time-code"

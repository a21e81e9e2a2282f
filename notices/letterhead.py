"""The issuer's name, address and logo."""

from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.core.validators import FileExtensionValidator

from accounts.models import Role, User
from accounts.roles import require
from mpm_core.dayfolder.text.size_limits import MEGABYTE
from notices.models import Issuer
from records import events, files

SET = events.Verb("issuer.set", "Set the issuer's details: {name}")


class IssuerForm(forms.Form):
    name = forms.CharField(max_length=200)
    address = forms.CharField(max_length=500, widget=forms.Textarea({"rows": 3}))
    contact = forms.CharField(max_length=200, help_text="The email address or telephone number for questions.")
    logo = forms.ImageField(
        required=False,
        help_text="PNG or JPEG, up to 1 MB. Leave it empty to keep the present one.",
        validators=[FileExtensionValidator(["png", "jpg", "jpeg"])],
    )
    remove_logo = forms.BooleanField(label="Use no logo", required=False)

    def __init__(self, **options: Any) -> None:
        super().__init__(initial=dict(Issuer.objects.values("name", "address", "contact").last() or {}), **options)

    def clean_logo(self) -> UploadedFile | None:
        logo: UploadedFile | None = self.cleaned_data["logo"]
        if logo and (logo.size or 0) > MEGABYTE:
            raise forms.ValidationError(f"{logo.name} is larger than 1 MB.")
        return logo


def set_issuer(
    user: User, name: str, address: str, contact: str, logo: UploadedFile | None = None, remove_logo: bool = False
) -> None:
    require(user, Role.ADMINISTRATOR)
    with events.writing():
        before = Issuer.objects.last()
        kept = before.logo if before and not remove_logo else None
        file = files.store(logo.name or "", logo.read()) if logo else kept
        issuer = Issuer.objects.create(name=name, address=address, contact=contact, logo=file)
        events.record(user, SET, issuer, name=name, address=address, contact=contact, sha256=file and file.sha256)

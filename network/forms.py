from django import forms

from network.models import CaseImport
from ui.forms import DateField, SheetField


class CaseForm(forms.Form):
    file = SheetField(label="Case file", help_text="A MATPOWER .m file.", megabytes=25, types=("m",))
    starts = DateField(label="First dispatch day", help_text="Earlier days keep the network that they have.")
    emergency_rating = forms.ChoiceField(label="Emergency limits", choices=CaseImport.Rating.choices, required=False)
    uses_bus_names = forms.BooleanField(label="Name the buses from mpc.bus_name, not by their numbers", required=False)

    def clean_emergency_rating(self) -> str:
        return self.cleaned_data["emergency_rating"] or CaseImport.Rating.RATE_C.value


class DateForm(forms.Form):
    on = DateField(label="As it stood on", required=False)

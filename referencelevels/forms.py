from django import forms

from mpm_core.dayfolder.tables.layout import HOURS
from ui.forms import DateField
from ui.labels import MARKET_CHOICES


class DayForm(forms.Form):
    day = DateField(label="Dispatch day")
    market = forms.ChoiceField(choices=MARKET_CHOICES)


class HourForm(DayForm):
    hour = forms.TypedChoiceField(label="Hour ending", choices=[(hour, str(hour)) for hour in HOURS], coerce=int)

"""Lets other apps' pages show the audit."""

from django import template

from mitigation.audit import verdicts
from mitigation.claims.assumed_start import rests_on_assumed_start

register = template.Library()
register.simple_tag(verdicts.of_day, name="audited_day")
register.simple_tag(verdicts.history, name="mitigation_history")
register.simple_tag(verdicts.doubts_on_amounts)
register.filter(rests_on_assumed_start)

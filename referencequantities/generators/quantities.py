"""Proposes that matched resources take their reference quantities from the generator reports."""

from collections import Counter
from datetime import date

from accounts.models import User
from mpm_core.dayfolder.tables.layout import ENERGY
from records import clock
from records.refusal import Refused
from referencequantities import holdings, proposals
from referencequantities.generators import fleet
from referencequantities.generators.register import GENERATORS
from referencequantities.generators.reported import Reported
from referencequantities.models import Kind, Method, Proposal, Version


def lacking() -> tuple[list[str], list[str]]:
    """The matched resources that have no reference quantity of energy: those that the reports can serve, and the rest.

    They cannot serve a resource that is only part of what they report.
    """
    having = set(Version.objects.filter(kind=Kind.QUANTITY, product=ENERGY).values_list("resource", flat=True))
    resources, generators, reported = holdings.resources(), fleet.listed(), Reported(clock.today())
    capability: Counter[str] = Counter()
    for row in GENERATORS.rows():
        if row["resource"] in resources.keys() - having and (generator := generators.get(row["generator"])):
            capability[row["resource"]] += generator.capability_kw or 0
    parts = {
        name for name, most in capability.items() if reported.sharing(name) or most > resources[name]["capacity_kw"]
    }
    return sorted(capability.keys() - parts), sorted(parts)


def preview(user: User, starts: date) -> Proposal:
    """It goes on to be proposed and approved like any other."""
    if not (names := lacking()[0]):
        raise Refused("No matched resource is waiting for a reference quantity.")
    series = {"kind": Kind.QUANTITY.value, "product": ENERGY, "method": Method.SERIES.value, "starts": starts}
    return proposals.start(user, [Version(resource=name, **series) for name in names])

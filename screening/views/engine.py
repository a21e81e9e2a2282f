"""What the day-ahead engine did for a case, and how its prices compare with settled ones."""

from collections.abc import Sequence

from django.http import HttpResponse
from django.shortcuts import render

from accounts.models import Role
from accounts.roles import READERS, SignedIn, only_for
from cases.assessment import engines
from cases.views import staff_case
from market import rules
from mpm_core.assessment.agreement import Agreement
from mpm_core.words import folded
from records import clock
from screening import comparing
from ui import charts
from ui.charts import Figure, Series, by_position
from ui.formatting import money, number
from ui.paging import page_of

COMPARERS = (*READERS, Role.ADMINISTRATOR)  # the comparison holds prices, and nobody's offers or schedules
PAGE_SIZE = 50


@only_for(*READERS)
def changed_schedules(request: SignedIn, pk: int) -> HttpResponse:
    case = staff_case(request, pk)
    records = engines.records_of(case)
    asked = (record for record in records if record.condition == request.GET.get("condition"))
    record = next(asked, records[0] if records else None)
    name = request.GET.get("name", "").strip()
    schedules = [one for one in record.schedules if folded(name) in folded(one.resource)] if record else []
    context = {
        "case": case,
        "records": records,
        "record": record,
        "name": name,
        "page": page_of(request, schedules, PAGE_SIZE),
    }
    return render(request, "screening/changed_schedules.html", context)


@only_for(*COMPARERS)
def comparison(request: SignedIn) -> HttpResponse:
    evidence = comparing.evidence()
    state = request.GET.get("state", "")
    if state in evidence.by_state:
        listed = evidence.by_state[state]
    else:
        listed = [one for one in evidence.days if one.state != comparing.NOT_ON_ENGINE]
    chosen = next(
        (one for one in evidence.by_state[comparing.COMPARED] if str(one.day) == request.GET.get("day")), None
    )
    by_hour = (chosen or evidence).energy_by_hour
    context = {
        "evidence": evidence,
        "tolerance": rules.rulebook().on(clock.today())[comparing.TOLERANCE].wording,
        "tabs": [(key, label, evidence.counts[key]) for key, label in comparing.STATES.items() if evidence.counts[key]],
        "state": state if state in evidence.by_state else "",
        "chosen": chosen,
        "figures": _figures(by_hour) if by_hour else [],
        "page": page_of(request, listed, PAGE_SIZE),
    }
    return render(request, "screening/comparison.html", context)


def _figures(by_hour: Sequence[Agreement]) -> list[Figure]:
    hours = [(str(hour), one) for hour, one in enumerate(by_hour, 1) if one.count]
    means = [
        Series("Settled", charts.GREY, "bar", by_position((one.mean_settled for one in by_hour), inset=0.1)),
        Series("The engine, as offered", charts.INK, "line", by_position(one.mean_simulated for one in by_hour)),
    ]
    distances = [Series("Mean distance", charts.AMBER, "bar", by_position((one.mean_distance for one in by_hour), 0.1))]
    of_means, of_distances = "Mean energy LMP, by hour", "Mean distance from the settled LMP, by hour"
    return [
        Figure(
            of_means,
            charts.hourly_chart(of_means, means, "$/MWh"),
            ("Hour", "Settled", "The engine"),
            [(hour, money(one.mean_settled), money(one.mean_simulated)) for hour, one in hours],
        ),
        Figure(
            of_distances,
            charts.hourly_chart(of_distances, distances, "$/MWh"),
            ("Hour", "Mean distance", "Within the tolerance"),
            [(hour, money(one.mean_distance), f"{number(one.percent_within)}%") for hour, one in hours],
        ),
    ]

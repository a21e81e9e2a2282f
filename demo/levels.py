"""The demo's costs: a combined-cycle unit whose levels follow the price of gas, and a station that values its water."""

from collections.abc import Iterator
from datetime import date, timedelta
from functools import partial

from demo import weather
from demo.cast import user
from demo.steps import Step
from market.registry import changes
from referencelevels.fuel import asking, deciding
from referencelevels.registers import CARBON_PRICES, FUEL_PRICES, OPPORTUNITY_COSTS
from referencequantities import proposals
from referencequantities.models import Kind

DAYS_PRICED = 14
_COSTS = """resource,fuel,item,quantity_mw,thermal_state,value
HARBOUR-CC,gas,fuel_index,,,DAWN
HARBOUR-CC,gas,service_adder,,,0.35
HARBOUR-CC,gas,performance_factor,,,1.02
HARBOUR-CC,gas,emission_rate,,,0.05
HARBOUR-CC,,heat_rate,700,,6.4
HARBOUR-CC,,heat_rate,1400,,7.5
HARBOUR-CC,,heat_rate,2000,,8.8
HARBOUR-CC,,maintenance,,,2.75
HARBOUR-CC,,no_load_heat,,,850
HARBOUR-CC,,start_fuel,,hot,2400
HARBOUR-CC,,start_fuel,,warm,3600
HARBOUR-CC,,start_fuel,,cold,5200
HARBOUR-CC,,start_maintenance,,,14000
HARBOUR-CC,,min_load,,,450
HARBOUR-CC,,min_run_hours,,,6
HERON-RAPIDS,,maintenance,,,1.20
HERON-RAPIDS,,gross_revenue_charge,,,4.80
HERON-RAPIDS,,opportunity_cost,,,yes
"""
_NON_FINANCIAL = """resource,parameter,thermal_state,season,value
HARBOUR-CC,min_load_mw,,summer,450
HARBOUR-CC,min_load_mw,,winter,480
HARBOUR-CC,min_run_hours,,,6
HARBOUR-CC,ramp_up,,,25
HARBOUR-CC,lead_hours,hot,,2
HARBOUR-CC,lead_hours,cold,,8
"""


def steps(today: date) -> Iterator[Step]:
    yield today - timedelta(1), partial(_register, today)


def _register(starts: date) -> None:
    analyst, days = user("analyst"), [starts + timedelta(ahead) for ahead in range(DAYS_PRICED)]

    def following_gas(usual: float, **whose: str) -> list[dict[str, object]]:
        return [{**whose, "dispatch_day": day, "price": f"{usual * weather.gas_price_factor(day):.2f}"} for day in days]

    changes.save(analyst, FUEL_PRICES, following_gas(3.75, index="DAWN"))
    changes.save(analyst, OPPORTUNITY_COSTS, following_gas(18, resource="HERON-RAPIDS"))
    changes.save(analyst, CARBON_PRICES, [{"starts": starts, "price": "15"}])
    for kind, text in ((Kind.COSTS.value, _COSTS), (Kind.OPERATING.value, _NON_FINANCIAL)):
        proposal = proposals.start_from_file(analyst, kind, (f"{kind}.csv", text.encode()), starts)
        proposals.propose(analyst, proposal, "From the participants' workbooks.")
        proposals.register(user("approver"), proposal)
    _grant_a_higher_price(days[3])


def _grant_a_higher_price(day: date) -> None:
    text = "Pipeline maintenance cuts our firm supply that evening. The rest must be bought at the quoted price."
    terms = {"market": "DAM", "first_hour": 17, "last_hour": 21, "price": "9.4", "text": text}
    quote = [("suppliers-quote.txt", b"SAMPLE. 40,000 GJ at $9.40.\n")]
    asked = asking.submit(user("elm_generation"), "HARBOUR-CC", day, quote, **terms)
    deciding.approve(user("analyst"), asked, "The pipeline's notice and the quote bear it out.")

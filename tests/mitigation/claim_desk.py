"""One day with a case of each kind that follows mitigation, and short ways to take them on."""

from datetime import date, timedelta
from decimal import Decimal

from cases.models import Case
from mitigation.claims.recovery import claiming
from referencelevels.fuel import asking, deciding
from referencelevels.registers import FUEL_PRICES
from tests.days import DAY
from tests.levels import desk
from tests.office import file
from tests.replay import built_once

LOADED_ON = date(2026, 7, 1)  # Canada Day, so proof is due on Friday 3 July
PROOF_BY = date(2026, 7, 3)
CLAIM_PAGE = f"/portal/claims/{DAY}/PEAKER/"
MARKS = ("SECRET-GT", "Elm Power", "777.77", "333.33", "44.444", "88888", "88,888")
_UNITS = {"PAID": "Birch Power", "DUAL": "Birch Power", "PEAKER": "Birch Power", "SECRET-GT": "Elm Power"}


def folder(**replaced):
    """In hour 18 North binds. PAID owes $3,000 of its payment, and DUAL and PEAKER are the two worked claims."""
    files = {
        "areas": "area,kind,resource\n" + "".join(f"North,NCA,{name}\n" for name in _UNITS),
        "conditions": "market,hour,condition,area\nDAM,18,binding,North\n",
        "offers": "market,hour,resource,product,price,quantity_mw\nDAM,18,PAID,ENERGY,100,100\n"
        "DAM,18,DUAL,ENERGY,110,100\nDAM,18,PEAKER,ENERGY,200,100\nDAM,18,SECRET-GT,ENERGY,777.77,100\n",
        "mitigated_offers": "market,hour,resource,product,price,quantity_mw\nDAM,18,PEAKER,ENERGY,60,100\n"
        "DAM,18,SECRET-GT,ENERGY,700,100\n",
        "schedules": "market,hour,resource,product,scheduled_mw\nDAM,18,PAID,ENERGY,50\nDAM,18,DUAL,ENERGY,100\n"
        "DAM,18,PEAKER,ENERGY,80\nDAM,18,SECRET-GT,ENERGY,44.444\n",
        "prices": "market,hour,location,product,lmp\nDAM,18,PAID,ENERGY,20\nDAM,18,DUAL,ENERGY,115\n"
        "DAM,18,PEAKER,ENERGY,75\nDAM,18,SECRET-GT,ENERGY,30\n",
        "resource_payments": "market,resource,kind,first_hour,last_hour,actual\nDAM,PAID,DAM_MWP,18,18,4000\n"
        "DAM,SECRET-GT,DAM_MWP,18,18,88888\n",
        **replaced,
    }
    return {"day.toml": f"dispatch_day = {DAY}\n", **{f"{name}.csv": text for name, text in files.items() if text}}


@built_once
def registered(office):
    """PAID is at $40. DUAL is at $40 on gas, and has $120 on oil approved. PEAKER is at $60, with gas at $4."""
    desk.desk.resources(
        office, "".join(f"{name},,{holder},quick_start,100,{name}\n" for name, holder in _UNITS.items())
    )
    costs = [
        desk.costs("PAID", "", maintenance=40),
        desk.costs("DUAL", "gas", heat_rate=10) + desk.costs("DUAL", "oil", heat_rate=10),
        desk.costs("PEAKER", "gas", heat_rate=10, maintenance=20),
        desk.costs("SECRET-GT", "", maintenance="333.33"),
    ]
    desk.register(office, "".join(costs))
    desk.imported(office, FUEL_PRICES, f"index,dispatch_day,price\nGas,{DAY},4\nOil,{DAY},12\n")
    office.at(DAY - timedelta(2))
    terms = {"market": "DAM", "first_hour": 17, "last_hour": 18, "fuel": "oil", "ground": "unavailable"}
    asked = asking.submit(office.birch, "DUAL", DAY, [("curtailment.txt", b"x")], text="No gas.", **terms)
    deciding.approve(office.analyst, asked)


@built_once
def loaded(office):
    registered(office)
    office.at(LOADED_ON)
    office.load(folder())


def case_of(office, subject):
    return office.fresh(Case.objects.exclude(kind_key="physical").get(subject=subject))


def claim(office, value="9", cost="fuel_price", resource="PEAKER", **more):
    terms = {"first_hour": 18, "last_hour": 18, "text": "Gas spiked.", "attachments": [("invoice.txt", b"x")], **more}
    about = claiming.claimable(office.birch, DAY, resource)
    claiming.claim(about, office.birch, cost=cost, value=Decimal(value), **terms)
    office.work()
    return case_of(office, resource)


def decide(office, case, outcome="accepted", which=-1, **more):
    request = list(case.requests.all())[which]
    return office.act(
        office.analyst, case, "decide-cost", request=request.pk, outcome=outcome, reasons="Checked.", **more
    )


def prove(office, case, text="We burnt oil."):
    given = {"text": text, "attachments": file("meter.txt", "oil")}
    response = office.client(office.birch).post(f"/portal/cases/{case.pk}/fuel-proof/", given)
    office.work()
    return response


def issued(office, case, slug, reasons="As set out."):
    return office.issue(office.act(office.analyst, case, slug, reasons=reasons))


@built_once
def decided(office):
    """Each of the three has had its notice. The proof was rejected, and the claim accepted at $8 of the $9 asked."""
    loaded(office)
    prove(office, case_of(office, "DUAL"))
    office.at(date(2026, 7, 6))
    issued(office, case_of(office, "PAID"), "adjust-payments")
    issued(office, case_of(office, "DUAL"), "charge-for-fuel", "The meter shows gas.")
    issued(office, decide(office, claim(office), "partly_accepted", value="8"), "credit-costs")

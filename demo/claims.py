"""One day with a make-whole payment that fails, a unit on its dearer fuel, and a claim for a mitigated offer."""

from datetime import date, timedelta
from decimal import Decimal

from cases.models import Case
from demo import cast, history
from demo.mitigated import AREA, HIGH_OFFERS
from mitigation.claims.fuel.kind import DearerFuel
from mitigation.claims.fuel.procedure import prove
from mitigation.claims.recovery import claiming
from mitigation.claims.recovery.kind import Cost
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.claim_files import CHEAPER_FUEL_LEVELS, DEARER_FUEL
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.day_ahead_files import SCHEDULES
from mpm_core.dayfolder.tables.layout import ENERGY
from mpm_core.dayfolder.tables.mitigation_files import MITIGATED_OFFERS, RESOURCE_PAYMENTS

DAYS_AGO = 15
CLAIMANT = HIGH_OFFERS[DAYS_AGO].resource
ON_OIL, GAS_PERCENT = "GRANITE-GT", 55  # its levels on gas, as a share of those on oil
HELD_ON, HELD_ON_KW, HELD_ON_CENTS = "SUMAC-GT", 60_000, 165_00  # for reliability, at this offer
CLAIMED = Decimal(115)


def with_payments_and_claims(day: Day, days_ago: int) -> Day:
    """Adds the schedules and the rest, in the hours in which the claimant was mitigated."""
    if days_ago != DAYS_AGO:
        return day
    hours = sorted({row["hour"] for row in day.rows(MITIGATED_OFFERS)})

    def in_those_hours(file: layout.Layout, **cells: str) -> list[Row]:
        wanted = {"market": "DAM", "product": ENERGY, **cells}.items()
        return [row for row in day.rows(file) if wanted <= row.items() and row["hour"] in hours]

    claimed, on_oil, held_on = (in_those_hours(layout.OFFERS, resource=name) for name in (CLAIMANT, ON_OIL, HELD_ON))
    lmps = {row["hour"]: row["lmp_cents"] for row in in_those_hours(layout.PRICES, location=AREA)}
    # Of several rows for one hour, the last stands: so each unit runs up to the dearest lamination that is listed.
    running = [*claimed, *(row for row in on_oil if row["price_cents"] <= lmps[row["hour"]])]
    schedules = [{**row, "scheduled_kw": row["quantity_kw"]} for row in running]
    day = day.overlaid(SCHEDULES, [*schedules, *({**row, "scheduled_kw": HELD_ON_KW} for row in held_on)])

    day = day.overlaid(DEARER_FUEL, ({**row, "fuel": "oil", "cheaper_fuel": "gas"} for row in on_oil))
    on_gas = [{**row, "price_cents": row["price_cents"] * GAS_PERCENT // 100} for row in on_oil]
    day = day.with_rows(CHEAPER_FUEL_LEVELS, on_gas)

    day = day.overlaid(layout.OFFERS, ({**row, "price_cents": HELD_ON_CENTS} for row in held_on))
    short_cents = sum(HELD_ON_CENTS - row["lmp_cents"] for row in in_those_hours(layout.PRICES, location="Essa"))
    payment = {"market": "DAM", "resource": HELD_ON, "kind": "DAM_MWP", "first_hour": hours[0], "last_hour": hours[-1]}
    paid = {"actual_cents": short_cents * HELD_ON_KW // 1000, "grounds": "reliability"}
    return day.with_rows(RESOURCE_PAYMENTS, [payment | paid])


def file_the_claim(today: date) -> None:
    if DAYS_AGO not in history.days_held():
        return
    sender = cast.user("birch_power")
    about = claiming.claimable_or_404(sender, today - timedelta(DAYS_AGO), CLAIMANT)
    claiming.claim(
        about,
        sender,
        cost=Cost.WHOLE,
        value=CLAIMED,
        first_hour=about.hours[0],
        last_hour=about.hours[-1],
        text="The headpond was low, so the water that we ran that evening was worth far more the next day.",
        attachments=[("water-value.txt", b"SAMPLE. Storage at 31%; the next evening was forecast at $115/MWh.\n")],
    )


def send_the_proof() -> None:
    """Left unsent, it would greet every visitor as an urgent deadline."""
    for case in Case.objects.filter(kind_key=DearerFuel.key):
        text, log = "The unit ran on oil that evening.", b"SAMPLE. Oil tank: 92% at 16:00, and 92% at 21:00.\n"
        prove(case, cast.user("elm_generation"), text, [("tank-log.txt", log)])

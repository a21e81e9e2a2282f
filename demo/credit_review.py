"""The demo's one review of congestion credits, for a trade day shortly before the renewed market."""

from collections.abc import Iterator
from datetime import date, timedelta

from cases.intake import loading
from credits import FEATURE, registers
from demo.cast import user
from demo.steps import Step
from market import optional
from market.models import Upload
from market.registry import importing
from records import jobs

TRADE_DAY, FACILITY = date(2025, 4, 16), "BIRCH-PEAKER"
_FACTORS = "reference,days,from_hours,high,low,source\n" + "".join(
    f"{reference},{factors},Invented for the demo\n"
    for reference in ("market", "historical")
    for factors in ("1,0,1.5,0.5", "1,6,1.3,0.7", "30,0,1.25,0.75", "30,45,1.1,0.9")
)


def steps(today: date) -> Iterator[Step]:
    yield today - timedelta(9), _load


def _load() -> None:
    administrator = user("administrator")
    optional.switch(administrator, FEATURE, "on", "To show the review in the demo.")
    importing.import_file(administrator, registers.FACTORS, ("factors.csv", _FACTORS.encode()))
    places = f"facility,area\n{FACILITY},Northwest\n"
    importing.import_file(administrator, registers.FACILITY_ZONES, ("zones.csv", places.encode()))
    upload = loading.start_upload(user("analyst"), [(name, text.encode()) for name, text in _folder().items()])
    jobs.run_due()
    loading.confirm_upload(Upload.objects.get(pk=upload.pk), user("analyst"))


def _folder() -> dict[str, str]:
    """It usually offers at $60. On the day it is constrained on for four hours, and one of them has competition."""
    earlier = [f"{TRADE_DAY - timedelta(age)},12,{FACILITY},50,50,62,0,60" for age in range(1, 91)]
    constrained = [f"{TRADE_DAY},{hour},{FACILITY},0,60,40,800," for hour in (17, 18, 19)]
    intervals = [*earlier, f"{TRADE_DAY},16,{FACILITY},0,20,40,50,", *constrained]
    offers = [f"{hour},{FACILITY},{70 if hour == 16 else 200},100" for hour in (16, 17, 18, 19)]
    rivals = [f"17,{FACILITY},on,{name},40" for name in ("Alder Energy", "Cedar Trading", "Elm Generation")]
    files = {
        "facilities.csv": ["facility,participant,kind", f"{FACILITY},Birch Power,generator"],
        "intervals.csv": [
            "dispatch_day,hour,facility,market_mw,dispatch_mw,market_price,credit,accepted_price",
            *intervals,
        ],
        "facility_offers.csv": ["hour,facility,price,quantity_mw", *offers],
        "competitors.csv": [
            "hour,facility,constrained,participant,available_mw",
            f",{FACILITY},on,Alder Energy,15",
            *rivals,
        ],
        "day.toml": [f"dispatch_day = {TRADE_DAY}"],
    }
    return {name: "\n".join([*lines, ""]) for name, lines in files.items()}

"""The demo's charge type codes, and what its settlements desk does in the stories."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal

from cases.models import Case
from demo.cast import user
from demo.steps import Step
from market.registry import changes
from mpm_core.dayfolder.tables.layout import ENERGY, PAYMENT_MARKETS
from mpm_core.rulebook.amounts import dollars
from records import clock, files
from settlement import exporting, statements
from settlement.models import Batch
from settlement.registers import CHARGE_TYPES

CODES: dict[tuple[str, str | None, str | None], str] = {
    ("physical", "DAM", ENERGY): "9110",
    ("physical", "RTM", ENERGY): "9111",
    ("physical", "DAM", None): "9120",
    ("physical", "RTM", None): "9121",
    ("intertie", None, ENERGY): "9210",
    ("intertie", None, None): "9220",
    **{("intertie", None, payment): "9230" for payment in PAYMENT_MARKETS},
    ("make_whole", None, None): "9310",
    ("dearer_fuel", None, None): "9320",
    ("cost_recovery", None, None): "9330",
}


def steps(today: date) -> Iterator[Step]:
    yield today - timedelta(150), _set_codes


def _set_codes() -> None:
    rows = [dict(zip(("kind", "market", "product"), key, strict=True), code=code) for key, code in CODES.items()]
    changes.save(user("administrator"), CHARGE_TYPES, rows, "Invented for the demo.")


def export(case: Case) -> Batch:
    batch = exporting.export([(case, None)], user("settlements"))
    files.download(batch.by, batch, batch.file.name, batch.file.read())
    return batch


def export_and_void(case: Case) -> None:
    exporting.void(export(case), user("settlements"), "Rejected: the billing period was already closed.")


def state(case: Case, slip: Decimal = Decimal(0)) -> None:
    """`slip` is how far the statement is from the batch."""
    posting, today = case.postings.awaiting().get(), clock.today()
    amount = dollars(posting.amount_cents) + slip
    statements.record(posting, user("settlements"), f"Preliminary statement PS-{today:%Y%m%d}", today, amount)

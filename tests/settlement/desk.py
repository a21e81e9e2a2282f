"""What settlements does, for tests."""

import csv
import io
from decimal import Decimal

from market.registry import changes
from mpm_core.rulebook.amounts import dollars
from records import clock
from settlement import exporting, statements
from settlement.registers import CHARGE_TYPES


def set_codes(office, *rows):
    columns = ("kind", "market", "product", "starts", "code")
    changes.save(office.administrator, CHARGE_TYPES, [dict(zip(columns, row, strict=True)) for row in rows])


def export(office, *cases):
    if not CHARGE_TYPES.rows():
        set_codes(office, ("physical", None, None, None, "P1"), ("intertie", None, None, None, "I1"))
    return exporting.export([(case, None) for case in cases], office.settlements)


def state(office, case, amount=None, dated=None):
    """Records a statement for the oldest posting that needs one: for its amount, and today, unless told."""
    posting = next(one for one in case.postings.for_lists() if one.needs_statement)
    amount = dollars(posting.amount_cents) if amount is None else Decimal(amount)
    return statements.record(posting, office.settlements, "Statement 9", dated or clock.today(), amount)


def settled(office, case):
    export(office, case)
    state(office, case)
    return office.fresh(case)


def lines(batch):
    return list(csv.DictReader(io.StringIO(batch.file.read().decode("utf-8-sig"))))

"""A participant sends its costs. From there on they are a request like any other about a reference value."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from accounts.models import User
from market import rules
from mpm_core.dayfolder.tables.layout import HOURS
from mpm_core.levels import Prices, costs_from, levels_in
from mpm_core.rulebook.rules import Rule
from records import clock
from records.refusal import Refused
from referencelevels import first_days, reading
from referencequantities import changerequests
from referencequantities.changerequests import Files
from referencequantities.models import ChangeRequest, Kind, Method, Version


def undocumented_limit() -> Rule:
    return rules.rulebook().on(clock.today())["limit.undocumented_level"]


def send(
    user: User, drafts: Sequence[Version], ground: str, text: str, attachments: Files = (), workbook: Files = ()
) -> ChangeRequest:
    """`drafts` are of one resource. The workbook that they came in is kept, but does not count as a document."""
    if objections := list(first_days.objections(drafts)):
        raise Refused(*objections)
    limit = undocumented_limit()
    if not attachments and not all(_is_within(draft, limit.value) for draft in drafts):
        raise Refused(
            f"Attach documents that support these costs. Only an energy or reserve level of up to {limit.wording} "
            "needs none."
        )
    about = {"kind": Kind.COSTS.value, "market": "", "product": "", "text": text}
    content = [draft.as_content() for draft in drafts]
    starts = min(draft.starts for draft in drafts)
    return changerequests.submit(
        user, drafts[0].resource, starts, ground, [*workbook, *attachments], content=content, **about
    )


def send_workbook(
    user: User, resource: str, file: tuple[str, bytes], starts: date | None, ground: str, text: str, attachments: Files
) -> ChangeRequest:
    drafts, warnings = reading.read_costs(*file, starts, among=[resource])
    if warnings:  # nobody sees a preview, and a column that is not read may be a misspelt one
        raise Refused(*warnings, "Nothing was sent. Correct the file, or remove what is not read, and send it again.")
    return send(user, drafts, ground, text, attachments, [file])


def _is_within(draft: Version, most: Decimal) -> bool:
    """Whether it gives only energy and reserve levels that no price can take above `most`."""
    if draft.method == Method.NONE:
        return True
    costs = costs_from(draft.rows, capacity_kw=1)
    each = [levels_in(costs, HOURS[0], Prices(), fuel=one.fuel, mode=one.mode) for one in costs.sets]
    amounts = [step.level.amount for one in each for steps in (one.energy, *one.reserve.values()) for step in steps]
    has_others = any(one.starts or one.no_load for one in costs.sets)
    return not has_others and all(amount is not None and amount <= most for amount in amounts)

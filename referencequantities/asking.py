"""A participant gives the values that it asks for, typed or in a file."""

from collections.abc import Sequence
from datetime import date

from accounts.models import User
from records.refusal import Refused
from referencequantities import changerequests, reading
from referencequantities.changerequests import Files
from referencequantities.models import ChangeRequest, Kind, Version
from ui.formatting import long_date


def send_typed(user: User, drafts: Sequence[Version], ground: str, text: str, attachments: Files = ()) -> ChangeRequest:
    return changerequests.submit(
        user, ground=ground, attachments=attachments, text=text, **changerequests.facts_of(drafts)
    )


def send(
    user: User,
    resource: str,
    starts: date,
    ground: str,
    attachments: Files = (),
    values: tuple[str, bytes] | None = None,
    **what: str,
) -> ChangeRequest:
    """As `changerequests.submit`. A file of `values` is read at once, and is kept with the documents."""
    if not values:
        return changerequests.submit(user, resource, starts, ground, attachments, **what)
    changerequests.holder(user, resource, starts)  # first, so that no message about the file confirms another's name
    if what["kind"] == Kind.COSTS:
        raise Refused("A file of costs is sent from its own page, which you reach from the resource's.")
    drafts, warnings = reading.read_versions(what["kind"], *values, starts, among=[resource])
    if warnings:  # nobody sees a preview, and a column that is not read may be a misspelt one
        raise Refused(*warnings)
    if (first := min(draft.starts for draft in drafts)) != starts:
        raise Refused(f"The values in {values[0]} start on {long_date(first)}, but you ask from {long_date(starts)}.")
    if any(draft.product != what["product"] or what["market"] not in ("", draft.market) for draft in drafts):
        raise Refused(f"Each row of {values[0]} must name the product and the market that you chose.")
    content = [draft.as_content() for draft in drafts]
    return changerequests.submit(user, resource, starts, ground, [values, *attachments], content=content, **what)

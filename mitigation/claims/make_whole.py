"""Make-whole payments that failed their test. The participant learns of the case from its notice."""

from cases.kinds.base import Entry, Part
from cases.models.sizes import Size
from mitigation.claims.kinds import PAYMENT_PARTS, AfterMitigation, cents_by_part, listed
from mitigation.claims.procedure import OneDecision, Outcome


class MakeWhole(AfterMitigation):
    key, label, prefix = "make_whole", "Make-whole payments", "MP"
    nothing_found = "On the day's present values, no make-whole payment fails its test."
    disclosed = ("payments",)

    def chargeable_parts(self) -> list[Part]:
        return list(PAYMENT_PARTS.values())

    def charged_parts(self, entry: Entry) -> dict[Part, int]:
        return cents_by_part((PAYMENT_PARTS[payment["market"]], payment["amount"]) for payment in entry["payments"])

    def size(self, entry: Entry) -> Size:
        payments = entry.get("payments", ())
        hours = {failed["hour"] for payment in payments for failed in payment["failed"]}
        conditions = (reason["condition"] for payment in payments for reason in payment["conditions"])
        return Size(short_kwh=0, failed_hours=len(hours), conditions=listed(conditions))


class MakeWholeAdjustment(OneDecision):
    key = MakeWhole.key
    submissions_name = ""
    with_amount = Outcome(
        slug="adjust-payments",
        action="Adjust the payments",
        lead="Each payment that failed is cut to what it would have been at reference levels.",
        notice="notice of payment adjustment",
    )
    without_amount = Outcome(
        slug="keep-payments",
        action="Let the payments stand",
        lead="The participant is told that its payments are not adjusted, and why.",
        notice="notice of no adjustment",
    )

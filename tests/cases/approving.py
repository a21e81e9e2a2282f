from datetime import date
from decimal import Decimal

from mpm_core.hashing import fingerprint
from rulechanges import changing
from rulechanges.effects import Effects


def require_two(office, above, required=1):
    """Has the rule for a second approver proposed and approved."""
    values = [
        {"key": "approval.second_required", "value": Decimal(required), "unit": "yes or no"},
        {"key": "approval.second_above", "value": Decimal(above), "unit": "$"},
    ]
    change = changing.propose(office.administrator, date(2026, 7, 6), f"Policy {above} {required}", "Audit.", values)
    changing.approve(change, office.manager, fingerprint(Effects(change).as_json()))

"""The keys of a finding that are compared when its day is assessed again.

A later release may add keys to a result, or settings. Were those compared too, an upgrade would turn every open case
stale. So these lists hold what release 0.1.0 had, and a key that decides something new shows in those already here.
`ceiling` is left out for that reason, and the case keeps it up to date instead.
"""

from collections.abc import Mapping
from typing import Any

Shape = Mapping[str, "Shape | None"]  # by key: the shape of its value or of each of its items, or none to take it whole


def _whole(names: str) -> Shape:
    return dict.fromkeys(names.split())


SETTINGS = _whole("pool_includes_individual_failures global_reserve_tolerance_floor_mw multiplier_counts_each_notice")

_FINDING: Shape = {
    **_whole("participant status charge charge_before_cap decided_amount warnings"),
    "hours": _whole("hour service day_ahead real_time market amount"),
    "constraints": _whole("market hour simulation condition kind name intervals shadow_price violation_mw"),
    "simulation_gaps": _whole("line market hour product interval as_offered settled gap tolerance rule"),
}
_PRICED_LINE: Shape = {
    **_whole("market hour product impact impact_rule as_offered reference engine settled_sum amount chargeable"),
    "periods": _whole("interval as_offered reference margin threshold failed settled"),
}

PHYSICAL: Shape = {
    **_FINDING,
    **_whole("resource control_entity base_charge multiplier attested"),
    "lines": {
        **_PRICED_LINE,
        **_whole("condition reference_mw offered_mw shortfall_mw screening_price screening_congestion"),
        **_whole("reserve_offers_mw reference_by_condition"),
        "conduct": {
            **_whole("condition tolerance_mw rule"),
            "pool": _whole("members participants reference_mw shortfall_mw tolerance_mw rule attested"),
        },
    },
    "persistence": {
        **_whole("multiplier instances window_starts"),
        "notices": _whole("dispatch_day second_notice_date resource"),
    },
    "profiles": _whole("market product reference_mw offered_mw tolerance_mw settled"),
}

_CURVE_TEST: Shape = {
    **_whole("market hour resource zone direction product reference_level margin limit failed_mw"),
    **_whole("conduct_rule floor_rule"),
    "level": {
        **_whole("price basis window_starts window_ends days_counted days_needed"),
        **_whole("price_count price_sum border_price missing_days"),
    },
    "laminations": _whole("from_mw to_mw price tested failed"),
}
INTERTIE: Shape = {
    **_FINDING,
    **_whole("price_charge make_whole_charge"),
    "lines": {
        **_PRICED_LINE,
        **_CURVE_TEST,
        **_whole("screening_price screening_congestion screening_border_price screening_rule"),
    },
    "make_whole": {
        **_whole("market hour resource zone kind tested_for screening_rule"),
        **_whole("actual reference threshold impact impact_rule amount chargeable"),
        "offers": _CURVE_TEST,
    },
}


def declared(value: Any, shape: Shape | None) -> Any:
    """The value without any key that its shape does not list."""
    if shape is None or value is None:
        return value
    if isinstance(value, list):
        return [declared(item, shape) for item in value]
    return {key: declared(value[key], inner) for key, inner in shape.items() if key in value}

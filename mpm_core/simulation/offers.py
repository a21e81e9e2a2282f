"""Every offer and bid of a day, as laminations."""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from mpm_core.dayfolder import Day
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.tables.columns import Integers, grouped, integers, positions, rows_of
from mpm_core.dayfolder.tables.curves import Curve, laminate
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import HOURS, MARKETS, PRODUCTS, Layout

LAMINATION = np.dtype([(name, np.int64) for name in ("trader", "product", "kw", "cents")])
Laminations = NDArray[np.void]
_TRADER = ("participant", "resource", "zone", "direction")


class OfferBook:
    """A trader is a resource, or one participant's imports or exports on a boundary entity resource.

    Resources come first. Both are in order of name, so that nothing depends on the order of rows.
    """

    def __init__(self, day: Day) -> None:
        self.resources = sorted(day.rows(layout.RESOURCES), key=lambda row: row["resource"])
        names = [row["resource"] for row in self.resources]
        offers, intertie = day.table(layout.OFFERS), day.table(layout.INTERTIE_OFFERS)
        firsts, group = grouped(intertie, _TRADER)
        found = [tuple(row.values()) for row in rows_of(intertie.select(_TRADER).take(firsts))]
        self._index = {trader: at for at, trader in enumerate([*names, *sorted(found)])}
        self.traders: list[Row] = [{"resource": name} for name in names]
        self.traders += [dict(zip(_TRADER, trader, strict=True)) for trader in sorted(found)]
        self.zones: list[str] = [zone for _, _, zone, _ in sorted(found)]
        self.buys = np.array(
            [*(row["kind"] == "load" for row in self.resources), *(way == "export" for *_, way in sorted(found))], bool
        )
        traders = np.array([self._index[trader] for trader in found], np.int64)[group]
        parts = [
            _laminations(offers, layout.OFFERS, positions(offers["resource"], names)),
            _laminations(intertie, layout.INTERTIE_OFFERS, traders),
        ]
        self._hour, self._all = (np.concatenate(part) for part in zip(*parts, strict=True))
        self.has_offers = np.bincount(self._hour, minlength=len(MARKETS) * len(HOURS)).reshape(len(MARKETS), -1) > 0

    def laminations(self, at: tuple[int, int], changed: Sequence[Curve] = ()) -> Laminations:
        """Those of one market and hour, each curve in order of merit, with `changed` curves in place of their own."""
        found = self._all[self._hour == at[0] * len(HOURS) + at[1]]
        for key, steps, _ in changed:
            trader = self._index[tuple(key[name] for name in _TRADER) if "zone" in key else key["resource"]]
            product = PRODUCTS.index(key["product"])
            added = np.array([(trader, product, step.size_kw, step.cents) for step in steps], LAMINATION)
            found = np.append(found[(found["trader"] != trader) | (found["product"] != product)], added)
        exported_reserve = (
            self.buys[found["trader"]] & (found["trader"] >= len(self.resources)) & (found["product"] > 0)
        )
        found = found[(found["kw"] > 0) & ~exported_reserve]
        return found[np.lexsort((found["kw"], self.signs(found) * found["cents"], found["product"], found["trader"]))]

    def signs(self, laminations: Laminations) -> Integers:
        """1 for supply, and -1 for a bid."""
        return np.where(self.buys[laminations["trader"]] & (laminations["product"] == 0), -1, 1)


def _laminations(table: pa.Table, file: Layout, traders: Integers) -> tuple[Integers, Laminations]:
    order, _, starts = laminate(table, file)
    found = np.zeros(len(order), LAMINATION)
    found["trader"], found["product"] = traders[order], positions(table["product"], PRODUCTS)[order]
    found["kw"], found["cents"] = integers(table["quantity_kw"])[order] - starts, integers(table["price_cents"])[order]
    hours = positions(table["market"], MARKETS) * len(HOURS) + positions(table["hour"], HOURS)
    return hours[order], found

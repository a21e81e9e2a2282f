"""The day-ahead market by brute force: every choice of hours on, each as a plain programme with the rules spelt out."""

from functools import cache
from itertools import product

from tests.core.naive_market import CLASSES, INFINITY, Model, add_hour, scaled


def limit_of(row, name, times=1):
    return INFINITY if row.get(name) is None else row[name] * times


class Resource:
    def __init__(self, day, hours, unit):
        self.name, self.unit, self.hours = unit["resource"], unit, hours
        (row,) = (row for row in day["resources"] if row["resource"] == self.name)
        self.is_committed, self.is_load = row["kind"] == "non_quick_start", row["kind"] == "load"
        self.min_load = row["min_load_mw"] if self.is_committed else 0
        own = [row for row in day["offers"] if (row["resource"], row["product"]) == (self.name, "ENERGY")]
        self.top = [max((row["quantity_mw"] for row in own if row["hour"] == hour), default=0) for hour in hours]
        minimums = {row["hour"]: row["min_mw"] for row in day["minimums"] if row["resource"] == self.name}
        self.can_run = [not self.is_committed or (top >= self.min_load and top > 0) for top in self.top]
        self.least = [
            min(minimums.get(hour, 0), top) * can for hour, top, can in zip(hours, self.top, self.can_run, strict=True)
        ]
        self.was_on = not self.is_committed or bool(unit["initial_mw"])
        self.initial = None if unit["initial_mw"] is None else max(unit["initial_mw"] - self.min_load, 0)
        possible = [on for on in product((0, 1), repeat=len(hours)) if self._is_possible(on)]
        self.choices = [on for on in possible if self._keeps_times(on)]
        self.times_dropped = not self.choices
        self.choices = self.choices or possible
        self.widths = min(self._least_widths(on) for on in self.choices)

    def _is_possible(self, on):
        hours = zip(on, self.can_run, self.least, strict=True)
        return all(can if now else self.is_committed and not least for now, can, least in hours)

    def _keeps_times(self, on):
        state, lasted, is_carried = self.was_on, limit_of(self.unit, "initial_hours"), True
        for now, can in zip(on, self.can_run, strict=True):
            if now != state:
                is_cut_short = is_carried and state and not can
                if lasted < (self.unit["min_run_hours" if state else "min_down_hours"] or 0) and not is_cut_short:
                    return False
                state, lasted, is_carried = now, 0, False
            lasted += 1
        return sum(self.starts(on)) <= limit_of(self.unit, "max_starts")

    def starts(self, on):
        return [now > before for before, now in zip([self.was_on, *on], on, strict=False)]

    def _least_widths(self, on):
        model = Model()
        hours = zip(on, self.least, self.top, strict=True)
        energy = [[(model.variable(0, now * max(least, self.min_load), now * top), 1)] for now, least, top in hours]
        rises, falls = ([model.variable() for _ in on] for _ in range(2))
        self.add_ramps(model, on, energy, [[] for _ in on], rises, falls)
        widths = []
        for rise, fall in zip(rises, falls, strict=True):
            for variable in (rise, fall):
                model.highs.changeColCost(variable, 1)
            width = model.least_cost() - sum(sum(pair) for pair in widths)
            values = model.highs.getSolution().col_value
            for variable in (rise, fall):
                model.highs.changeColBounds(variable, values[variable], values[variable])
            widths.append((round(width, 6), 0) if values[rise] else (0, round(width, 6)))
        return [sum(pair) for pair in widths], widths

    def add_ramps(self, model, on, energy, reserve, rises, falls):
        up, down, low = limit_of(self.unit, "ramp_up"), limit_of(self.unit, "ramp_down"), self.min_load
        before = None if self.initial is None else [(model.variable(0, self.initial + low, self.initial + low), 1)]
        if self.was_on and not on[0]:
            model.limit([*before, (falls[0], -1)], upper=low + 30 * down)
        for hour, starts in enumerate(self.starts(on)):
            now, held = energy[hour], reserve[hour]
            if starts:
                model.limit([*now, *held, (rises[hour], -1)], upper=low + 30 * up)
            elif on[hour] and before is not None:
                rising, falling = ([], held) if self.is_load else (held, [])
                model.limit([*now, *rising, *scaled(before, -1), (rises[hour], -1)], upper=60 * up)
                model.limit([*before, *falling, *scaled(now, -1), (falls[hour], -1)], upper=60 * down)
            if on[hour] and 0 in on[hour:]:
                stop = on.index(0, hour)
                model.limit([*now, *held, (falls[stop], -1)], upper=low + (30 + 60 * (stop - hour - 1)) * down)
            before = now

    def add(self, model, on, supply):
        energy = [scaled(hour[self.name]["ENERGY"], -1 if self.is_load else 1) for hour in supply]
        reserve = [[term for one in CLASSES for term in hour[self.name][one]] for hour in supply]
        for now, least, made, held, hour in zip(on, self.least, energy, reserve, supply, strict=True):
            if now:
                model.limit(made, lower=max(least, self.min_load))
            else:
                model.limit(made + held, upper=0)
            model.limit(hour[self.name]["10S"] + hour[self.name]["10N"], upper=limit_of(self.unit, "reserve_ramp", 10))
            model.limit(held, upper=limit_of(self.unit, "reserve_ramp", 30))
        rises, falls = ([model.variable(0, 0, pair[side]) for pair in self.widths[1]] for side in range(2))
        self.add_ramps(model, on, energy, reserve, rises, falls)


class NaiveDay:
    def __init__(self, day, buses, initial_net_import):
        self.day, self.buses, self.initial_net_import = day, buses, initial_net_import
        self.hours = sorted({row["hour"] for row in day["demand"]})
        self.resources = [Resource(day, self.hours, unit) for unit in day["units"]]
        self.in_hour = cache(self._in_hour)

    def _in_hour(self, hour):
        tables = {name: rows for name, rows in self.day.items() if isinstance(rows, list)}
        found = {name: [row for row in rows if row.get("hour", hour) == hour] for name, rows in tables.items()}
        return found | {"minimums": []}

    def least_cost(self):
        return min(self.cost(choice) for choice in product(*(resource.choices for resource in self.resources)))

    def cost(self, choice, changed_hour=None, **change):
        """`choice` has each resource's hours on. `change` is as for `add_hour`."""
        model = Model()
        supply = [
            add_hour(model, self.in_hour(hour), self.buses, **(change if hour == changed_hour else {}))
            for hour in self.hours
        ]
        offers, fixed = {row["resource"]: row for row in self.day["commitment_offers"]}, 0
        for resource, on in zip(self.resources, choice, strict=True):
            resource.add(model, on, supply)
            if resource.is_committed:
                offer = offers[resource.name]
                fixed += sum(on) * offer["speed_no_load"] + sum(resource.starts(on)) * offer["start_up"]
        self._add_energy_limit(model, supply)
        before = None if (mw := self.initial_net_import) is None else [(model.variable(0, mw, mw), 1)]
        for row, hour in product(self.day["interchange"], supply):
            if before is not None:
                change = hour["Z"]["ENERGY"] + scaled(before, -1)
                model.limit(change, -row["max_fall_mw"], row["max_rise_mw"], penalty=500)
            before = hour["Z"]["ENERGY"]
        return fixed + model.least_cost()

    def _add_energy_limit(self, model, supply):
        if not (rows := self.day["energy_limits"]):
            return
        excess, so_far = model.variable(3000), []
        for hour in supply:
            own = [hour[row["resource"]] for row in rows]
            so_far += [term for terms in own for term in terms["ENERGY"]]
            held = [term for terms in own for term in terms["10S"] + terms["10N"] + scaled(terms["30R"], 0.5)]
            model.limit([*so_far, *held, (excess, -1)], upper=limit_of(rows[0], "max_mwh"))
        model.limit(so_far, lower=rows[0]["min_mwh"] or 0, penalty=3000)

"""One hour's market as a plain programme in bus angles, solved afresh each time. Prices are differences of its cost."""

from collections import defaultdict

import highspy
import numpy as np

CLASSES = ["10S", "10N", "30R"]
INFINITY = float("inf")


class Model:
    def __init__(self):
        self.highs = highspy.Highs()
        self.highs.silent()
        self.highs.setOptionValue("threads", 1)
        self.highs.setOptionValue("presolve", "off")

    def variable(self, cost=0, lower=0, upper=INFINITY):
        self.highs.addCol(cost, lower, upper, 0, [], [])
        return self.highs.getNumCol() - 1

    def limit(self, terms, lower=-INFINITY, upper=INFINITY, penalty=None):
        if penalty is not None:
            terms = [*terms, (self.variable(penalty), 1), (self.variable(penalty), -1)]
        summed = defaultdict(float)
        for variable, weight in terms:
            summed[variable] += weight
        self.highs.addRow(lower, upper, len(summed), np.array(list(summed), np.int32), np.array(list(summed.values())))

    def least_cost(self):
        self.highs.run()
        is_solved = self.highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        return self.highs.getObjectiveValue() if is_solved else INFINITY


def scaled(terms, factor):
    return [(variable, weight * factor) for variable, weight in terms]


def least_cost(day, buses, more_demand=None, free_reserve=None, step=0.0):
    """`more_demand` is a bus or a zone, and `free_reserve` a bus or a zone with a class. The reference bus is first."""
    model = Model()
    add_hour(model, day, buses, more_demand, free_reserve, step)
    cost = model.least_cost()
    assert cost < INFINITY
    return cost


def add_hour(model, day, buses, more_demand=None, free_reserve=None, step=0.0):
    """Returns the terms of each resource's and each zone's supply, by product."""
    energy, reserve, supply = defaultdict(list), defaultdict(list), defaultdict(lambda: defaultdict(list))
    for row in day["demand"]:
        energy[row["location"]].append((model.variable(0, row["demand_mw"], row["demand_mw"]), -1))
    if more_demand:
        energy[more_demand].append((model.variable(0, step, step), -1))
    if free_reserve:
        reserve[free_reserve].append((model.variable(0, 0, step), 1))

    resources, traders = {row["resource"]: row for row in day["resources"]}, defaultdict(list)
    for row in day["offers"]:
        resource = resources[row["resource"]]
        traders[row["resource"], None, resource["pricing_location"], resource["kind"] == "load"].append(row)
    for row in day["intertie_offers"]:
        traders[row["resource"], row["participant"], row["zone"], row["direction"] == "export"].append(row)
    for (name, _, place, buys), pairs in traders.items():
        own, largest = defaultdict(list), defaultdict(int)
        supply[name] = own
        for row in sorted(pairs, key=lambda row: row["quantity_mw"]):
            product, sign = row["product"], -1 if buys and row["product"] == "ENERGY" else 1
            term = model.variable(sign * row["price"], 0, row["quantity_mw"] - largest[product]), sign
            (energy[place] if product == "ENERGY" else reserve[place, product]).append(term)
            own[product].append(term)
            largest[product] = row["quantity_mw"]
        model.limit([term for terms in own.values() for term in terms], upper=0 if buys else largest["ENERGY"])
        for row in day["minimums"]:
            if row["resource"] == name:
                model.limit(scaled(own["ENERGY"], -1 if buys else 1), lower=min(row["min_mw"], largest["ENERGY"]))

    for row in day["interties"]:
        net = supply[row["zone"]]["ENERGY"] = energy[row["zone"]]
        model.limit(net + [term for one in CLASSES for term in reserve[row["zone"], one]], upper=row["import_limit_mw"])
        model.limit(scaled(net, -1), upper=row["export_limit_mw"])
        energy[row["bus"]] += net
    for row in day["reserve"]:
        members = [resources[one["resource"]] for one in day["areas"] if one["area"] == row["area"]]
        places = {member["pricing_location"] for member in members} or {place for place, _ in reserve}
        counted = CLASSES[: CLASSES.index(row["product"]) + 1]
        terms = [term for place in sorted(places) for one in counted for term in reserve[place, one]]
        if row["min_mw"] is not None:
            model.limit(terms, lower=row["min_mw"], penalty=row["shortage_price"] or 2000)
        if row["max_mw"] is not None:
            model.limit(terms, upper=row["max_mw"])

    losses = {row["bus"]: row["factor"] for row in day["loss_factors"] if row["bus"] != buses[0]}
    model.limit([term for bus in buses for term in scaled(energy[bus], 1 + losses.get(bus, 0))], 0, 0, penalty=10_000)
    for row in day["constraints"]:
        factors = defaultdict(float, {one["bus"]: one["factor"] for one in day["shift_factors"]})
        terms = [term for bus in buses for term in scaled(energy[bus], factors[bus] - factors[buses[0]])]
        model.limit(terms, upper=row["limit_mw"], penalty=5000)
    add_flows(model, buses, energy, [(row, row["limit_mw"]) for row in day["branches"]])
    for lost in (row["branch"] for row in day.get("contingencies", ())):
        left = [
            (row, row.get("emergency_limit_mw") or row["limit_mw"]) for row in day["branches"] if row["branch"] != lost
        ]
        add_flows(model, buses, energy, left)
    return supply


def add_flows(model, buses, injections, limited_branches):
    energy = {bus: list(injections[bus]) for bus in buses}
    angles = {bus: model.variable(0, -INFINITY, INFINITY) for bus in buses}
    for row, limit in limited_branches:
        flow = scaled([(angles[row["from_bus"]], 1), (angles[row["to_bus"]], -1)], 1 / row["reactance"])
        energy[row["from_bus"]] += scaled(flow, -1)
        energy[row["to_bus"]] += flow
        if limit is not None:
            model.limit(flow, -limit, limit, penalty=5000)
    for bus in buses[1:]:
        model.limit(energy[bus], 0, 0)

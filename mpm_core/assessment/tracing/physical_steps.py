"""Words each step of the tests for physical withholding. The verdicts are the trace's."""

from collections.abc import Iterator
from decimal import Decimal

from mpm_core.assessment.higher_of import service_of
from mpm_core.assessment.physical.commitments import lead_of
from mpm_core.assessment.physical.findings import AttestedPool, EnergyLimit
from mpm_core.assessment.physical.fleet import Place
from mpm_core.assessment.physical.screening import scope_of
from mpm_core.assessment.tracing.steps import Step, Steps, Trail, above, answer, mw, price_impact_steps
from mpm_core.assessment.tracing.trace import PhysicalTrace
from mpm_core.dayfolder.tables.columns import MISSING
from mpm_core.dayfolder.tables.layout import ENERGY, HOURS, MARKET_NAMES, MARKETS, PRODUCTS, SCREENED_IN
from mpm_core.rulebook.amounts import dollars, format_dollars, format_number, megawatts
from mpm_core.words import first_few

MOST_MEMBERS = 8
_CONDITIONS = {
    "NCA": "the narrow constrained area",
    "DCA": "the dynamic constrained area",
    "RESERVE": "the reserve area",
    "BCA": "a broad constrained area",
    "GLOBAL": "global market power",
}


def physical_trail(trace: PhysicalTrace, place: Place) -> Trail:
    participant = trace.fleet.resources[place[0]]["participant"]
    about = {**trace.fleet.key(place), "kind": "physical", "participant": participant, "direction": None}
    return Trail.of(_Hour(trace, place).steps(), **about)


def _named(condition: str) -> str:
    kind, _, area = condition.partition(":")
    return f"{_CONDITIONS[kind]} {area}".strip()


def _mwh(energy: Decimal) -> str:
    return f"{format_number(energy)} MWh"


class _Hour:
    """One resource's product, in one market and hour."""

    def __init__(self, trace: PhysicalTrace, place: Place) -> None:
        self.trace, self.fleet, self.checks, self.place = trace, trace.fleet, trace.checks, place
        self.resource = trace.fleet.resources[place[0]]
        self.market, self.hour, self.product = MARKETS[place[1]], HOURS[place[2]], PRODUCTS[place[3]]
        self.met = [condition for condition, met in trace.screening.met.items() if met[place]]

    def steps(self) -> Steps:
        for step in self._screening():
            yield step
            if step.answer != "yes":
                return "not_tested" if step.answer == "no" else "unknown"
        failures = self.trace.test.uncut_failures.get(self.place, [])
        fails_alone = any(failure.pool is None for failure in failures)
        yield self._resource_test(fails_alone)
        if not fails_alone:
            yield self._entity_test()
        if limit := self.trace.test.limits.get(self.place):
            yield self._energy_limit(limit)
        if self.place in self.trace.failures:
            line = self.trace.line(self.place)
            judged = f"It is judged under {_named(line.condition)}, whose simulated reference LMP is the lowest."
            return (yield from price_impact_steps(line, [judged] if len(failures) > 1 and line.periods else []))
        if doubts := self.trace.doubts_on(self.place):
            text = "It is not known whether another condition held, under which it might fail."
            yield Step("other_conditions", "Would it fail under another condition?", "unknown", text, details=doubts)
            return "unknown"
        return "passed_conduct"

    def _screening(self) -> Iterator[Step]:
        """Yields each step only when asked, because one may need what the one before it found."""
        yield self._offers()
        yield self._reference_quantity()
        yield self._entity_capacity()
        yield self._price_floor()
        if self.checks.exempt[self.place]:
            text = "It is exempt in this hour, by its own row of the conditions or by a reserve area's binding maximum."
            yield Step("exemption", "Was it subject to testing?", "no", text)
        if self.market == "RTM" and (lead := lead_of(self.resource)):
            yield self._commitment_run(lead)
        yield self._condition()

    def _offers(self) -> Step:
        question, market = "Are the market's offers loaded?", MARKET_NAMES[self.market]
        if not self.fleet.hour_has_offers[0, self.place[1], self.place[2], 0]:
            return Step("offers", question, "unknown", f"The day has no {market} offer from anyone for this hour.")
        offered = megawatts(self.fleet.offered[self.place])
        if self.place[3] > 1:
            text = f"It offered {mw(offered)}, counting faster classes of reserve, up to what it can carry."
        elif self.fleet.has_offer[self.place]:
            text = f"It offered {mw(offered)}."
        else:
            text = "It made no offer, which counts as 0 MW."
        return Step("offers", question, "yes", text, {"offered_mw": offered})

    def _reference_quantity(self) -> Step:
        key, question = "reference_quantity", "Does it have a reference quantity?"
        if self.trace.has_reference[self.place]:
            reference = megawatts(self.fleet.reference[self.place])
            return Step(
                key, question, "yes", f"Its reference quantity is {mw(reference)}.", {"reference_mw": reference}
            )
        if self.checks.lacks_data[self.place] or self.trace.in_doubt[self.place]:
            return Step(key, question, "unknown", "It has none for this hour, and with one it might have been tested.")
        why = "Even with one, it would not have been tested." if self.fleet.has_offer[self.place] else ""
        return Step(key, question, "no", f"It has none for this product and hour. {why}".strip())

    def _entity_capacity(self) -> Step:
        entity, is_large = self.resource["control_entity"], self.checks.is_large[self.place[0]]
        key, question = "entity_capacity", "Is its market control entity large enough?"
        rule = "physical.entity_capacity"
        if entity in self.fleet.attested.entities:
            text = f"The issuer attests that {entity} {'is' if is_large else 'is not'} large enough."
            return Step(key, question, answer(is_large), text, rules=[rule])
        capacity, least = megawatts(self.checks.entity_capacity[self.place[0]]), self.trace.rules[rule].wording
        text = f"{entity} has {mw(capacity)} of capacity, which is {'at least' if is_large else 'less than'} {least}."
        return Step(key, question, answer(is_large), text, {"control_entity": entity, "capacity_mw": capacity}, [rule])

    def _price_floor(self) -> Step:
        key, question = "price_floor", "Was its screening price high enough?"
        rule = f"physical.price_floor.{service_of(self.product)}"
        where = f"{MARKET_NAMES[SCREENED_IN[self.market]]} LMP at {self.resource['pricing_location']}"
        if self.fleet.lmp[self.place] == MISSING:
            return Step(key, question, "unknown", f"The {where} is missing.", rules=[rule])
        lmp, is_above = dollars(self.fleet.lmp[self.place]), self.checks.above_price_floor[self.place]
        text = f"The {where} was {format_dollars(lmp)}, which is {above(is_above)} {self.trace.rules[rule].wording}."
        return Step(key, question, answer(is_above), text, {"screening_price": lmp}, [rule])

    def _commitment_run(self, lead: int) -> Step:
        key, question = "commitment_run", "Does its offer guarantee leave it subject to testing?"
        which = f"the pre-dispatch run {lead} hours ahead, the last that could have committed it"
        if not (run := self.trace.screening.commitments.run_of(self.place)):
            text = f"The day lacks the prices or conditions of {which}. So only the hour-ahead run screens it."
            return Step(key, question, "yes", text, {"lead_hours": lead})
        met = f"it met the condition of {' and of '.join(map(_named, run.conditions))}"
        text = (
            f"In {which}, its LMP was {format_dollars(run.screening_price)}, and "
            f"{met if run.conditions else 'it did not meet the conditions for testing'}."
        )
        rules = [f"physical.price_floor.{service_of(self.product)}"]
        return Step(key, question, answer(run.conditions), text, vars(run), rules)

    def _energy_limit(self, limit: EnergyLimit) -> Step:
        text = (
            f"Of its daily limit of {_mwh(limit.daily_mwh)}, it offered {_mwh(limit.offered_mwh)} in the "
            f"{MARKET_NAMES[self.market]} market, which leaves {_mwh(limit.left_mwh)}. "
        )
        if taken := limit.left_mwh - limit.available_mwh:
            text += f"Failed hours with a higher screening price, or the same and earlier, take {_mwh(taken)}. "
        if not limit.shortfall_mw:
            text += "None is left for this hour, so it is no failure."
        elif limit.shortfall_mw < limit.uncut_mw:
            text += f"So its shortfall is cut to {mw(limit.shortfall_mw)}."
        else:
            text += "That leaves enough for the whole shortfall."
        figures = {**vars(limit), "shortfall_mw": limit.shortfall_mw}
        return Step("energy_limit", "Had it energy left for this hour?", answer(limit.shortfall_mw), text, figures)

    def _condition(self) -> Step:
        key, question = "condition", "Did it meet a condition?"
        details, rules = list(self._areas()), []
        if any(scope_of(condition) == "local" for condition in self.met):
            details.append("A local condition takes the place of the broad and global ones.")
        elif self.product != ENERGY:
            rules = ["physical.global_reserve_price"]
            threshold = self.trace.rules[rules[0]].wording
            details.append(f"Global market power: the screening price is {above('GLOBAL' in self.met)} {threshold}.")
        elif self.checks.unpriced[self.place]:
            return Step(key, question, "unknown", "The congestion component of its LMP is missing.", details=details)
        else:
            rules = ["physical.bca_congestion"]
            details += [self._broad_area(), self._global_power()]
            rules += ["physical.global_congestion"] if self.checks.is_global[self.place[1:3]] else []

        figures = {"conditions": self.met, "congestion": self._congestion()}
        if self.met:
            text = f"It is tested under {' and under '.join(map(_named, self.met))}."
            return Step(key, question, "yes", text, figures, rules, details)
        if doubts := self.trace.doubts_on(self.place):
            text = "It met none that is known, but the hour's conditions are not all known."
            return Step(key, question, "unknown", text, figures, rules, [*details, *doubts])
        return Step(key, question, "no", "It met none, so it is not tested.", figures, rules, details)

    def _areas(self) -> Iterator[str]:
        is_energy = self.product == ENERGY
        areas = [
            area for area in self.trace.areas_of(self.resource["resource"]) if area.startswith("RESERVE:") != is_energy
        ]
        if not areas:
            yield f"It is in no {'narrow or dynamic constrained' if is_energy else 'reserve'} area."
        for area in areas:
            how = "was binding" if is_energy else "had a minimum for this class"
            if area not in self.met:
                how = "is not recorded as binding" if is_energy else "has no minimum recorded for this class"
            yield f"It is in {_named(area)}, which {how}."

    def _congestion(self) -> Decimal | None:
        cents = self.fleet.congestion[self.place]
        return None if cents == MISSING else dollars(cents)

    def _broad_area(self) -> str:
        congestion = format_dollars(dollars(self.fleet.congestion[self.place]))
        threshold = self.trace.rules["physical.bca_congestion"].wording
        return f"Broad constrained area: its congestion of {congestion} is {above('BCA' in self.met)} {threshold}."

    def _global_power(self) -> str:
        if not self.checks.is_global[self.place[1:3]]:
            return "Global market power is not recorded for this hour."
        if self.checks.global_exempt[self.place]:
            return "Global market power held, but the resource is exempt from it: it cannot serve more load."
        interties = format_dollars(dollars(self.checks.intertie_congestion[self.place[1:3]]))
        allowed, is_met = self.trace.rules["physical.global_congestion"].wording, "GLOBAL" in self.met
        return (
            f"Global market power held, {'and its congestion is not' if is_met else 'but its congestion is'} more than "
            f"{allowed} below the reference interties' {interties}."
        )

    def _resource_test(self, has_failed: bool) -> Step:
        """The conditions of one place share a threshold, so the first speaks for all."""
        condition = self.met[0]
        shortfall = megawatts(self.fleet.reference[self.place] - self.fleet.offered[self.place])
        tolerance, rule = self.trace.test.tolerance(condition, self.place), self.trace.test.rule(condition, "resource")
        text = f"Its shortfall of {mw(shortfall)} is {above(has_failed)} the conduct threshold of {mw(tolerance)}."
        if shortfall <= 0:
            text = f"It offered all of its reference quantity. The conduct threshold is a shortfall of {mw(tolerance)}."
        is_raised = tolerance > rule.allowance(megawatts(self.fleet.reference[self.place]))
        details = ["The threshold is the least that the settings allow for reserve."] if is_raised else []
        figures = {"shortfall_mw": shortfall, "tolerance_mw": tolerance}
        question = "Did it fail the resource test?"
        return Step("resource_test", question, answer(has_failed), text, figures, [rule.key], details)

    def _entity_test(self) -> Step:
        key, question = "entity_test", "Did it fail the market control entity test?"
        failures, entity = self.trace.test.uncut_failures.get(self.place, []), self.resource["control_entity"]
        rules = [self.trace.test.rule(self.met[0], "pool").key]
        if any(isinstance(failure.pool, AttestedPool) for failure in failures):
            return Step(key, question, "yes", f"The issuer attests that {entity}'s resources failed it.", rules=rules)

        pools, details, has_pool_failed = {}, [], False
        for condition in self.met:
            measures = self.trace.measures[condition]
            row = measures.row(self.place)
            if not measures.pooled[row]:
                return Step(key, question, "no", f"{entity} controls no other resource, so the test does not apply.")
            (pool,) = self.trace.test.pools(measures, measures.pooled & (measures.pool == measures.pool[row])).values()
            pools[condition] = pool
            has_pool_failed |= bool(measures.in_failed_pool[row])
            details.append(
                f"Under {_named(condition)}: {first_few(pool.members, MOST_MEMBERS)}, with a reference quantity of "
                f"{mw(pool.reference_mw)} in all. The shortfall of {mw(pool.shortfall_mw)} is "
                f"{above(measures.in_failed_pool[row])} the conduct threshold of {mw(pool.tolerance_mw)}."
            )
        text = f"Together, the resources of {entity} {'failed' if has_pool_failed else 'passed'}."
        if has_pool_failed and not failures:
            text += " Only those that were short fail with them, and this one was not."
        return Step(key, question, answer(failures), text, {"pools": pools}, rules, details)

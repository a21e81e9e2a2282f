"""One pass's problem while it is being built: what each part of the design reads, and adds to."""

from dataclasses import dataclass, field

import numpy as np

from mpm_core.dayfolder.tables.columns import Floats, Integers, Mask
from mpm_core.dayfolder.tables.layout import PRODUCTS
from mpm_core.simulation.dayahead.choices import Choices
from mpm_core.simulation.dayahead.linear import Linear
from mpm_core.simulation.dayahead.market import Market, Offers
from mpm_core.simulation.dayahead.model import Model
from mpm_core.simulation.dayahead.states import add_states
from mpm_core.simulation.dayahead.units import Units
from mpm_core.simulation.system import Limit


@dataclass(frozen=True, eq=False)
class Terms:
    """What differs from one pass to the next. Arrays are by hour, and then by bus or trader."""

    demand: Floats
    is_reliability: bool = False  # pass 2, in which little counts but the cost of committing units
    kept_on: Mask | bool = False
    traded: Floats | None = None  # an earlier pass's energy: no import may be lower, and no export higher
    earlier: Floats | None = None  # the schedules of the run that this one starts from, which show its `Choices`
    is_pricing: bool = False  # violations cost what the penalty curves for pricing say, and `traded` has some slack


@dataclass(frozen=True)
class PricedLimit:
    """A limit on one hour's net supply at each point. It moves with demand, so it bears on that hour's prices."""

    limit: Limit
    row: int
    violation: Linear | None  # none where it is reported under another hour


@dataclass(frozen=True)
class OtherLimit:
    """Any other limit that is reported if it binds or is violated."""

    kind: str
    name: str
    hours: range  # under which it is reported, as places among the hours that are cleared
    rows: Integers  # priced ones; its shadow price is the sum of theirs
    violation: Linear


@dataclass(eq=False)
class Problem:
    """Arrays are by hour and trader, in MW. A load's or an export's energy is what it takes."""

    market: Market
    offers: Offers
    units: Units
    terms: Terms
    model: Model = field(default_factory=Model)

    def __post_init__(self) -> None:
        self.states = add_states(self.model, self.units, self.terms.kept_on)
        nothing = Linear(np.zeros(self.market.shape))
        self.above_min_load = nothing
        self.energy = self.states.on * self.units.min_load
        self.reserve = [nothing for _ in PRODUCTS[1:]]  # by class, fastest first
        self.laminations = Linear(np.zeros(len(self.offers.price)))  # the MW scheduled from each
        self.virtual_laminations = Linear(np.zeros(len(self.market.virtuals.price)))
        self.other_supply = Linear(np.zeros((len(self.market.hours), self.market.system.points)))  # of no trader
        self.choices: list[Choices] = []
        self.priced_limits: list[list[PricedLimit]] = [[] for _ in self.market.hours]
        self.other_limits: list[OtherLimit] = []

    @property
    def all_reserve(self) -> Linear:
        return sum(self.reserve[1:], self.reserve[0])

    def schedules(self, solution: Floats) -> Floats:
        """Gives the MW by hour, trader and product."""
        return np.stack([quantity.value(solution) for quantity in (self.energy, *self.reserve)], axis=2)

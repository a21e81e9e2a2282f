"""An invented power system, shaped like Ontario's: ten zones, a constrained north, and four interties."""

from dataclasses import dataclass

Curve = tuple[tuple[float, float], ...]  # price, cumulative MW

REFERENCE_BUS = "Toronto"
PEAK_DEMAND_MW = {
    "Northwest": 920,
    "Northeast": 1400,
    "Essa": 1300,
    "Ottawa": 1515,
    "East": 1150,
    "Toronto": 7600,
    "Niagara": 650,
    "Southwest": 3900,
    "Bruce": 120,
    "West": 2000,
}
DEMAND_SHAPE = (
    *(0.70, 0.67, 0.66, 0.66, 0.68, 0.73, 0.80, 0.85, 0.86, 0.86, 0.86, 0.86),
    *(0.86, 0.87, 0.89, 0.93, 0.97, 1.00, 0.99, 0.97, 0.93, 0.87, 0.80, 0.74),
)
BRANCHES = (  # name, from, to, reactance, limit
    ("East-West Tie", "Northeast", "Northwest", 0.30, 250),
    ("Flow North", "Essa", "Northeast", 0.20, 900),
    ("Essa-Toronto", "Essa", "Toronto", 0.04, None),
    ("Bruce-Essa", "Bruce", "Essa", 0.08, None),
    ("Bruce-Southwest", "Bruce", "Southwest", 0.03, None),
    ("West-Southwest", "West", "Southwest", 0.05, 3000),
    ("Niagara-Southwest", "Niagara", "Southwest", 0.04, 2400),
    ("Southwest-Toronto", "Southwest", "Toronto", 0.02, None),
    ("Toronto-East", "Toronto", "East", 0.04, None),
    ("Flow Into Ottawa", "East", "Ottawa", 0.06, 1100),
)
LOSS_FACTORS = {"Northwest": -0.02, "Northeast": -0.03, "Bruce": -0.02, "Ottawa": 0.02, "West": -0.01}
CONSTRAINED_AREAS = {"Northwest": "NCA", "Ottawa": "DCA"}
NORTHWEST_SELF_SUPPLY_MW = 700  # above this demand, its tie and its cheap water are used up
GAS_FIRED = ("HARBOUR-CC", "MEADOW-CC", "CLAY-CREEK")  # their offers follow the price of gas
RESERVE_REQUIREMENT_MW = {"10S": 240}

ENTITIES = {
    "Birch Power": "Birch Group",
    "Birch Renewables": "Birch Group",
    "Elm Generation": "Elm Holdings",
    "Alder Energy": "Alder Energy",
    "Maple Hydro": "Maple Hydro",
    "Tamarack Nuclear": "Tamarack Nuclear",
}


@dataclass(frozen=True)
class Unit:
    name: str
    participant: str
    zone: str
    energy: Curve
    spinning: Curve = ()
    kind: str = "quick_start"

    @property
    def capacity(self) -> float:
        return self.energy[-1][1]


UNITS = (
    Unit("LOON-FALLS", "Birch Power", "Northwest", ((12, 120), (21.5, 200), (29, 260))),
    Unit("HERON-RAPIDS", "Birch Power", "Northwest", ((15, 100), (26, 180))),
    Unit("PINE-BIOMASS", "Birch Renewables", "Northwest", ((44, 80),), kind="non_quick_start"),
    Unit("GRANITE-GT", "Elm Generation", "Northwest", ((63.4, 70), (68.9, 120), (74.2, 160))),
    Unit("SLATE-PEAKER", "Alder Energy", "Northwest", ((128.5, 30), (164, 75), (212.75, 300))),
    Unit("MOOSE-RIVER", "Maple Hydro", "Northeast", ((9, 700), (24, 1150), (36.5, 1500))),
    Unit("KETTLE-GORGE", "Maple Hydro", "Niagara", ((6, 1400), (31, 1750), (90, 2000)), ((4, 120), (7.5, 200))),
    Unit("LONG-SHOAL", "Maple Hydro", "East", ((8, 800), (33, 1000))),
    Unit("SHOREWOOD", "Tamarack Nuclear", "Bruce", ((-5, 6200),), kind="non_quick_start"),
    Unit("BLUFF-POINT", "Tamarack Nuclear", "Toronto", ((-4, 3400),), kind="non_quick_start"),
    Unit("HARBOUR-CC", "Elm Generation", "Toronto", ((34.2, 700), (39.8, 1400), (46.1, 2000)), kind="non_quick_start"),
    Unit("MEADOW-CC", "Alder Energy", "Southwest", ((32.6, 800), (37.4, 1500), (43.3, 2200)), kind="non_quick_start"),
    Unit("CLAY-CREEK", "Elm Generation", "West", ((35.9, 900), (41.7, 1700), (48.5, 2600)), kind="non_quick_start"),
    Unit("SUMAC-GT", "Alder Energy", "Essa", ((96, 400),), ((9, 60), (38, 130), (64, 300))),
    Unit("MILL-CHUTE", "Alder Energy", "Ottawa", ((19, 110),)),
    Unit("CANAL-GT", "Elm Generation", "Ottawa", ((86.4, 60),)),
    Unit("GREENBELT-GT", "Maple Hydro", "Ottawa", ((345, 300),)),
    Unit("GULL-WIND", "Birch Renewables", "Southwest", ((-3, 120),)),
)


@dataclass(frozen=True)
class Committed:
    """How a unit is started and run, on a day that the day-ahead engine clears."""

    min_load_mw: int
    ramp: float  # up or down, in MW a minute
    min_run_hours: int
    min_down_hours: int
    start_up: int  # dollars
    speed_no_load: int  # dollars an hour
    initial_mw: int = 0


COMMITTED = {
    "HARBOUR-CC": Committed(450, ramp=25, min_run_hours=6, min_down_hours=4, start_up=28_000, speed_no_load=3400),
    "MEADOW-CC": Committed(
        500, ramp=20, min_run_hours=6, min_down_hours=4, start_up=31_000, speed_no_load=3600, initial_mw=900
    ),
    "CLAY-CREEK": Committed(600, ramp=22, min_run_hours=5, min_down_hours=3, start_up=36_000, speed_no_load=4100),
    "PINE-BIOMASS": Committed(40, ramp=2, min_run_hours=4, min_down_hours=6, start_up=1800, speed_no_load=150),
}
INITIAL_HOURS = 8  # for which each has been on, or off, when the day begins
WATER_MWH = {"MOOSE-RIVER": 27_000, "LONG-SHOAL": 20_500}  # in a dry day: less than they would run on their offers


@dataclass(frozen=True)
class Tie:
    zone: str
    bus: str
    limit_mw: float
    uncompetitive: bool = False


@dataclass(frozen=True)
class Trade:
    participant: str
    zone: str
    curve: Curve
    direction: str = "import"

    @property
    def resource(self) -> str:
        return f"{self.zone.upper().replace(' ', '-')}.{self.direction.upper()}"


TIES = (
    Tie("Quebec", "Ottawa", 400, uncompetitive=True),
    Tie("Manitoba", "Northwest", 10),
    Tie("New York", "Niagara", 900),
    Tie("Michigan", "West", 900),
)
TRADES = (
    Trade("Cedar Trading", "Quebec", ((58, 60), (71.5, 130), (82, 200))),
    Trade("Aspen Markets", "Quebec", ((61, 30), (79.25, 110))),
    Trade("Aspen Markets", "Manitoba", ((40, 10),)),
    Trade("Aspen Markets", "New York", ((42, 200), (57, 500))),
    Trade("Cedar Trading", "Michigan", ((38, 250),), direction="export"),
)

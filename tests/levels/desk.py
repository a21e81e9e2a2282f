"""Short ways to register costs and import prices."""

from market.registry import importing
from referencelevels.registers import CARBON_PRICES, FUEL_PRICES
from tests.days import DAY
from tests.quantities import desk

HEADER = "resource,fuel,mode,item,quantity_mw,thermal_state,value\n"
GAS_UNIT = {
    **{"service_adder": "0.50", "performance_factor": "1.02", "emission_rate": "0.05", "heat_rate": "7.5"},
    **{"maintenance": 3, "no_load_heat": 200, "start_fuel": 1000, "compressor_adder": "2%", "station_electricity": 10},
    **{"electricity_price": 50, "start_maintenance": 2000, "min_load": 100, "min_run_hours": 6},
}
FLEET = "GAS-1,,Birch Power,non_quick_start,200,NODE\nSECRET-GT,,Elm Power,non_quick_start,150,NODE\n"


def costs(resource="GAS-1", fuel="gas", mode="", **items):
    """Rows for the file."""
    return "".join(f"{resource},{fuel},{mode},{item},,,{value}\n" for item, value in items.items())


def register(office, rows, starts=desk.NEW_YEAR):
    return desk.register(office, HEADER + rows, starts, kind="costs")


def imported(office, register, text):
    importing.import_file(office.analyst, register, ("prices.csv", text.encode()))


def gas_unit(office, curves=""):
    """Birch's GAS-1 at $67.43 on DAY. Elm's SECRET-GT is at $7,777.77."""
    desk.resources(office, FLEET)
    if curves:
        desk.register(office, f"resource,product,price,quantity_mw\n{curves}", kind="level")
    register(office, costs(**GAS_UNIT) + costs("SECRET-GT", "", maintenance="7777.77", no_load_maintenance="7777.77"))
    imported(office, FUEL_PRICES, f"index,dispatch_day,price\nGas,{DAY},4.00\n")
    imported(office, CARBON_PRICES, "price\n80\n")

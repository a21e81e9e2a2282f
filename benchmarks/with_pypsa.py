"""Prints a folder's day-ahead energy prices from PyPSA, with HiGHS on one thread.

It covers branches, fixed demand, generators' offers, committed units with their ramps and times, and energy limits.
It prints no prices if the search reaches its time limit.
"""

import logging
import sys
import warnings
from pathlib import Path

import pandas as pd
import pypsa
import xarray as xr

SOLVING = {"solver_name": "highs", "io_api": "direct", "log_to_console": False}
OPTIONS = {"threads": 1, "mip_rel_gap": 0.001, "time_limit": 120}


def main(folder: Path) -> None:
    branches = pd.read_csv(folder / "network/branches.csv", index_col="branch")
    rows = pd.read_csv(folder / "network/demand.csv").fillna({"hour": 0}).astype({"hour": int})
    by_hour = rows.pivot(index="hour", columns="location", values="demand_mw").reindex(range(25))
    demand = by_snapshot(by_hour.loc[1:].fillna(by_hour.loc[0]))  # a blank hour is all of them
    resources = pd.read_csv(folder / "resources.csv", index_col="resource")
    units = optional(folder / "network/units.csv", "resource")
    limits = optional(folder / "network/energy_limits.csv", "resource")

    network = pypsa.Network()
    network.set_snapshots(demand.index)
    buses = sorted({*branches["from_bus"], *branches["to_bus"]})
    network.add("Bus", buses)
    ends = {"bus0": branches["from_bus"], "bus1": branches["to_bus"]}
    network.add("Line", branches.index, **ends, x=branches["reactance"], s_nom=branches["limit_mw"].fillna(1e7))
    network.add("Load", demand.columns, bus=demand.columns, p_set=demand.fillna(0))

    # A resource with operating data has a bus of its own, whose link to the network carries its limits.
    linked = units.index.union(limits.index)
    network.add("Bus", linked + " offers")
    offered_at = resources["pricing_location"].mask(resources.index.isin(linked), resources.index + " offers")
    add_offers(network, pd.read_csv(folder / "offers.csv"), offered_at)
    if len(units):
        add_units(network, resources.loc[units.index].join(units), pd.read_csv(folder / "commitment_offers.csv"))
    limited = resources.loc[limits.index.difference(units.index)]
    network.add("Link", limited.index, **link_ends(limited), p_nom=limited["capacity_mw"])

    def add_limits(network: pypsa.Network, _: pd.Index) -> None:
        if network.links["committable"].any():
            tie_steps_to_status(network, units.index)
        for name, rows in limits.groupby("limit") if len(limits) else ():
            energy = network.model["Link-p"].sel(name=list(rows.index)).sum()
            for sign, mwh in (("<=", rows["max_mwh"].iloc[0]), (">=", rows["min_mwh"].iloc[0])):
                if pd.notna(mwh):
                    network.model.add_constraints(energy, sign, mwh, name=f"{name} {sign}")

    status, condition = network.optimize(**SOLVING, solver_options=OPTIONS, extra_functionality=add_limits)
    if condition == "time_limit":
        return
    print(f"Cost: {network.objective}", file=sys.stderr)
    if status == "ok" and len(units):  # prices need a second solve, with the commitments fixed
        fix_commitments(network, units.index)
        status, condition = network.optimize(**SOLVING, solver_options=OPTIONS, extra_functionality=add_limits)
    if status != "ok":
        sys.exit(condition)
    prices = network.buses_t.marginal_price[buses].stack().rename_axis(["hour", "location"]).rename("lmp")
    prices.clip(-100, 2000).to_csv(sys.stdout, float_format="%.2f")


def optional(path: Path, index: str) -> pd.DataFrame:
    return pd.read_csv(path, index_col=index) if path.exists() else pd.DataFrame(index=pd.Index([], dtype=str))


def by_snapshot(frame: pd.DataFrame) -> pd.DataFrame:
    return frame.rename_axis(index="snapshot", columns="name")


def link_ends(resources: pd.DataFrame) -> dict[str, object]:
    return {"bus0": resources.index + " offers", "bus1": resources["pricing_location"]}


def add_offers(network: pypsa.Network, offers: pd.DataFrame, buses: pd.Series) -> None:
    offers = offers.sort_values("quantity_mw")
    curves = offers.groupby(["hour", "resource"])["quantity_mw"]
    offers["size"] = offers["quantity_mw"] - curves.shift(fill_value=0)
    offers["step"] = offers["resource"] + " " + curves.cumcount().astype(str)
    size, price = (
        by_snapshot(offers.pivot(index="hour", columns="step", values=name).fillna(0)) for name in ("size", "price")
    )
    at = buses[[step.rpartition(" ")[0] for step in size.columns]].to_numpy()
    network.add("Generator", size.columns, bus=at, p_nom=1, p_max_pu=size, marginal_cost=price)


def add_units(network: pypsa.Network, units: pd.DataFrame, commitment_offers: pd.DataFrame) -> None:
    costs = commitment_offers.set_index("resource").reindex(units.index).fillna(0)
    capacity, low = units["capacity_mw"], units["min_load_mw"].fillna(0)
    was_on, lasted = units["initial_mw"] > 0, units["initial_hours"].fillna(1000).astype(int)
    network.add(
        "Link",
        units.index,
        **link_ends(units),
        committable=True,
        p_nom=capacity,
        p_min_pu=low / capacity,
        start_up_cost=costs["start_up"],
        stand_by_cost=costs["speed_no_load"],
        min_up_time=units["min_run_hours"].fillna(0).astype(int),
        min_down_time=units["min_down_hours"].fillna(0).astype(int),
        up_time_before=lasted * was_on,
        down_time_before=lasted * ~was_on,
        p_init=units["initial_mw"],
        ramp_limit_up=(60 * units["ramp_up"] / capacity).clip(upper=1),
        ramp_limit_down=(60 * units["ramp_down"] / capacity).clip(upper=1),
        ramp_limit_start_up=((low + 30 * units["ramp_up"]) / capacity).clip(upper=1),
        ramp_limit_shut_down=((low + 30 * units["ramp_down"]) / capacity).clip(upper=1),
    )


def tie_steps_to_status(network: pypsa.Network, units: pd.Index) -> None:
    """Lets a unit that is partly on use only that part of each step. Without this, PyPSA's search is far slower."""
    steps = [step for step in network.generators.index if step.rpartition(" ")[0] in units]
    owners = xr.DataArray([step.rpartition(" ")[0] for step in steps], coords={"step": steps})
    sizes = xr.DataArray(network.get_switchable_as_dense("Generator", "p_max_pu")[steps].rename_axis(columns="step"))
    scheduled = network.model["Generator-p"].sel(name=steps).rename(name="step")
    on = network.model["Link-status"].to_linexpr().sel(name=owners).drop_vars("name")
    network.model.add_constraints(scheduled - on * sizes <= 0, name="steps")


def fix_commitments(network: pypsa.Network, units: pd.Index) -> None:
    """Turns the hours on into bounds. Ramps stay, but are freed across a start or a stop."""
    links, on = network.links, network.links_t.status[units].round()
    steady = (on == on.shift()) | on.shift().isna()
    starts, stops = on > on.shift(), on > on.shift(-1)
    most = on.mask(starts, links["ramp_limit_start_up"][units], axis=1)
    network.links_t.p_max_pu = most.mask(stops, most.clip(upper=links["ramp_limit_shut_down"][units], axis=1))
    network.links_t.p_min_pu = on * links["p_min_pu"][units]
    network.links_t.ramp_limit_up = (steady * links["ramp_limit_up"][units]).where(steady, 1)
    network.links_t.ramp_limit_down = (steady * links["ramp_limit_down"][units]).where(steady, 1)
    links.loc[units, ["committable", "p_init"]] = [False, float("nan")]


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore")
    main(Path(sys.argv[1]))

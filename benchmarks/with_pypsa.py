"""Prints a folder's day-ahead energy prices from PyPSA. It covers branches, fixed demand and generators' offers."""

import logging
import sys
import warnings
from pathlib import Path

import pandas as pd
import pypsa


def main(folder: Path) -> None:
    branches = pd.read_csv(folder / "network/branches.csv", index_col="branch")
    rows = pd.read_csv(folder / "network/demand.csv").fillna({"hour": 0}).astype({"hour": int})
    by_hour = rows.pivot(index="hour", columns="location", values="demand_mw").reindex(range(25))
    demand = by_hour.loc[1:].fillna(by_hour.loc[0])  # a blank hour is all of them
    buses = pd.read_csv(folder / "resources.csv", index_col="resource")["pricing_location"]
    offers = pd.read_csv(folder / "offers.csv").sort_values("quantity_mw")
    curves = offers.groupby(["hour", "resource"])["quantity_mw"]
    offers["size"] = offers["quantity_mw"] - curves.shift(fill_value=0)
    offers["step"] = offers["resource"] + " " + curves.cumcount().astype(str)
    size, price = (offers.pivot(index="hour", columns="step", values=name).fillna(0) for name in ("size", "price"))

    demand, size, price = (frame.rename_axis(index="snapshot", columns="name") for frame in (demand, size, price))

    network = pypsa.Network()
    network.set_snapshots(demand.index)
    network.add("Bus", sorted({*branches["from_bus"], *branches["to_bus"]}))
    ends = {"bus0": branches["from_bus"], "bus1": branches["to_bus"]}
    network.add("Line", branches.index, **ends, x=branches["reactance"], s_nom=branches["limit_mw"].fillna(1e7))
    network.add("Load", demand.columns, bus=demand.columns, p_set=demand.fillna(0))
    at = buses[[step.rpartition(" ")[0] for step in size.columns]].to_numpy()
    network.add("Generator", size.columns, bus=at, p_nom=1, p_max_pu=size, marginal_cost=price)
    status, condition = network.optimize(solver_name="highs", io_api="direct", log_to_console=False)
    if status != "ok":
        sys.exit(condition)
    prices = network.buses_t.marginal_price.stack().rename_axis(["hour", "location"]).rename("lmp")
    prices.clip(-100, 2000).to_csv(sys.stdout, float_format="%.2f")


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore")
    main(Path(sys.argv[1]))

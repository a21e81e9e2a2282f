"""The files that ask the operator's own engine for simulations."""

import re
from collections.abc import Sequence

from mpm_core.assessment.reference_offers import Restorer, level_gaps, offers_file
from mpm_core.assessment.simulations import Lookup, Simulation
from mpm_core.dayfolder import Day, write_csv
from mpm_core.dayfolder.tables import layout
from mpm_core.dayfolder.writing import plain_csv

INDEX = "simulations.csv"


def simulation_files(day: Day, simulations: Sequence[Simulation]) -> dict[str, bytes]:
    """An index; and in a folder for each simulation, what changes, the changed offers, and a file to fill in."""
    restorer = Restorer(day, simulations)
    payments = Lookup(layout.MAKE_WHOLE_PAYMENTS, day.rows(layout.MAKE_WHOLE_PAYMENTS))
    files, index = {}, []
    for simulation in simulations:
        folder, hours = _folder(simulation), restorer.hours(simulation).values()
        pairs = (
            {**curve.key, "quantity_kw": step.to_kw, "price_cents": step.cents}
            for hour in hours
            for curve in hour.curves
            for step in curve.steps
        )
        blanks = simulation.needs
        if simulation.file is layout.MAKE_WHOLE_PAYMENTS:
            blanks = [{**(payments.find(key) or key), "reference_cents": None} for key in blanks]
        files[f"{folder}/changes.csv"] = plain_csv(list(simulation.changes[0]), map(dict.values, simulation.changes))
        files[f"{folder}/{offers_file(simulation).file}"] = write_csv(offers_file(simulation), pairs)
        files[f"{folder}/{simulation.file.file}"] = write_csv(simulation.file, blanks, without=[layout.ENGINE])
        note = "".join(level_gaps(hours))
        names = simulation.owner, simulation.market, simulation.condition, simulation.fingerprint
        index.append((folder, str(day.dispatch_day), *names, simulation.file.file, note))
    header = ("folder", "dispatch_day", "owner", "market", "condition", "fingerprint", "fill_in", "note")
    return {INDEX: plain_csv(header, index), **files}


def _folder(simulation: Simulation) -> str:
    words = re.findall(r"[A-Za-z0-9]+", f"{simulation.market} {simulation.owner[:40]} {simulation.condition[:40]}")
    return "-".join([*words, simulation.fingerprint])

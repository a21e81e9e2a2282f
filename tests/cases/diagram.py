"""Compares what `scripts/draw-states` draws with what cases have really done."""

import runpy
from itertools import pairwise
from pathlib import Path
from types import SimpleNamespace

from cases.models import Case
from records import events

script = SimpleNamespace(**runpy.run_path(str(Path(__file__).parents[2] / "scripts" / "draw-states")))


def undrawn_moves():
    """The changes of state that transitions have made, by the log, and that the script does not know of."""
    undrawn = set()
    for case in Case.objects.all():
        by_verb = {transition.verb: transition for transition in case.workflow.transitions}
        logged = [(event.verb, event.data["state"]) for event in events.history(case) if "state" in event.data]
        for (_, source), (verb, target) in pairwise(logged):
            if source != target and (transition := by_verb.get(verb)):
                drawn = {(move.source, move.target) for move in script.moves_of(transition, case.workflow)}
                undrawn |= {(transition.name, *move) for move in {(source, target)} - drawn}
    return undrawn

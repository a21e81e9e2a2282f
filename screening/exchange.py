"""Downloads the simulations of many days as one zip, and takes back their prices in one upload."""

import csv
import io
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from operator import attrgetter

from django.db.models import F

from accounts.models import Role, User
from accounts.roles import require
from cases.assessment import assessing, simulated_prices
from cases.assessment.simulated_prices import Answerable, PriceRequest, Requested
from cases.models import Assessment
from market import archive
from mpm_core import __version__
from mpm_core.assessment import simulations_needed
from mpm_core.assessment.requests import INDEX
from mpm_core.dayfolder import Day
from mpm_core.dayfolder.writing import plain_csv
from records import files
from records.refusal import Refused
from screening import queue
from screening.models import NeededSimulation
from screening.traces import rulebook_then
from ui.formatting import long_date

_which = attrgetter("simulation.owner", "simulation.market", "simulation.condition")


def as_zip(items: Sequence[queue.Item]) -> bytes:
    """Zips each day's own download in a folder named for the day, under one index in the order of the queue."""
    if not items:
        raise Refused("There is no simulation to download.")
    by_day = defaultdict(list)
    for item in items:
        by_day[item.day].append(item)
    contents: dict[str, bytes] = {}
    index: dict[str, tuple[str, ...]] = {}
    for day, of_day in sorted(by_day.items()):
        request = _price_request(day)
        now = {_which(one): one for one in request.items}
        wanted = [now.get(_which(item)) for item in of_day]
        if None in wanted:
            raise Refused(f"What {long_date(day)} needs has just changed. Check the list, and try again.")
        request = replace(request, items=list(filter(None, wanted)))
        written = request.files()
        header, *rows = csv.reader(io.StringIO(written.pop(INDEX).decode("utf-8-sig")))
        index |= {item.token: (f"{day}/{row[0]}", *row[1:]) for item, row in zip(of_day, rows, strict=True)}
        contents |= {f"{day}/{name}": data for name, data in written.items()}
    return files.zip_of({INDEX: plain_csv(header, [index[item.token] for item in items]), **contents})


def _price_request(day: date) -> PriceRequest:
    """Reads the day as it was assessed, if nothing has changed since. Assembling it again takes much longer."""
    current = Assessment.objects.filter(day=day, revision=F("day__revision"), product_version=__version__)
    if not (assessment := current.select_related("version").first()):
        return simulated_prices.price_request(day)
    assessed = assessment.assembled_day()
    return simulated_prices.request_for(
        assessment.version, assessed, simulations_needed(assessed, rulebook_then(assessment))
    )


@dataclass(frozen=True)
class Uploaded:
    simulations: int
    days: list[date]


def upload(user: User, given: Sequence[tuple[str, bytes]]) -> Uploaded:
    """Stores the prices of every day, or of none. Each row's `request` says which day and simulation it answers."""
    require(user, Role.ANALYST)
    queue.catch_up(math.inf)
    requests = _Requests()
    why_untied = (
        "is missing, so nothing says which day and simulation these prices answer. Fill in the download's own files, "
        "or upload this one on its day's Simulations page"
    )
    answers = simulated_prices.read_answers(Answerable(archive.SIMULATED_FILES, requests.find, (), why_untied), given)
    answered = [request for request in requests.all() if any(item.token in answers for item in request.items)]
    simulated_prices.store_answers(user, answered, answers)
    return Uploaded(len(answers), [request.version.day_id for request in answered])


class _Requests:
    """Works out a day's request when a token first names it."""

    def __init__(self) -> None:
        self._by_day: dict[date, PriceRequest] = {}
        self._by_token: dict[str, Requested] = {}

    def find(self, token: str) -> Requested | None:
        listed = NeededSimulation.objects.filter(token=token).values_list("summary__day", flat=True)
        # A day that is being assessed again may have given out a token that is not listed yet.
        for days in (listed, assessing.outdated_days().filter(cases__isnull=False).values_list("date", flat=True)):
            if token in self._by_token:
                break
            for day in set(days) - self._by_day.keys():
                self._add(day)
        return self._by_token.get(token)

    def all(self) -> list[PriceRequest]:
        return [self._by_day[day] for day in sorted(self._by_day)]

    def _add(self, day: date) -> None:
        request = _price_request(day)
        self._by_day[day] = replace(request, day=Day(day))  # a month of whole days would not fit in memory
        self._by_token |= {item.token: item for item in request.items}

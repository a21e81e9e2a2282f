"""Asking the operator's engine for simulations, and taking back the prices that answer them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

from accounts.models import Role, User
from accounts.roles import require
from cases.assessment import assembling, assessing, sent_offers
from cases.models import Case, PriceAnswer
from market import archive, rules
from market.models import DayVersion, DispatchDay
from mpm_core.assessment import Simulation, simulation_files, simulations_needed
from mpm_core.assessment.reference_offers import OfferFingerprints
from mpm_core.assessment.simulations import Lookup
from mpm_core.dayfolder import SHEET_TYPES, BadInput, Day, Problem, packages
from mpm_core.dayfolder.tables import cells, layout
from mpm_core.dayfolder.tables.day import Row
from mpm_core.dayfolder.tables.layout import Column, Layout
from mpm_core.dayfolder.tables.problems import MOST_OF_ONE_KIND
from mpm_core.dayfolder.text import csv_text, size_limits, zips
from mpm_core.dayfolder.text.sheets import read_sheet
from mpm_core.hashing import fingerprint
from mpm_core.words import counted
from records import events, files
from records.models import StoredFile
from records.refusal import Refused

UPLOADED = sent_offers.PRICES_UPLOADED
REQUEST = Column("request", cells.NAME, optional=True)


@dataclass(frozen=True)
class Requested:
    simulation: Simulation
    token: str  # names this simulation and its offers, until the day's data is corrected
    answered: int
    offers: str = ""  # their hash

    @property
    def is_answered(self) -> bool:
        return self.answered == len(self.simulation.needs)


@dataclass(frozen=True)
class PriceRequest:
    """The simulations that a day, or one of its cases, needs as things stand."""

    version: DayVersion
    day: Day
    items: list[Requested]

    @property
    def token(self) -> str:
        return fingerprint([item.token for item in self.items])[:16]

    @cached_property
    def former_tokens(self) -> dict[str, str]:
        """The present token for each that release 0.1.0 gave out, which did not cover the level curves.

        A download from then is still good if the offers have been the same at every assessment.
        """
        assessments = sent_offers.assessments_since(self.version, self.version.basis)
        if not assessments.filter(product_version="0.1.0").exists():
            return {}
        then = list(sent_offers.as_assessed(self.day, [item.simulation for item in self.items], assessments))
        return {
            _token(self.version, item.simulation, {}): item.token
            for item in self.items
            if all(sent_offers.digest(sent[item.simulation.fingerprint]) == item.offers for sent in then)
        }

    def files(self) -> dict[str, bytes]:
        """As `mpm simulations` writes them, with a column that ties each blank row to its simulation."""
        written = simulation_files(self.day, [item.simulation for item in self.items])
        for item in self.items:
            name = next(n for n in written if n.endswith(f"{item.simulation.fingerprint}/{item.simulation.file.file}"))
            header, *rows = written[name].splitlines()
            lines = [header + b"," + REQUEST.header.encode(), *(row + b"," + item.token.encode() for row in rows)]
            written[name] = b"\n".join([*lines, b""])
        return written

    def as_zip(self) -> bytes:
        return files.zip_of(self.files())


def price_request(dispatch_day: date, case: Case | None = None) -> PriceRequest:
    version = DayVersion.objects.filter(day=dispatch_day).latest()
    day = assembling.assemble(version)
    needed = [one for one in simulations_needed(day, rules.rulebook()) if not case or case.kind.owns(one, case.subject)]
    return request_for(version, day, needed)


def request_for(version: DayVersion, day: Day, needed: Sequence[Simulation]) -> PriceRequest:
    """Names each of an assembled day's simulations, and says how much of it is answered."""
    held = {file: Lookup(file, day.rows(file)) for file in {one.file for one in needed}}
    sent, items = sent_offers.sent_now(day, needed), []
    for simulation in needed:
        offers = sent[simulation.fingerprint]
        answered = len(held[simulation.file].answers(simulation))
        items.append(Requested(simulation, _token(version, simulation, offers), answered, sent_offers.digest(offers)))
    return PriceRequest(version, day, items)


def _token(version: DayVersion, simulation: Simulation, offers: OfferFingerprints) -> str:
    named: list[object] = [version.day_id, version.basis, simulation.fingerprint]
    if any(offers.values()):
        named.append(offers)
    # The letter keeps a spreadsheet from taking 1234e567… for a number, and rewriting it.
    return f"r{fingerprint(named)[:16]}"


@dataclass(frozen=True)
class Answerable:
    """What an upload may answer."""

    layouts: Sequence[Layout]
    find: Callable[[str], Requested | None]  # by the token in a row
    vouched: Sequence[Requested]  # those that rows with no token may answer
    why_untied: str  # what to say of such rows, if nothing is vouched for


@dataclass(frozen=True)
class Answer:
    rows: list[Row]
    original: tuple[str, bytes]  # the file as it was uploaded
    place: str  # that file, or the one in it that has the rows


def upload_prices(
    request: PriceRequest, user: User, given: Sequence[tuple[str, bytes]], vouched_for: str | None = None
) -> int:
    """Stores whole answers or none, reruns the cases that they bear on, and says how many simulations were answered.

    Rows with no `request` column are taken only where `vouched_for` is the token of the request that the analyst saw.
    """
    require(user, Role.ANALYST)
    by_token = {item.token: item for item in request.items}
    untied = "is missing, so nothing ties these prices to a simulation. Use the download, or tick the box"
    changed = "is missing, and the simulations have changed since this page was opened. Check them again"
    answerable = Answerable(
        layouts=list(dict.fromkeys(item.simulation.file for item in request.items)),
        find=lambda token: by_token.get(token) or by_token.get(request.former_tokens.get(token, "")),
        vouched=request.items if vouched_for == request.token else (),
        why_untied=changed if vouched_for else untied,
    )
    answers = read_answers(answerable, given)
    store_answers(user, [request], answers)
    return len(answers)


def read_answers(answerable: Answerable, given: Sequence[tuple[str, bytes]]) -> dict[str, Answer]:
    """Gives the answers in some files and zips, by token. It refuses them all if any has a problem."""
    answers: dict[str, Answer] = {}
    problems: list[Problem] = []
    for place, name, content, original in _sheets(answerable, given, problems):
        try:
            file = _closest(name, content, list(answerable.layouts))
            for token, rows in _answers_in(answerable, name, content, file):
                earlier = answers.setdefault(token, Answer(rows, original, place))
                if rows != earlier.rows:
                    problems.append(Problem(place, f"answers a simulation with other prices than {earlier.place} has"))
        except BadInput as bad:
            problems += [replace(problem, file=place) for problem in bad.problems]
    if problems:
        raise BadInput(problems)
    if not answers:
        raise Refused(
            "The upload has no price for any simulation listed here. Fill in the blank files of the download."
        )
    return answers


def store_answers(user: User, requests: Sequence[PriceRequest], answers: Mapping[str, Answer]) -> None:
    """Stores the answers to one day's request or to several days', in one transaction, and reruns their cases."""
    stored = {original: files.store(*original) for original in {answer.original for answer in answers.values()}}
    with events.writing():
        for request in requests:
            if answered := [item for item in request.items if item.token in answers]:
                _store_day(user, request.version, answered, answers, stored)
        assessing.queue_outdated_days()


@events.needs_lock
def _store_day(
    user: User,
    version: DayVersion,
    answered: Sequence[Requested],
    answers: Mapping[str, Answer],
    stored: Mapping[tuple[str, bytes], StoredFile],
) -> None:
    if archive.current_version(version.day_id) != version:
        raise Refused("New market data has just been loaded. Check the simulations, and try again.")
    for item in answered:
        answer = answers[item.token]
        PriceAnswer.objects.create(
            version=version,
            simulation=item.simulation.fingerprint,
            offers=item.offers,
            rows=answer.rows,
            file=stored[answer.original],
        )
    archive.raise_revision(DispatchDay.objects.filter(pk=version.day_id))
    hashes = sorted({stored[answers[item.token].original].sha256 for item in answered})
    events.record(user, UPLOADED, version.day, count=len(answered), files=hashes)
    for case in Case.objects.filter(day=version.day_id):
        count = sum(case.kind.owns(item.simulation, case.subject) for item in answered)
        if count and case.state in case.workflow.rerunnable:
            events.record(user, UPLOADED, case, count=count, files=hashes)
            case.workflow.rerun(case, user)


def _sheets(
    answerable: Answerable, given: Sequence[tuple[str, bytes]], problems: list[Problem]
) -> Iterator[tuple[str, str, bytes, tuple[str, bytes]]]:
    """Yields each file of prices: what a message calls it, its name, its contents, and the upload that it came in.

    The download's files share a few names, so one is called by its path in its zip, or by its place in the upload.
    """

    def is_wanted(path: str) -> bool:
        return _is_one_of(packages.name_in_zip(path), list(answerable.layouts))

    names = Counter(name for name, _ in given)
    for number, original in enumerate(given if answerable.layouts else (), 1):
        name, data = original
        place = f"{name} (file {number} of {len(given)})" if names[name] > 1 else name
        if not packages.is_zip(name):
            yield place, name, data, original
            continue
        try:
            for path, content in zips.contents(place, data, size_limits.MOST_BYTES, is_wanted):
                if is_wanted(path):
                    called = f"{place}: {path}" if len(given) > 1 else path
                    yield called, packages.name_in_zip(path), content, original
        except BadInput as bad:
            problems += bad.problems


def _is_one_of(name: str, wanted: list[Layout]) -> bool:
    """The download also holds offers and an index. A filled-in file may have been saved as a copy, or as XLSX."""
    stem, _, suffix = name.casefold().rpartition(".")
    return suffix in SHEET_TYPES and any(csv_text.letters(file.name) in csv_text.letters(stem) for file in wanted)


def _closest(name: str, data: bytes, wanted: list[Layout]) -> Layout:
    """By its header, because browsers and people rename files."""
    if not data.strip():
        raise BadInput([Problem(name, "is empty. Fill in the download's file, which has the header and the rows")])
    header = csv_text.split(name, data, {column.header for file in wanted for column in file.columns}).header
    return min(wanted, key=lambda file: sum(not c.optional and c.header not in header for c in file.columns))


def _answers_in(answerable: Answerable, name: str, data: bytes, file: Layout) -> Iterator[tuple[str, list[Row]]]:
    prices = [column for column in file.values if column.header in ("as_offered", "reference")]
    # The label is read too, or another engine's prices would pass for the operator's by being uploaded.
    values = (*(replace(column, may_be_blank=True) for column in prices), layout.ENGINE)
    fillable = replace(file, key=(*file.key, REQUEST), values=values)
    sheet = read_sheet(name, data, fillable)
    sheet.refuse_cut_short()
    problems, by_token = list(sheet.problems), defaultdict(list)
    blanks: dict[str | None, list[Problem]] = defaultdict(list)
    for number, row in zip(sheet.rows.tolist(), sheet.table.to_pylist(), strict=True):
        token = row.pop(REQUEST.name)
        empty = [column.header for column in prices if row[column.name] is None]
        blanks[token] += [Problem(name, "is blank, but a value is needed", number, header) for header in empty]
        if len(empty) < len(prices):
            by_token[token].append((number, row))
    for token, numbered in by_token.items():
        first_row = numbered[0][0]
        named = [answerable.find(token)] if token else answerable.vouched
        items = [item for item in named if item and item.simulation.file is file]
        if token is None and not answerable.vouched:
            problems.append(Problem(name, answerable.why_untied, first_row, REQUEST.header))
        elif token is not None and not items:
            why = (
                f"{token!r} answers another case, other values, other level curves or other market data. Download the "
                "files again"
            )
            problems.append(Problem(name, why, first_row, REQUEST.header))
        elif blanks[token]:
            problems += blanks[token][:MOST_OF_ONE_KIND]
        else:
            given = Lookup(file, (row for _, row in numbered))
            for item in items:
                rows = given.answers(item.simulation)
                if (rows or token) and (lacking := [key for key in item.simulation.needs if not given.find(key)]):
                    place = ", ".join(f"{column} {value}" for column, value in lacking[0].items() if value is not None)
                    place += f", request {token}" if token else ""
                    if not sheet.problems:  # a row that could not be read is not also missing
                        lacks = f"lacks {counted(len(lacking), 'row')} of a simulation, the first for {place}"
                        problems.append(Problem(name, lacks))
                elif rows:
                    yield item.token, rows
    if problems:
        raise BadInput(problems)

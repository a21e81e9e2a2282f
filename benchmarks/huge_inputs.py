"""Inputs that are small to send, or easy to make by mistake, but could be ruinous to read or to answer."""

import io
import os
import resource
import statistics
import sys
import zipfile
from collections.abc import Callable, Iterator
from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from benchmarks.installations import Environment, installation, staffed
from benchmarks.timing import Figure, elsewhere
from tests import days
from tests.core.containers import workbook

if TYPE_CHECKING:
    from tests.office import Office

# Each trial makes its input, and gives the work to time. That checks the outcome, and gives the size of the answer.
Work = Callable[[], int]
LINES = ["case", "for", "market", "hour", "value", "grounds"]
OTHER_DAY = date(2026, 6, 20)


def measure(work: Path) -> Iterator[Figure]:
    for number, name in enumerate(TRIALS):
        with installation(work / str(number)) as environment:
            small, seconds, megabytes, size = elsewhere(_try, environment, name)
        print(f"  {name:<44}{seconds:6.2f} s {megabytes:5.0f} MB, answered in {size:7,} bytes; small day {small:.2f} s")
        yield Figure(f"{name} / a small day", seconds / small, 10)
        yield Figure(f"{name}: MB", round(megabytes), 700)


def _try(environment: Environment, name: str) -> tuple[float, float, float, int]:
    """The CPU seconds of a small day from upload to assessment, and of the trial; its peak memory; its answer."""
    with staffed(environment) as office:
        case = office.noticed()
        for user in (office.analyst, office.birch):
            office.client(user).get("/", follow=True)  # a server has loaded its code by now
        small = [_timed(partial(office.load, days.physical(date(2026, 6, day))))[0] for day in range(1, 6)]
        seconds, size = _timed(TRIALS[name](office, case))
    peak = max(resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    return statistics.median(small), seconds, peak / (2**20 if sys.platform == "darwin" else 2**10), size


def _timed(work: Callable[[], Any]) -> tuple[float, Any]:
    """Counts the process that opens a workbook too."""
    started = sum(os.times()[:4])
    result = work()
    return sum(os.times()[:4]) - started, result


def _zipped_day(name: str, head: bytes, block: bytes, blocks: int) -> bytes:
    """A small day, with one file that is written a block at a time."""
    with zipfile.ZipFile(zipped := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for other, text in days.physical(OTHER_DAY).items():
            if other != name:
                archive.writestr(other, text)
        with archive.open(name, "w") as file:
            file.write(head)
            for _ in range(blocks):
                file.write(block)
    return zipped.getvalue()


def _upload(office: "Office", given: list[tuple[str, bytes]], said: str) -> Work:
    from cases.intake import loading

    def work() -> int:
        upload = loading.start_upload(office.analyst, given)
        office.work()
        return _saying(office.client(office.analyst).get(upload.get_absolute_url()), said)

    return work


def _saying(response: Any, said: str) -> int:
    assert response.status_code < 500 and said in response.content.decode(), response.content[-3000:]
    return len(response.content)


def _short_rows(office: "Office", _: Any) -> Work:
    zipped = _zipped_day("offers.csv", days.physical()["offers.csv"].encode(), b"DAM,18,H\n" * 100_000, 290)
    return _upload(office, [("day.zip", zipped)], "repeated or empty rows")


def _unzipped_short_rows(office: "Office", _: Any) -> Work:
    files = {name: text.encode() for name, text in days.physical(OTHER_DAY).items()}
    files["offers.csv"] += b"1\n" * 29_000_000
    return _upload(office, list(files.items()), "needs 6 cells")


def _unread_file(office: "Office", _: Any) -> Work:
    return _upload(office, [("day.zip", _zipped_day("notes.txt", b"", b" " * 2**20, 1536))], "20 June 2026")


def _joint_reply(office: "Office", case: Any, name: str, sheet: bytes, said: str) -> Work:
    from tests.office import file
    from tests.portal.desk import JointDesk

    desk = JointDesk(office, office.birch)
    return lambda: _saying(desk.post(sheet=file(name, sheet), attachments=file("gauge.txt", "Low.")), said)


def _wrong_rows(office: "Office", case: Any) -> Work:
    rows = [",".join(LINES), *(f"{case.reference},UNIT {at},DAM,18,80,water" for at in range(99_000))]
    return _joint_reply(office, case, "lines.csv", "\n".join(rows).encode(), "more problems")


def _stray_cell(office: "Office", case: Any) -> Work:
    rows = [LINES, [case.reference, "HYDRO ENERGY", "DAM", 18, 80, "water"]]
    book = workbook({"lines": rows}, lambda sheet: sheet.cell(99_000, 100, " "))
    return _joint_reply(office, case, "lines.xlsx", book, "80 MW")


def _overlapping_requests(office: "Office", case: Any) -> Work:
    from tests.api.callers import Caller
    from tests.portal.desk import REQUEST

    caller, requests = Caller(office.birch), [REQUEST | {"first_hour": 1, "last_hour": 24}] * 400
    path = f"portal/cases/{case.pk}/submissions/"
    return lambda: _saying(caller.send(path, text="Low water.", requests=requests), "cover the same hours")


def _long_search(office: "Office", case: Any) -> Work:
    client, words = office.client(office.analyst), " ".join(f"w{at}" for at in range(1000))
    return lambda: _saying(client.get("/", {"q": words}), "w999")


def _receipt(text: str, office: "Office", case: Any) -> Work:
    return lambda: office.represent(case, text=text).receipt.notice.pdf.size


TRIALS: dict[str, Callable[["Office", Any], Work]] = {
    "A zip of 29 million short rows": _short_rows,
    "29 million short rows, not zipped": _unzipped_short_rows,
    "A zip with 1.5 GB that is never read": _unread_file,
    "99,000 wrong rows in a reply": _wrong_rows,
    "A reply's workbook with a stray cell": _stray_cell,
    "400 overlapping requests": _overlapping_requests,
    "A search of 1,000 words": _long_search,
    "The receipt for 5,000 emoji": partial(_receipt, "".join(chr(0x1F300 + at % 700) for at in range(5000))),
    "The receipt for a word of 20,000 letters": partial(_receipt, "a" * 20_000),
    "The receipt for 10,000 lines": partial(_receipt, "a\n" * 10_000),
}

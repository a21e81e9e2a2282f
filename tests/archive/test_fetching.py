"""`mpm fetch` and its job, against a site of our own on loopback."""

import hashlib
import threading
from contextlib import suppress
from datetime import timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from click.testing import CliRunner

from fetching import gaps, rounds, site
from fetching.models import Copy, Report
from market import archive
from market.models import Upload
from mpm_site.cli import main, starting
from records import clock
from records.models import Job, StoredFile
from referencequantities.models import Import
from tests.archive.desk import report, versions
from tests.core import generators, published
from tests.days import DAY
from tests.designations import making
from tests.office import words

REAL_TIME, RUNS = "PUB_RealtimeEnergyLMP_20260630{:02}.csv", "PUB_PredispHourlyEnergyLMP_20260630{}.csv"
DAY_AHEAD = "PUB_DAHourlyEnergyLMP_20260630.csv"


class Handler(BaseHTTPRequestHandler):
    """Serves `files`. One that is a function answers for itself."""

    def do_GET(self):
        _, _, folder, name = self.path.split("/")
        self.server.asked.append(name)
        text = self.server.files.get(name, self.server.otherwise) if name.startswith(f"PUB_{folder}_") else None
        with suppress(ConnectionError):
            if callable(text):
                return text(self)
            tag = text and hashlib.sha256(text.encode()).hexdigest()
            if not text or tag == self.headers["If-None-Match"]:
                return self.answer(304 if text else 404)
            self.server.sent.append(name)
            self.answer(200, text.encode(), ETag=tag)

    def answer(self, status, data=b"", **headers):
        self.send_response(status)
        for header in {"Content-Length": len(data), **headers}.items():
            self.send_header(*header)
        self.end_headers()
        self.wfile.write(data)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def server(settings, tmp_path, monkeypatch):
    monkeypatch.setenv("MPM_DATA_DIR", str(tmp_path))
    monkeypatch.setattr(starting, "open_installation", lambda folder: None)
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.files, server.otherwise, server.asked, server.sent = {}, None, [], []
        settings.MPM_REPORTS_URL = f"http://127.0.0.1:{server.server_port}/public"
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


def fetch():
    return CliRunner().invoke(main, ["fetch", "--day", str(DAY)], catch_exceptions=False)


def prices():
    table = archive.read_table(archive.current_version(DAY).tables.get(name="published_prices"))
    return {(row["market"], row["hour"]): row["lmp_cents"] / 100 for row in table.to_pylist()}


def run(hour):
    return published.nodal(f"2026/06/30 {hour - 2:02}:20:00", [f"{hour},NODE:LMP,{hour},0,0"])


@pytest.mark.database
def test_reports_are_kept_once_and_taken_again_when_late_or_revised(office, server):
    server.files = {
        DAY_AHEAD: "<html>Down for maintenance</html>",
        **{REAL_TIME.format(hour): report(hour, 30) for hour in (1, 2)},
        **{RUNS.format(f"_v{version}"): run(hour) for version, hour in ((1, 2), (9, 10), (27, 24))},
        RUNS.format(""): run(24),
        **making.hourly_reports(DAY, [3], hours=[3]),
        "PUB_RealtimeConstrShadowPrices_20260630.xml": making.hourly_report(DAY, 4),
        "PUB_DAConstrShadowPrices_20260630.xml": making.report(DAY - timedelta(1), kind="DA"),
        "PUB_GenOutputCapability_20260630.xml": generators.daily(DAY, {"FALLS": ("HYDRO", {"Output": [5]})}),
    }
    result = fetch()
    assert (result.exit_code, result.stdout) == (2, "2026-06-30  11 new, 0 revised\n")
    assert "Pre-dispatch energy prices: Not on the site: versions 2-8, 10-26." in result.stderr
    assert "ends on 2026-06-29, but should end on 2026-06-30" in result.stderr
    assert prices() == {("RTM", 1): 30, ("RTM", 2): 30, ("PD", 2): 2, ("PD", 10): 10, ("PD", 24): 24}
    assert making.held_hours(DAY)[0] == [3, 4] and Import.objects.get().title == "Generator report"
    assert Report.objects.get(series_name="RealtimeConstrShadowPrices").missing == "versions 1-2, 5-24"
    assert StoredFile.objects.filter(name__startswith="PUB_").count() == 10

    analyst, [to_do] = office.client(office.analyst), gaps.to_dos(office.analyst)
    assert to_do.by == DAY + timedelta(30)
    page = words(analyst.get(to_do.url))
    assert "Not on the site: hours 3-24." in page and f"Kept, but not read. {DAY_AHEAD}" in page
    analyst.post(to_do.url, {"reports": [one.pk for one in gaps.urgent()]})
    server.sent.clear()
    fetch()
    assert (server.sent, versions(), list(gaps.to_dos(office.analyst))) == ([], 1, [])

    server.files[DAY_AHEAD] = published.nodal("2026/06/29 12:30:00", ["1,NODE:LMP,20,0,0"])
    server.files |= {REAL_TIME.format(hour): report(hour, 45, created="23:30:00") for hour in (2, 3)}
    del server.files[REAL_TIME.format(1)]
    assert "1 new, 2 revised" in fetch().stdout
    assert prices().items() >= {("DAM", 1): 20, ("RTM", 1): 30, ("RTM", 2): 45, ("RTM", 3): 45}.items()
    assert [(one.series_name, one.missing) for one in gaps.urgent()] == [("RealtimeEnergyLMP", "hours 4-24")]


def test_a_day_is_not_fetched_until_its_last_hour_has_ended(office, server):
    office.at(DAY + timedelta(1), "00:59:59")  # in summer, hour 24 ends at 01:00 in Toronto
    assert rounds.last_days(1) == [DAY - timedelta(1)]
    assert "Give a day from" in fetch().stderr and not server.asked
    office.at(DAY + timedelta(1), "01:00:00")
    assert rounds.last_days(1) == [DAY]


def trickle(handler):
    handler.answer(200, **{"Content-Length": 1000})
    while not threading.Event().wait(0.02):
        handler.wfile.write(b"x")


@pytest.mark.parametrize(
    ("answer", "said"),
    [
        (lambda handler: handler.answer(200, b"x" * 2000), "is larger than"),
        (lambda handler: handler.answer(200, b"x", **{"Content-Length": 9}), "IncompleteRead"),
        (lambda handler: handler.answer(302, Location="/public/Other/file"), "status 302"),
        (lambda handler: handler.rfile.read(), "timed out"),
        (trickle, "took more than|timed out"),
    ],
)
def test_a_call_is_limited(server, settings, monkeypatch, answer, said):
    monkeypatch.setattr(site, "MOST_BYTES", 1000)
    server.otherwise, settings.MPM_REPORTS_SECONDS = answer, 0.1 if "timed out" in said else 30
    with site.Site() as source, pytest.raises(site.NotFetched, match=said):
        source.get("DAHourlyEnergyLMP", DAY_AHEAD, {})


def test_the_schedule_is_off_until_set_and_leaves_a_failing_site_alone(office, server, settings, monkeypatch):
    monkeypatch.setattr(rounds, "last_days", lambda: [DAY - timedelta(1), DAY])
    address, settings.MPM_REPORTS_URL = settings.MPM_REPORTS_URL, ""
    rounds.queue_hourly()
    assert "Fetching is off" in fetch().stderr and not Job.objects.exists() and not list(gaps.to_dos(office.analyst))

    def after(hours):
        server.asked.clear()
        office.move_to(clock.now() + timedelta(hours=hours))
        rounds.queue_hourly()
        office.work()
        return server.asked

    settings.MPM_REPORTS_URL, server.otherwise = address, lambda handler: handler.answer(503)
    assert "have not been fetched yet" in next(gaps.to_dos(office.analyst)).text
    assert len(after(0)) == site.MOST_FAILURES and "status 503" in gaps.urgent()[0].faults[0]
    server.otherwise, server.files = None, {REAL_TIME.format(1): report(1, 30)}
    assert after(1.1) and (Upload.objects.get().dispatch_day, Copy.objects.get().is_read) == (DAY, True)
    assert after(1.1) == []

import gc
import os
from unittest import mock

import pytest
import time_machine
from _pytest import runner

from records.stack import with_room

ON_BOTH_DATABASES = {"committed", "share_of"}  # a test with one of these fixtures needs no marker

gc.set_threshold(100_000)  # Django and WeasyPrint make so many objects that collecting often slows the suite


def pytest_configure(config):
    config.addinivalue_line("markers", "database: depends on which database it is, so it runs on PostgreSQL too")
    config.addinivalue_line("markers", "outside_data: checks other people's files, in TEST_OUTSIDE_DATA if that is set")


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if ON_BOTH_DATABASES & set(item.fixturenames):
            item.add_marker("database")
    yield
    # The longest come first, so that one worker fills the demo while the others have work, and all end together.
    items.sort(key=lambda item: ("visitor" not in item.fixturenames, "share_of" not in item.fixturenames))


def pytest_collection_finish():
    gc.freeze()  # what is imported by now stays for good


def pytest_runtest_protocol(item, nextitem):
    return with_room(runner.pytest_runtest_protocol, item, nextitem)


def _lacks_outside_data(item):
    return item.get_closest_marker("outside_data") and not os.environ.get("TEST_OUTSIDE_DATA")


def pytest_runtest_setup(item):
    needs(not _lacks_outside_data(item), "other people's data (TEST_OUTSIDE_DATA)")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and os.environ.get("MPM_TEST_NO_SKIPS") and not _lacks_outside_data(item):
        report.outcome, report.longrepr = "failed", f"Only a test on outside data may skip in CI: {report.longrepr}"
    return report


@pytest.fixture(scope="session")
def django_db_modify_db_settings(django_db_modify_db_settings_parallel_suffix):
    """The test database gets its tables as a new installation does. The stored installations try the migrations."""
    from django.core.management.commands import migrate

    from mpm_site.operations import schema

    handle = migrate.Command.handle

    def making_tables(command, *arguments, **options):
        return handle(command, *arguments, **options) if schema.applied() else schema.migrate()

    with mock.patch.object(migrate.Command, "handle", making_tables):
        yield


@pytest.fixture(scope="session")
def emptied_by_deleting():
    """PostgreSQL's TRUNCATE makes new files for every table and index, which takes seconds."""
    from django.db import connection

    def sql_flush(operations, style, tables, **options):
        return [f"DELETE FROM {operations.quote_name(table)}" for table in tables]

    with mock.patch.object(type(connection.ops), "sql_flush", sql_flush):
        yield


@pytest.fixture
def share_of():
    """Gives half of a long sweep to each database when both are run, and otherwise all of it."""
    if not os.environ.get("TEST_DATABASE_URL"):
        return lambda sweep: sweep
    return lambda sweep: sweep[1::2] if os.environ.get("TEST_ON_POSTGRESQL") else sweep[::2]


def needs(available, what):
    """Skips, saying what is missing."""
    if not available:
        pytest.skip(f"needs {what}")


@pytest.fixture(scope="session", autouse=True)
def keeping_pages():
    from tests import kept_pages

    with kept_pages.keeping():
        yield


@pytest.fixture(scope="session", autouse=True)
def not_waiting_for_the_disk():
    """As for the databases, in `tests/settings.py`. The processes that tests start do wait."""
    with mock.patch.object(os, "fsync", lambda descriptor: None):
        yield


@pytest.fixture
def office(db, monkeypatch):
    """An installation with staff, an issuer and three participants. PDFs are stand-ins: see `real_pdfs`."""
    from notices import pdf
    from records import events
    from tests.office import START, Office

    def to_pdf(title, body):
        if events.holds_the_lock():
            pytest.fail(f"{title} is rendered while every other writer waits")  # which no `except Exception` catches
        return f"%PDF {title} {body}".encode()

    monkeypatch.setattr(pdf, "to_pdf", to_pdf)
    with time_machine.travel(START, tick=False) as traveller:
        yield Office(traveller)


@pytest.fixture
def real_pdfs(office, monkeypatch):
    monkeypatch.undo()


@pytest.fixture
def committed(emptied_by_deleting, transactional_db):
    """For tests with several connections. Emptying the database afterwards needs the triggers out of the way."""
    from records import triggers

    yield
    triggers.drop()

import gc
import os
from pathlib import Path

import pytest
import time_machine

SHARED = Path(__file__).resolve().parents[2] / "shared"

gc.set_threshold(50_000)  # Django and WeasyPrint make so many objects that collecting often slows the suite


def needs(available, what):
    """Skips, saying what is missing. Under CI a missing service is a failure."""
    if not available:
        if os.environ.get("MPM_TEST_NO_SKIPS"):
            pytest.fail(f"needs {what}")
        pytest.skip(f"needs {what}")


@pytest.fixture
def office(db, settings, monkeypatch):
    """An installation with staff, an issuer and three participants. PDFs are stand-ins: see `real_pdfs`."""
    from notices import pdf
    from tests.office import START, Office

    monkeypatch.setattr(pdf, "to_pdf", lambda title, body: f"%PDF {title} {body}".encode())
    with time_machine.travel(START, tick=False) as traveller:
        yield Office(traveller)


@pytest.fixture
def real_pdfs(office, monkeypatch):
    monkeypatch.undo()


@pytest.fixture
def committed(transactional_db):
    """For tests with several connections. Emptying the database afterwards needs the triggers out of the way."""
    from records import triggers

    yield
    triggers.drop()

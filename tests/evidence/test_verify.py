"""Each way to tamper with the record, by someone who can get past the triggers."""

import hashlib
import os
import subprocess
import sys
from contextlib import contextmanager
from datetime import timedelta
from pathlib import Path

import pytest
from click.testing import CliRunner
from django.core.files.storage import default_storage
from django.db import DatabaseError, IntegrityError, connection, transaction

from cases.evidence import bundles, verifying
from cases.models import Assessment, Finding, Issuance, Note, Receipt, Request, Submission
from cases.workflow import casework, noticing
from designations.models import Bulletin, Decision
from market.models import RuleChange, RuleDecision, StoredTable
from mpm_site.cli import main
from notices.models import Notice
from records import events, files, triggers
from records.models import Event, StoredFile
from records.snapshots import snapshot
from tests import days, scenes
from tests.administration import ruling
from tests.designations import making
from tests.office import rolled_back
from tests.replay import built_once

pytestmark = pytest.mark.database


@pytest.fixture
@built_once
def case(office):
    case = scenes.noticed(office)
    office.represent(case, office.request(case, 85_000))
    casework.add_note(case, office.analyst, "A note.", [("note.txt", b"x")])
    return office.discontinued(case)


@contextmanager
def unguarded():
    if connection.vendor == "postgresql":  # a table with checks pending cannot be altered
        connection.cursor().execute("SET CONSTRAINTS ALL IMMEDIATE")
    triggers.drop()
    yield
    triggers.install()


def change(rows, **values):
    assert rows.update(**values)


def remove(*sets):
    for rows in sets:
        assert rows._raw_delete("default")


def named(head=None):
    """What the checks of notices, files and the like find. The rows' seals have their own tests."""
    return [problem for problem in verifying.problems(head) if not problem.startswith("Row ")]


def assert_found(*expected, head=None):
    found = named(head) if expected else verifying.problems(head)
    assert len(found) == len(expected), found
    assert all(words in problem for words, problem in zip(expected, found, strict=True)), found


def test_a_changed_row_is_named(case, share_of):
    first, other = Notice.objects.filter(number="N-000001"), files.store("other.txt", b"other")
    issuance, tables = Issuance.objects.filter(notice__number="N-000001"), StoredTable.objects
    attached, noted = Submission.attachments.through.objects.all(), Note.files.through.objects.all()
    notice, submission = "Notice N-000001 is not what event", "is not what event"
    recomputes = "bundle, which gives $8,550.00, not $0.01"
    trials = [
        (lambda: change(Event.objects.filter(number=3), reason="x"), ["Event 3 was changed or removed"]),
        (lambda: remove(Event.objects.filter(number=2)), ["Event 2 was changed or removed"]),
        (lambda: change(first, amount_cents=1), [notice, f"auditor's {recomputes}", f"participant's {recomputes}"]),
        (lambda: change(first, pdf=other), [notice]),
        (lambda: change(first, html=other), [notice]),
        (lambda: change(first, content={}), [notice]),
        (lambda: change(first, received_on=days.DAY), [notice]),
        (lambda: change(first, sequence=3), ["series N has no number 1", notice]),
        (lambda: change(issuance, auditor_bundle=other), [notice, "auditor's bundle, which cannot be read"]),
        (lambda: remove(issuance), [notice, "N-000001 has no evidence bundles"]),
        (lambda: remove(Receipt.objects.all(), Notice.objects.filter(series="R")), ["Notice R-000001, which event"]),
        (lambda: change(attached, storedfile=other), [submission]),
        (lambda: change(Submission.objects.all(), text="Other words."), [submission]),
        (lambda: change(Submission.objects.all(), at=case.first_notice.issued_at + timedelta(1)), [submission]),
        (lambda: change(Request.objects.all(), value=1), [submission]),
        (lambda: remove(noted), [f"on case {case.pk} is not what event"]),
        (lambda: remove(noted, Note.objects.all()), ["recorded, is missing"]),
        (lambda: remove(Assessment.inputs.through.objects.filter(storedtable__name="offers")), ["(inputs)"]),
        (lambda: change(Assessment.objects.all(), rules={}), ["stored result in its rules"]),
        (lambda: change(Finding.objects.all(), charge_cents=1), ["stored result in finding"]),
        (lambda: change(Finding.objects.all(), entry={"charge": "8550.00"}), ["stored result in finding"]),
        (
            lambda: change(tables.filter(name="offers"), file=tables.get(name="prices").file),
            ["The stored table offers"],
        ),
        (lambda: change(Assessment.objects.all(), result=other), ["(result)", "assessments could not be checked"]),
    ]
    assert_found()
    for tamper, expected in share_of(trials):
        with rolled_back():
            with unguarded():
                tamper()
            assert_found(*expected)


def test_a_changed_or_missing_file_is_named(case):
    upload = StoredFile.objects.get(name="offers.csv")
    path = Path(default_storage.path(upload.path))
    path.write_bytes(b"other")
    assert_found(f"{upload.path} (offers.csv) no longer matches")
    with rolled_back():
        with unguarded():
            change(StoredFile.objects.filter(pk=upload.pk), sha256=hashlib.sha256(b"other").hexdigest())
        assert_found(f"SHA-256 {upload.sha256}, and no stored file has it")
    path.unlink()
    default_storage.delete(case.first_notice.issuance.participant_bundle.path)
    assert_found("(offers.csv) is missing", "bundle.zip) is missing", "N-000001 does not recompute")


def test_a_notice_whose_bundles_never_gave_its_amount_is_named(office, monkeypatch):
    def for_less(case, assessment, amount_cents):
        return bundles.build_bundles(case, assessment, amount_cents - 1, capped=True)

    monkeypatch.setattr(noticing, "build_bundles", for_less)
    office.noticed()
    assert_found(*(f"{whose} bundle, which gives $8,549.99, not $8,550.00" for whose in ("auditor's", "participant's")))


def test_a_cut_off_tail_is_caught_by_an_earlier_head(office, case):
    earlier = Event.objects.last().hash
    head = events.record(None, files.DOWNLOADED, case, name="x", sha256="0" * 64)
    assert_found(head=earlier)
    assert_found(head=head.hash.upper())
    with unguarded():
        remove(Event.objects.filter(pk=head.pk))
    assert_found()
    assert_found("the log was cut off", head=head.hash)
    with unguarded():
        remove(Event.objects.filter(number__gte=Event.objects.get(verb="case.issue_discontinuation").number))
    *of_the_case, last = named()
    assert last == "Notice N-000002 has no event in the log."
    assert f"Case {case.reference} has state discontinued, but event" in of_the_case[0]
    assert all(problem.startswith(f"Case {case.reference} has") for problem in of_the_case)


def test_a_trigger_that_no_longer_guards_is_named(db):
    drop = "DROP TRIGGER records_event_no_delete"
    harmless = "CREATE TRIGGER records_event_no_delete BEFORE DELETE ON records_event BEGIN SELECT 1; END"
    ways = {
        "sqlite": [[drop], [drop, harmless]],
        "postgresql": [
            ["DROP TRIGGER append_only ON records_event"],
            ["ALTER TABLE records_event DISABLE TRIGGER append_only"],
            [
                "CREATE OR REPLACE TRIGGER append_only BEFORE UPDATE ON records_event "
                "FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()"
            ],
        ],
    }
    assert_found()
    for statements in ways[connection.vendor]:
        with rolled_back():
            for statement in statements:
                connection.cursor().execute(statement)
            assert_found("The table records_event can be altered")


def test_a_row_cannot_be_replaced_by_inserting_over_it(db):
    events.record(None, files.DOWNLOADED, "test", name="x")
    statement = {
        "sqlite": "INSERT OR REPLACE INTO records_event SELECT * FROM records_event",
        "postgresql": "INSERT INTO records_event SELECT * FROM records_event "
        "ON CONFLICT (number) DO UPDATE SET reason = 'x'",
    }
    with pytest.raises(IntegrityError, match="append-only"), transaction.atomic():
        connection.cursor().execute(statement[connection.vendor])


def test_the_command(committed, office, settings):
    triggers.install()
    case = office.noticed()
    head, database = Event.objects.last(), connection.settings_dict
    if connection.vendor == "sqlite":
        url = f"sqlite:///{database['NAME']}"
    else:
        url = f"{os.environ['DATABASE_URL'].rpartition('/')[0]}/{database['NAME']}"

    def verify(*options):
        command = [sys.executable, "-c", "from mpm_site.cli import main; main()", "verify", *options]
        environment = {**os.environ, "DATABASE_URL": url, "MPM_DATA_DIR": str(settings.MPM_DATA_DIR)}
        return subprocess.run(command, capture_output=True, text=True, env=environment)

    whole = verify("--head", head.previous_hash)
    assert (whole.returncode, whole.stderr) == (0, "")
    assert f"Head, at event {head.number}: {head.hash}\nNothing differs." in whole.stdout

    triggers.drop()
    default_storage.delete(case.first_notice.pdf.path)
    damaged = verify("--head", "f" * 64)
    assert damaged.returncode == 1
    assert all(words in damaged.stdout for words in ("(N-000001.pdf) is missing", "cut off", "can be altered"))
    assert Event.objects.last() == head
    assert triggers.unguarded()  # migrating would have put them back
    with snapshot(), pytest.raises(DatabaseError, match=r"read.?only"):
        connection.cursor().execute("DELETE FROM records_job")


def test_the_command_makes_nothing_where_there_is_no_record(tmp_path):
    result = CliRunner().invoke(main, ["verify"], env={"MPM_DATA_DIR": str(tmp_path / "none"), "DATABASE_URL": None})
    assert (result.exit_code, "no record to verify" in result.output, list(tmp_path.iterdir())) == (1, True, [])


def test_a_changed_rule_or_designation_is_named(office):
    ruling.changed(office, {"physical.charge_factor": "2 times"})
    making.area(office)
    making.load(office, making.daily(making.TODAY, [19]))
    making.decide(office, "dca-dam")
    assert_found()
    for tamper, expected in (
        (lambda: change(RuleChange.objects.all(), citation="Another"), "is not what event"),
        (lambda: remove(RuleDecision.objects.all()), "The decision that approved rule change"),
        (lambda: change(Decision.objects.all(), effective_hour=9), "Designation decision"),
        (lambda: change(Bulletin.objects.all(), content={}), "Version 1 of the report dca-dam is not"),
    ):
        with rolled_back():
            with unguarded():
                tamper()
            assert_found(expected)

"""The bundles of notices that were really issued, and the tribunal export."""

import csv
import hashlib
import io
import json
import subprocess
import sys
import zipfile
from datetime import timedelta
from decimal import Decimal

import pytest
from click.testing import CliRunner

from cases.assessment import what_ifs
from cases.evidence import bundles, verifying
from cases.models import Case, Issuance
from cases.workflow import adjustments, casework
from cases.workflow.withholding import drafting, extensions, information_requests, representations
from mpm_site.cli import main
from notices.models import Notice
from records import clock, events, files
from records.models import Event
from tests import days, scenes
from tests.office import refusal

ELMS = ("SECRET-GT", "Elm Power", "92.223", "13.777", "777.77", "33.333", "161.61", "99.111")


def opened(data):
    """Every file of a zip, and of the zips within it."""
    found = {}
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        for name in archive.namelist():
            found[name] = archive.read(name)
            if name.endswith(".zip"):
                found |= {f"{name}/{inner}": data for inner, data in opened(found[name]).items()}
    return found


def text_of(data):
    return "\n".join(f"{name}\n{held.decode()}" for name, held in opened(data).items() if not name.endswith(".zip"))


def download(office, user, url):
    response = office.client(user).get(url)
    assert response["Content-Disposition"].startswith("attachment")
    return response.getvalue()


def charge_from(data, case, folder):
    (folder / "bundle.zip").write_bytes(data)
    result = json.loads(CliRunner().invoke(main, ["assess", str(folder / "bundle.zip"), "--json"]).output)
    return next(one["charge"] for one in result[case.kind_key] if one[case.kind.subject_field] == case.subject)


def adjusted(office, case, amount):
    adjustments.submit_adjustment(case, office.analyst, "dispute", "Settled.", Decimal(amount))
    return office.issue(case)


@pytest.mark.parametrize(
    ("folder", "subject", "charge"),
    [(days.pooled(), "HYDRO", "1620.00"), (days.intertie(), "Cedar Trading", "50600.00")],
    ids=["physical", "intertie"],
)
def test_mpm_assess_gives_every_notices_amount_from_both_downloads(office, tmp_path, folder, subject, charge):
    case = office.charged(office.in_review(office.noticed(office.load(folder, subject))))
    adjusted(office, adjusted(office, case, "1000.01"), "0")
    recipient = case.participant.activated_users().get()
    for notice, amount in zip(Notice.objects.all(), (charge, charge, "1000.01", "0.00"), strict=True):
        own = download(office, recipient, f"/notices/{notice.number}/bundle.zip")
        complete = download(office, office.auditor, f"/notices/{notice.number}/auditor-bundle.zip")
        assert [charge_from(data, case, tmp_path) for data in (own, complete)] == [amount] * 2
        assert [mark for mark in ELMS if mark in text_of(own)] == []
        assert "Elm Power" in text_of(complete)
        assert "mpm assess" in opened(own)["README.txt"].decode()
        assert (case.kind.estimates.file in opened(own)) == (notice != case.first_notice)
        assert notice.first_opening.by == recipient
        assert events.history(case).filter(verb=files.DOWNLOADED, data__sha256=hashlib.sha256(own).hexdigest())
    assert verifying.problems() == []


def test_a_bundle_needs_no_solver_and_no_django(office, tmp_path):
    case = scenes.networked(office)
    auditors, participants = bundles.build_bundles(case, case.finding.assessment, 1_200_000)
    assert "network/demand.csv" in opened(auditors)
    assert [word for word in ("network", "constraints", "PEAKER", "Elm") if word in text_of(participants)] == []
    (tmp_path / "bundle.zip").write_bytes(auditors)
    script = "import sys; sys.modules.update(highspy=None, django=None); from mpm_site.cli import main; main()"
    ran = subprocess.run([sys.executable, "-c", script, "assess", tmp_path / "bundle.zip"], capture_output=True)
    assert "= $12,000.00" in ran.stdout.decode(), ran.stderr


def test_no_bundle_is_made_for_an_amount_that_the_data_does_not_give(office):
    case = scenes.loaded(office)
    assessment = case.finding.assessment
    assert "gives $8,550.00, not $8,549.99" in refusal(bundles.build_bundles, case, assessment, 854_999)
    assert "gives $8,550.00, not $8,550.01" in refusal(bundles.build_bundles, case, assessment, 855_001, capped=True)


def test_nothing_is_issued_if_the_participants_copy_gives_another_amount(office, monkeypatch):
    case = office.first_drafted(scenes.pooled(office))
    monkeypatch.setattr("mpm_core.assessment.physical.assessor._with_attested", lambda own, *_: own)
    assert "participant's evidence bundle gives $0.00, not $1,620.00" in refusal(office.issue, case)
    assert (Notice.objects.count(), Issuance.objects.count()) == (0, 0)


@pytest.fixture
def contested(office):
    """Birch's case, with every kind of record. What is internal says so, and Elm has a grant in the same pool."""
    case = office.opened(office.load(days.pooled()))
    what_ifs.ask(case, office.analyst, case.kind.scopes(case.finding.entry)[0], 96_543)
    drafting.submit_first_notice(case, office.analyst, True, comment="INTERNAL comment")
    casework.return_draft(case, office.approver, "INTERNAL return")
    drafting.submit_first_notice(case, office.analyst, True)
    case, elms = office.issue(case), office.noticed(Case.objects.get(subject="SECRET-GT"))
    casework.add_note(case, office.analyst, "INTERNAL note", [("advice.txt", b"INTERNAL file")])
    attachments = [files.store(name, name.encode()) for name in ("../../log.txt", "same.txt", "same.txt")]
    representations.submit(case, office.birch, "The river was low.", [office.request(case, 99_000)], attachments)
    information_requests.ask_for_information(case, office.analyst, "Which gauge?", clock.today() + timedelta(5))
    extensions.extend(case, office.approver, case.representations_by + timedelta(7), "INTERNAL reason", "A week more.")
    office.represent(elms, office.request(elms, 99_111))
    office.decide(office.waived(elms))
    office.in_review(office.fresh(case))
    representations.submit(case, office.birch, "One more thing.")
    information_requests.refuse(case, office.approver, "Too late to weigh.")
    return office.discontinued(office.rerun(case))


@pytest.mark.database
def test_the_tribunal_export(office, contested):
    complete, disclosable = (
        download(office, office.auditor, f"/cases/{contested.pk}/tribunal/{scope}.zip")
        for scope in ("complete", "disclosable")
    )
    for data in (complete, disclosable):
        held = {name: data for name, data in opened(data).items() if ".zip/" not in name}
        index = csv.DictReader(held.pop("index.csv").decode("utf-8-sig").splitlines())
        sums = [line.split("  ") for line in held.pop("SHA256SUMS").decode().splitlines()]
        hashes = sorted([hashlib.sha256(data).hexdigest(), name] for name, data in held.items())
        assert sorted([row["sha256"], row["file"]] for row in index) == sorted(sums) == hashes
        assert held["notices/N-000001.pdf"] == contested.first_notice.pdf.read()
        assert held["submissions/1/1-.._.._log.txt"] == b"../../log.txt"
        assert {"submissions/1/2-same.txt", "submissions/1/3-same.txt", "notices/R-000001.pdf"} <= held.keys()
        assert "notices/N-000003-participant-bundle.zip" in held
        for name, words in {
            "submissions/1/submission.txt": "99 MW for HYDRO day-ahead energy",
            "submissions/2/submission.txt": "Too late to weigh.",
            "information-requests.csv": "Which gauge?",
            "limit-changes.csv": "A week more.",
            "timeline.csv": "Issued notice of discontinuation N-000003",
        }.items():
            assert words in held[name].decode()

    internal = [f"INTERNAL {what}" for what in ("comment", "return", "note", "file", "reason")]
    secrets = (*internal, "96543", "what-if on", "SECRET-GT", "Elm Power", "92.223")
    assert [secret for secret in secrets if secret not in text_of(complete)] == []
    assert [secret for secret in (*secrets, *ELMS, "N-000002") if secret in text_of(disclosable)] == []

    # The complete one has enough of each event to work out its hash again.
    for row in json.loads(opened(complete)["internal/events.json"]):
        event = Event(**{**row, "at": Event._meta.get_field("at").to_python(row["at"])})
        assert events._hash(event) == row["hash"]
    assert verifying.problems() == []


def test_what_has_no_evidence_answers_404(office):
    case, client = scenes.first_drafted(office), office.client(office.auditor)
    assert client.get(f"/cases/{case.pk}/tribunal/complete.zip").status_code == 200
    assert client.get(f"/cases/{case.pk}/tribunal/disclosable.zip").status_code == 404
    office.represent(office.issue(case))
    for url in (
        *(f"/cases/{case.pk}/tribunal/other.zip", f"/cases/{'9' * 30}/tribunal/complete.zip"),
        *("/notices/R-000001/bundle.zip", "/notices/N-000002/auditor-bundle.zip"),
    ):
        assert client.get(url).status_code == 404, url


def test_an_upload_cannot_attest_or_decide_anything(office):
    given = {
        "attested_entities": "control_entity,large_enough,multiplier\nBirch Group,yes,3\n",
        "decided_amounts": "resource,amount\nHYDRO,1\n",
    }
    refused = office.upload(days.physical(**given)).problems
    assert [problem["file"] for problem in refused] == [f"{name}.csv" for name in given]

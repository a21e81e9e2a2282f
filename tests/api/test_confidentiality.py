import io
import zipfile

import pytest

from api.urls import ENDPOINTS
from cases.models import Case
from cases.workflow import casework
from cases.workflow.withholding import drafting, rerunning
from notices.models import Notice
from tests import days, scenes


def all_that_it_can_read(caller):
    """Every endpoint, for every case and notice that exists, whoever's it is."""
    fillings = [("<int:pk>", pk) for pk in Case.objects.values_list("pk", flat=True)]
    fillings += [("<slug:number>", number) for number in Notice.objects.values_list("number", flat=True)]
    fillings += [("<date:day>", days.DAY)]
    readable = [route for route, endpoint in ENDPOINTS.items() if hasattr(endpoint, "get")]
    paths = {route.replace(name, str(value)) for route in readable for name, value in fillings}
    return {path: _text(caller.client.get(f"/api/{path}")) for path in sorted(paths) if "<" not in path}


def _text(response):
    data = response.getvalue()
    if zipfile.is_zipfile(io.BytesIO(data)):
        archive = zipfile.ZipFile(io.BytesIO(data))
        data = b"".join(name.encode() + archive.read(name) for name in archive.namelist())
    return data.decode(errors="replace")


@pytest.mark.parametrize(
    ("folder", "reader", "subjects", "marks"),
    [
        (days.pooled(), "birch", ("HYDRO", "SECRET-GT"), ("SECRET-GT", "92.223", "7.777", "Elm Power")),
        (days.intertie(), "cedar", ("Cedar Trading", "Elm Power"), ("777.77", "33.333", "161.61", "Elm Power")),
    ],
    ids=["pool", "intertie"],
)
def test_nothing_of_a_competitor_reaches_a_participant(api, office, folder, reader, subjects, marks):
    office.load(folder)
    own, other = (office.noticed(Case.objects.get(subject=subject)) for subject in subjects)
    office.represent(own)
    office.represent(other, text="The competitor's own words.")
    office.charged(office.waived(own))
    marks = (*marks, "own words")
    seen_by_staff = "".join(all_that_it_can_read(api.auditor).values())
    assert [mark for mark in marks if mark not in seen_by_staff] == []
    read = all_that_it_can_read(getattr(api, reader))
    assert "day.toml" in read["notices/N-000001/bundle.zip"] and subjects[0] in read[f"portal/cases/{own.pk}/"]
    assert [(path, mark) for path, text in read.items() for mark in marks if mark in text] == []


def test_nothing_that_staff_do_shows_before_a_notice_says_it(api, office):
    case = scenes.noticed(office)
    office.represent(case, office.request(case, 85_001))
    told = {"reason": "For staff's eyes.", "message": "More time.", "consent": "For staff's eyes."}
    api.approver.act(case, "extend", until="2026-08-24", **told)
    office.waived(case)
    all_that_it_can_read(api.birch)  # which opens the notices
    before = all_that_it_can_read(api.birch)
    assert "More time." in str(before) and "eyes" not in str(before)
    casework.add_note(case, office.analyst, "Internal.")
    office.upload_prices(case, office.filled_in(office.decide(case)))
    rerunning.start_rerun(case, office.analyst)
    assert all_that_it_can_read(api.birch) == before
    office.work()
    drafting.submit_second_notice(case, office.analyst)
    assert all_that_it_can_read(api.birch) == before

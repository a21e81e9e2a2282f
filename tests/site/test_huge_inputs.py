"""However much is wrong with what was sent, the answer is short and clear."""

import pytest

from mpm_core.dayfolder.tables.problems import MOST_LISTED
from tests import scenes
from tests.api.callers import Caller
from tests.office import file, words
from tests.portal.desk import REQUEST, Desk, JointDesk

SEARCHED = (
    *("/", "/search/", "/log/", "/people/", "/messages/", "/names/", "/registers/outages/", "/reference-values/"),
    *("/api/cases/", "/api/search/", "/api/registers/outages/rows/"),
)


@pytest.mark.database
def test_every_search_takes_a_long_text(office):
    scenes.noticed(office)
    pages, api = office.client(office.auditor), Caller(office.analyst).client
    for path in SEARCHED:
        client, status = (api, 400) if path.startswith("/api/") else (pages, 200)
        text = " ".join(["w" * 60_000, *(f"w{at}" for at in range(1000))])
        assert client.get(path, {"q": text}).status_code == status, path
    assert "HYDRO" in words(office.client(office.analyst).get("/", {"q": "hydro birch " * 500}))


def test_a_page_lists_the_first_problems_of_a_file(office):
    case = scenes.noticed(office)
    rows = "".join(f"{case.reference},UNIT {at},DAM,18,80,water\n" for at in range(2000))
    sheet = f"case,for,market,hour,value,grounds\n{rows}"
    page = words(JointDesk(office, office.birch).post(sheet=file("lines.csv", sheet)))
    assert "lines.csv: has so many problems that reading stopped here" in page
    assert page.count("is not one that can be answered") == MOST_LISTED - 1 and "And 301 more problems." in page
    page = words(Desk(office, case, office.birch).post(values=file("lines.csv", sheet)))
    assert "must have from 1 to 400 rows" in page and "is not listed" not in page


def test_each_overlapping_request_is_named_once(office):
    case = scenes.noticed(office)
    requests = [REQUEST | {"first_hour": 18, "last_hour": 19}] * 400
    refused = Caller(office.birch).post(f"portal/cases/{case.pk}/submissions/", 409, text="Dry.", requests=requests)
    first, *_, last = [error["message"] for error in refused["errors"]]
    assert first.startswith("Requests 1 and 2 cover the same hours")
    assert (len(refused["errors"]), last) == (MOST_LISTED + 1, "And 199 more problems.")

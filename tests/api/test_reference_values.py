import pytest

from referencequantities.models import Review
from tests import days
from tests.days import DAY
from tests.office import file
from tests.quantities import desk


@pytest.mark.database
def test_versions_and_series_come_in_and_close_a_finding(api, office):
    desk.resources(office)
    values = [file("values.csv", "resource,product,method,quantity_mw\nHYDRO,ENERGY,series,90\n")]
    made = api.analyst.post("reference-values/proposals/", 201, kind="quantity", starts=str(DAY), file=values)
    assert made["preview"]["changes"][0]["version"]["rows"] == [{"quantity_mw": "90"}]
    step = f"reference-values/proposals/{made['id']}"
    api.analyst.post(f"{step}/propose/", reason="As agreed.")
    assert api.approver.post(f"{step}/register/")["state"] == "registered"
    desk.series(office, f"HYDRO,{DAY},18,,100\n")
    office.load(days.physical(reference_quantities=None))

    series = [file("series.csv", f"resource,dispatch_day,hour,quantity_mw\nHYDRO,{DAY},18,75\n")]
    imported = api.analyst.post("reference-values/series/", 202, file=series)
    office.reassess()
    outcome = api.auditor.get(f"reference-values/imports/{imported['id']}/")["outcome"]
    assert (imported["outcome"]["waiting"], outcome["waiting"], outcome["counts"]["closed"]) == (1, 0, 1)
    hours = api.birch.results(f"portal/reference-values/hours/{DAY}/HYDRO/")
    assert [hour.get("quantity_mw") for hour in hours[16:18]] == [None, "75"]


def test_a_participant_asks_about_its_own_resources_only(api, office):
    desk.resources(office)
    asked = {"kind": "level", "product": "ENERGY", "ground": "capability", "starts": "2026-06-01", "text": "New fuel."}
    api.birch.post("portal/reference-values/requests/", 404, resource="SECRET-GT", **asked)
    assert api.birch.post("portal/reference-values/requests/", 201, resource="HYDRO", **asked)["is_late"]
    assert api.elm.results("portal/reference-values/requests/") == []
    assert [one["participant"] for one in api.analyst.results("reference-values/requests/")] == ["Birch Power"]


@pytest.mark.database
def test_a_refusal_goes_to_independent_review_and_is_overturned(api, office):
    desk.resources(office)
    about = {"resource": "HYDRO", "kind": "quantity", "product": "ENERGY", "text": "A new runner."}
    made = api.birch.post("portal/reference-values/requests/", 201, ground="accuracy", starts="2026-07-06", **about)
    asked, topic = f"reference-values/requests/{made['id']}", Review.Topic.values[0]
    assert api.approver.post(f"{asked}/refuse/", reasons="No test report.")["state"] == "refused"
    api.birch.post(f"portal/{asked}/review/", 201, topic=topic, text="It was sent.")
    api.analyst.post(f"{asked}/assign/", reviewer="Larch Engineering", statement="The summer rating.")
    report = [file("report.txt", "80 MW")]
    api.analyst.post(f"{asked}/report/", received_on="2026-07-06", findings="It is 80 MW.", report=report)
    decided = api.approver.post(f"{asked}/outcome/", outcome=Review.Outcome.CHANGE.value, reasons="Adopted.")
    (review,) = decided["reviews"]
    assert (decided["state"], review["dispute_by"]) == ("submitted", "2026-08-05")
    assert api.birch.get(f"portal/{asked}/files/{review['reports'][0]['id']}/") == b"80 MW"

    api.elm.post("portal/reference-values/reviews/", 404, topic=topic, **about)
    assert len(api.birch.post("portal/reference-values/reviews/", 201, topic=topic, **about)["reviews"]) == 1

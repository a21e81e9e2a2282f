import pytest
from django.test import Client

from mpm_site import todos


def test_a_form_without_its_token_is_explained_and_not_acted_on(office):
    client = Client(enforce_csrf_checks=True)
    response = client.post("/accounts/login/", {"login": office.analyst.email, "password": "anything"})
    assert (response.status_code, response.templates[0].name) == (403, "form_expired.html")


def test_a_fault_gives_a_page_that_tells_nothing_of_its_cause(office, monkeypatch):
    def fail(user):
        raise RuntimeError("Birch Power owes $1")

    monkeypatch.setattr(todos, "to_dos", fail)
    client = office.client(office.analyst)
    client.raise_request_exception = False
    response = client.get("/")
    assert (response.status_code, response.templates[0].name) == (500, "500.html")
    assert "Birch" not in response.text


def test_someone_with_no_role_and_no_participant_is_told_so(office):
    client = office.client(office.birch)
    office.birch.memberships.all().delete()
    assert client.get("/").templates[0].name == "no_access.html"


@pytest.mark.django_db
@pytest.mark.parametrize("path", ["/", "/api/v1/uploads/"])
def test_an_upload_over_the_limit_is_refused_from_its_declared_length(client, path):
    response = client.post(path, CONTENT_LENGTH=str(3 * 1024**3))
    assert (response.status_code, b"more than the limit of 2 GB" in response.content) == (413, True)

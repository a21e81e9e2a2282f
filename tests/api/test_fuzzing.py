"""Schemathesis, in process. With MPM_FUZZ_EXAMPLES=10 it is a long run, of that many for each endpoint and role."""

import os
from collections import Counter

import pytest
import schemathesis
from django.core.wsgi import get_wsgi_application
from django.db import connection
from hypothesis import HealthCheck, Phase, given, seed, settings
from schemathesis import GenerationMode
from schemathesis.specs.openapi import checks

from api.throttling import Throttle
from cases.models import BatchIssue
from cases.workflow.withholding import drafting
from market.models import Upload
from records import clock
from tests import days, scenes
from tests.api.test_schema import COMMITTED
from tests.office import rolled_back
from tests.site.routes.api import published_report

pytestmark = pytest.mark.database

EXAMPLES = int(os.environ.get("MPM_FUZZ_EXAMPLES", 0))
CHECKS = [
    schemathesis.checks.not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
    checks.negative_data_rejection,
]
# The quick run has one endpoint for each way of reading input.
QUICK = {
    "analyst": "list_cases post_cases_decide post_cases_notes post_batches_ask",
    "approver": "post_cases_issue post_cases_extend",
    "birch": "post_portal_cases_submissions",
}


@pytest.fixture
def operations(monkeypatch):
    """Keeps the test's connection open between requests, as Django's own client does."""
    schema = schemathesis.openapi.from_path(COMMITTED)
    schema.config.generation.update(with_security_parameters=False)
    schema.app = get_wsgi_application()
    monkeypatch.setattr(connection, "close_if_unusable_or_obsolete", lambda: None)
    return {one.definition.raw["operationId"]: one for one in (found.ok() for found in schema.get_all_operations())}


def test_replies_keep_to_the_schema_whatever_is_sent(api, office, operations):
    """Random addresses would nearly all be 404s, so they are made to name what exists."""
    case = office.noticed(scenes.pooled(office))
    sent = office.represent(case, office.request(case, 95_000)).attachments.get()
    drafting.submit_discontinuation(case, office.analyst, "An outage.")
    case, report = office.fresh(case), published_report(office)
    batch = BatchIssue.objects.create(participant=case.participant, by=office.approver, at=clock.now(), options={})
    ids = {"uploads": Upload.objects.get().pk, "batches": batch.pk, "reports": report.pk}
    real = {"day": str(days.DAY), "number": "N-000001", "revision": 1, "file_id": sent.pk}
    real |= {"series": "physical", "month": "2026-06", "version": 1}
    statuses = Counter()

    def fuzz(role, operation, mode):
        headers = getattr(api, role).headers
        place = {**real, "id": ids.get(operation.path.split("/")[2], case.pk)}

        url = operation.path.format_map(place)
        with rolled_back():
            if getattr(api, role).client.generic(operation.method, url).status_code in (401, 404):
                return  # who may reach what is tested with the site's routes
        if mode == GenerationMode.NEGATIVE and not (operation.body or operation.query):
            return

        @seed(5)
        @settings(
            max_examples=EXAMPLES or 5,
            deadline=None,
            database=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        @given(
            operation.as_strategy(
                mode, path_parameters={one.name: place[one.name] for one in operation.path_parameters}
            )
        )
        def run(generated):
            Throttle.cache.clear()
            if isinstance(generated.body, dict) and mode == GenerationMode.POSITIVE and "seen" in generated.body:
                generated.body["seen"] = case.version
            with rolled_back():
                response = generated.call(headers=headers, base_url="http://localhost")
            statuses[response.status_code] += 1
            generated.validate_response(response, checks=CHECKS)

        run()

    everything = dict.fromkeys(("analyst", "approver", "manager", "settlements", "birch", "anonymous"), operations)
    for role, names in (everything if EXAMPLES else {role: names.split() for role, names in QUICK.items()}).items():
        for name in names:
            for mode in GenerationMode:
                fuzz(role, operations[name], mode)
    assert {200, 201, 400, 409} <= set(statuses), statuses

from pathlib import Path

from django.core.management import call_command

from records import features

COMMITTED = Path(__file__).parents[2] / "docs" / "openapi.yaml"


def test_the_committed_schema_is_current_valid_and_served(tmp_path, client, office):
    made = tmp_path / "openapi.yaml"
    call_command("spectacular", file=made, validate=True, fail_on_warn=True)
    is_current = made.read_bytes() == COMMITTED.read_bytes()
    assert is_current, "Run: python manage.py spectacular --file docs/openapi.yaml"
    for feature in features.FEATURES.values():
        features.turn(office.administrator, feature, on=True, reason="")
    assert client.get("/api/schema/").content == made.read_bytes()

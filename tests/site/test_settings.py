import json
import os
import re
import subprocess
import sys

import pytest
from django.core.management import call_command
from django.db.migrations import RunPython, RunSQL
from django.db.migrations.loader import MigrationLoader

from tests import scenes

SHOW = """import json, mpm_site.settings as s
print(json.dumps([s.EMAIL_BACKEND.split('.')[-2], s.EMAIL_HOST, s.EMAIL_PORT, getattr(s, 'EMAIL_USE_TLS', False)]))"""
SEND = """import django; django.setup()
from django.core.mail import send_mail; send_mail('Hello', 'Body', None, ['to@example.org'])"""
SMTP = "smtp+tls://user:secret@mail.example:587"


def run(code, folder, **environment):
    environment |= {"MPM_DATA_DIR": str(folder), "DJANGO_SETTINGS_MODULE": "mpm_site.settings"}
    return subprocess.check_output([sys.executable, "-c", code], env={**os.environ, **environment})


def test_mail_is_written_to_a_file_by_default(tmp_path):
    run(SEND, tmp_path)
    (mail,) = (tmp_path / "mail").iterdir()
    assert "To: to@example.org" in mail.read_text()


def test_smtp_is_a_setting_that_a_demo_ignores(tmp_path):
    assert json.loads(run(SHOW, tmp_path, EMAIL_URL=SMTP)) == ["smtp", "mail.example", 587, True]
    (tmp_path / "DEMO").touch()
    assert json.loads(run(SHOW, tmp_path, EMAIL_URL=SMTP))[0] == "filebased"


@pytest.mark.database
@pytest.mark.django_db
def test_the_migrations_match_the_models(capsys):
    call_command("makemigrations", check=True, dry_run=True)
    assert "No changes detected" in capsys.readouterr().out


def test_no_migration_does_what_a_new_installation_would_miss():
    """Its tables are made from the models. Those listed only change rows that they find."""
    loaded = MigrationLoader(None).disk_migrations
    by_hand = {
        name
        for (app, name), one in loaded.items()
        for step in one.operations
        if isinstance(step, (RunPython, RunSQL))
        and app not in ("auth", "contenttypes", "account", "mfa", "socialaccount")
    }
    assert by_hand == {"0003_task_names", "0003_correct_coverage", "0006_fill_in_answers", "0010_fill_in_ceilings"}


def test_pages_are_never_stored_and_need_nothing_that_the_policy_forbids(office):
    case, client = scenes.noticed(office), office.client(office.analyst)
    for url in ("/", case.get_absolute_url(), "/notices/N-000001/", "/accounts/login/", "/nowhere/"):
        page = client.get(url)
        policy = page["Content-Security-Policy"]
        assert {"default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"} <= set(policy.split("; "))
        assert "unsafe" not in policy
        assert "no-store" in page["Cache-Control"]
        assert not re.findall(r'<style|\sstyle=|<script(?![^>]*\ssrc="/)|\son[a-z]+=|\ssrc="(?:https?:)?//', page.text)

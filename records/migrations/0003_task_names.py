from typing import Any

from django.db import migrations, models

# Release 0.1.0 stored each task's Python path.
PATHS = {
    "check_upload": "cases.loading.check_upload",
    "load_upload": "cases.loading.load",
    "take_uploads": "cases.loading.take",
    "take_arrivals": "cases.inbox.take",
    "find_outdated_days": "cases.assessing.queue_outdated_days",
    "assess_day": "cases.assessing.reassess",
    "rerun_case": "cases.rerunning.rerun_in_background",
    "answer_what_if": "cases.whatifs.answer",
    "issue_batch": "cases.batches.issue_batch",
    "issue_receipt": "cases.receipts.issue_receipt",
    "try_rule_change": "mpm_site.administration.trials.try_days",
    "mail_pointer": "notices.service.mail_pointer",
    "mail_digest": "reminders.digests.mail_digest",
    "mail_alert": "accounts.alerts.mail_alert",
    "mail_password_link": "accounts.invitations.mail_password_link",
    "mail_invitation": "portal.colleagues.team.mail_invitation",
    "prune": "mpm_site.operations.pruning.prune",
    "publish_back_number": "mpm_site.demo.seeding.publish_back_number",
}


def name_tasks(apps: Any, schema_editor: Any) -> None:
    for name, path in PATHS.items():
        apps.get_model("records", "Job").objects.filter(task=path).update(task=name)


class Migration(migrations.Migration):
    dependencies = [("records", "0002_routines_and_data_key")]

    operations = [
        migrations.AddField("job", "inputs", models.CharField(blank=True, max_length=64)),
        migrations.RunPython(name_tasks),
    ]

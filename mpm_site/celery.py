"""The Celery app, used where CELERY_BROKER_URL is set: `celery -A mpm_site.celery worker --beat`."""

import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "mpm_site.settings")

app = Celery("mpm")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.conf.update(
    task_ignore_result=True,
    imports=["records.tasks"],
    beat_schedule={"sweep": {"task": "records.tasks.sweep", "schedule": 60}},
)

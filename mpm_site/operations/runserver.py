"""For `manage.py runserver`, which may debug, and may serve a demo's folder."""

from mpm_site.operations.application import make

application = make()

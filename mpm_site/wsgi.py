"""A real installation, for any WSGI server. It refuses what `mpm serve` refuses."""

import os

import django

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "mpm_site.settings")
django.setup(set_prefix=False)

from mpm_site.operations import fitness  # noqa: E402 (these need the apps loaded)
from mpm_site.operations.application import make  # noqa: E402

fitness.require()
application = make()

import os

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "mpm_site.settings")
application = get_wsgi_application()

from records import worker  # noqa: E402 (needs the apps loaded)

worker.start_unless_brokered()

"""An analyst's word that the market mitigated nothing on a day.

It is loaded as an empty `mitigated_offers.csv`. So it is versioned and bundled as any market data is, the tests of
payments see it too, and the market's real file replaces it.
"""

from datetime import date

from accounts.models import Role, User
from accounts.roles import require
from cases.intake import loading
from market import archive
from market.models import Upload
from mpm_core.dayfolder import write_csv
from mpm_core.dayfolder.tables.mitigation_files import MITIGATED_OFFERS, OVERLAYS
from records import events
from records.refusal import Refused

STATED = events.Verb("mitigation.none", "Stated that the market mitigated nothing")


def state_nothing_mitigated(user: User, day: date, reason: str) -> Upload:
    require(user, Role.ANALYST)
    if not reason.strip():
        raise Refused("Say how you know.")
    originals = loading.store_originals([(MITIGATED_OFFERS.file, write_csv(MITIGATED_OFFERS, []))], day)
    with events.writing():
        if not (version := archive.current_version(day)):
            raise Refused("Nothing is loaded for this day.")
        if version.tables.filter(name__in=[file.name for file in OVERLAYS]).exists():
            raise Refused("The day already says what the market mitigated. To correct that, upload the files again.")
        # As if previewed now. If the market's own file arrives first, this upload will not replace it unasked.
        seen = {"held": list(version.day.files.filter(in_use=True).values_list("pk", flat=True))}
        upload = Upload(by=user, dispatch_day=day, state=Upload.State.READY, preview=seen)
        loading.receive(upload, originals)
        loading.confirm_upload(upload, user)
        events.record(user, STATED, version.day, reason, upload=upload.pk)
    return Upload.objects.get(pk=upload.pk)

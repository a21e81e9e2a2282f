"""Short ways to bring a day's files."""

from cases.intake import bulk, grouping, loading
from cases.models import Case
from market.models import DayVersion, Upload
from tests.core import published
from tests.days import DAY, physical


def send(office, files, day=DAY, afresh=False):
    """An upload that has been checked."""
    upload = loading.start_upload(office.analyst, [(name, text.encode()) for name, text in files.items()], day, afresh)
    office.work()
    return Upload.objects.get(pk=upload.pk)


def confirm(office, *uploads):
    for upload in uploads:
        loading.confirm_upload(upload, office.analyst)
    office.work()
    return Upload.objects.get(pk=uploads[-1].pk)


def add(office, files, day=DAY, afresh=False):
    upload = send(office, files, day, afresh)
    assert upload.problems == []
    return confirm(office, upload)


def only(folder, *names):
    return {f"{name}.csv": folder[f"{name}.csv"] for name in names}


def real_time(**replaced):
    """`physical` in real time, and with no real-time prices: those come in `report`s."""
    folder = physical(**replaced)
    return {name: text.replace("DAM,", "PD," if name == "prices.csv" else "RTM,") for name, text in folder.items()}


def report(hour, lmp, intervals=12, created="23:00:00", day=DAY):
    rows = [f"{hour},{interval},NODE:LMP,{lmp},0,110" for interval in range(1, intervals + 1)]
    stamp = f"{day:%Y/%m/%d}"
    return published.nodal(f"{stamp} {created}", rows, real_time=True, day=stamp)


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return folder


def load(*paths, **options):
    """What `mpm load` does on one worker. Gives each line's day and result."""
    options = bulk.Options(Upload.Route.COMMAND, **options)
    outcomes = [one for day in bulk.by_day(grouping.sort_paths(paths).parcels) for one in bulk.take_day(day, options)]
    outcomes += [one for day in bulk.to_assess(outcomes) for one in bulk.assess(day)]
    assert [one.note for one in outcomes if one.result == "failed"] == []
    return [(one.day and one.day.day, one.result) for one in outcomes]


def charges():
    return {(case.day_id, case.subject): case.latest.charge_cents for case in Case.objects.select_related("latest")}


def versions(day=DAY):
    return DayVersion.objects.filter(day=day).count()

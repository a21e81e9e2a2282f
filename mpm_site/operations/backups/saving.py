from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.files.storage import default_storage
from django.utils import timezone

from mpm_core import __version__
from mpm_site.operations import schema
from mpm_site.operations.backups import archive, tables
from records import clock
from records.refusal import Refused
from records.snapshots import snapshot


def back_up(path: Path, *, allow_damaged: bool = False, encrypt_to: Sequence[str] = ()) -> dict[str, Any]:
    """Gives the manifest. Others may go on writing: the rows are one moment's, and a stored file never changes."""
    with archive.writing(path, encrypt_to) as writer:
        with snapshot():
            if not (migrations := schema.applied()):
                raise Refused("There is nothing to back up: the database is empty.")
            schema.refuse_newer(migrations, "The database")
            held = tables.at_state(migrations)
            manifest: dict[str, Any] = {
                "release": __version__,
                "made_at": timezone.now().isoformat(timespec="seconds"),
                "demo": {"clock_offset": clock.offset().total_seconds()} if settings.MPM_DEMO else None,
                "head": held["records_event"]._base_manager.order_by("number").values("number", "hash").last(),
                "migrations": sorted(migrations),
                "tables": {name: _add_table(writer, held[name]) for name in sorted(held.keys() - tables.LEFT_OUT)},
            }
            stored = held["records_storedfile"]._base_manager.values().iterator()
            files = [(one["path"], one.get("stored_sha256") or one["sha256"]) for one in stored]
        damaged = list(_add_files(writer, files))
        if damaged and not allow_damaged:
            advice = "No backup was made. Copy them from an earlier backup, or use --allow-damaged to save the rest."
            raise Refused(*damaged[:20], advice)
        manifest |= {"files": len(files), "damaged": damaged}
        writer.add_manifest(manifest)
    return manifest


def _add_table(writer: archive.Writer, table: tables.Table) -> dict[str, Any]:
    writer.add(archive.table_entry(table._meta.db_table), tables.dump(table))
    rows = table._base_manager.count()
    return {"columns": list(tables.fields(table)), "rows": rows, "last_number": tables.last_number(table)}


def _add_files(writer: archive.Writer, files: list[tuple[str, str]]) -> Iterator[str]:
    """Gives a sentence for each that is not as it was stored."""
    for path, sha256 in files:
        try:
            with default_storage.open(path) as file:
                if writer.add(archive.FILES + path, file.chunks()) != sha256:
                    yield f"The stored file {path} no longer matches its SHA-256."
        except FileNotFoundError:
            yield f"The stored file {path} is missing."

"""The folder that holds everything a default installation stores."""

import os
import secrets
import tempfile
from pathlib import Path

DEMO_MARKER = "DEMO"  # the folder says that it is a demo, so no setting can turn real data into one
POSTGRESQL_MARKER = "ON-POSTGRESQL"  # so that a command without DATABASE_URL does not fall back on SQLite
KEY_FILE = "secret-key"
DATABASE_FILE = "mpm.sqlite3"


def data_dir(default: str = "mpm-data") -> Path:
    return Path(os.environ.get("MPM_DATA_DIR") or default).expanduser().resolve()


def is_demo(folder: Path) -> bool:
    return (folder / DEMO_MARKER).exists()


def forgotten_database(folder: Path) -> str:
    """What is wrong with using SQLite here, if anything."""
    if not (marker := folder / POSTGRESQL_MARKER).exists():
        return ""
    return f"{folder} belongs to an installation on PostgreSQL. Set DATABASE_URL; or, to use SQLite, delete {marker}."


def secret_key(folder: Path) -> str:
    """Made on first use. Linking it into place means that processes starting together agree on one key."""
    path = folder / KEY_FILE
    if not path.exists():
        with tempfile.NamedTemporaryFile("w", dir=folder) as made:
            made.write(secrets.token_urlsafe(48))
            made.flush()
            os.fsync(made.fileno())
            try:
                os.link(made.name, path)
            except FileExistsError:
                return path.read_text()
    return path.read_text()


def kept_key(folder: Path) -> str:
    """The key that `secret_key` has made, if it has."""
    path = folder / KEY_FILE
    return path.read_text() if path.exists() else ""

from urllib.parse import unquote

from mpm_core.dayfolder.tables.cells import LONGEST_NAME


class NameConverter:
    """Carries any name in a path. Slashes and a leading dot are escaped, because browsers tidy "a/../b" away."""

    regex = r".+"

    def to_python(self, value: str) -> str:
        name = unquote(value)
        if len(name) > LONGEST_NAME or "\0" in name:
            raise ValueError(name)
        return name

    def to_url(self, value: object) -> str:
        escaped = str(value).replace("%", "%25").replace("/", "%2F")
        return f"%2E{escaped[1:]}" if escaped.startswith(".") else escaped

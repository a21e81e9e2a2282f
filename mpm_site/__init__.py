"""Settings, URLs, the `mpm` command, the home page and operations."""

import mpm_core  # noqa: F401 (it keeps this package's old import paths working)
